namespace EquityWorkflows.Files;

/// <summary>A plan's life as dated commands.</summary>
/// <param name="Company">The company's name, where the file gives it.</param>
public sealed record History(string? Company, string? Plan, IReadOnlyList<HistoryStep> Steps);

/// <summary>Reads the YAML that joins a plan in mid-life, and that tells each example's story.</summary>
public static class HistoryFile
{
    private const int MostSteps = 1000;
    private static readonly string[] Keys = ["version", "company", "plan", "steps"];

    /// <summary>Reads a file on disk, with the files that it names beside it.</summary>
    public static History Read(string path) =>
        Read(
            PlanFile.Decode(File.ReadAllBytes(path)),
            new Attachments(new("history"), name =>
                Path.Combine(Path.GetDirectoryName(path)!, Path.GetFileName(name)) is var beside && File.Exists(beside) ? File.ReadAllBytes(beside) : null
            )
        );

    public static History Read(string yaml, Attachments attachments)
    {
        var reading = new PlanReading();
        if (yaml.Length > FileLimits.PlanFileCharacters)
        {
            throw new RefusedException(
                "file-too-large",
                $"历史文件不得超过 {Show.Count(FileLimits.PlanFileCharacters)} 个字符；长名单请放在表格文件中。",
                $"A history file may have at most {Show.Count(FileLimits.PlanFileCharacters)} characters. Put long lists in spreadsheets."
            );
        }

        var history = PlanYaml.Parse(PlanPunctuation.Mend(yaml), reading) is { } root
            ? Read(new PlanFileValue(root, "", root.Line, reading), attachments)
            : null;
        RefusedException.ThrowIfAny(reading.Problems());
        return history!;
    }

    private static History Read(PlanFileValue root, Attachments attachments)
    {
        var entries = root.Entries(Keys.Length * 4);
        entries.Where(e => !Keys.Contains(e.Key.Node!.Scalar)).ToList().ForEach(e => e.Key.Unknown("unknown-key", e.Key.Node!.Scalar!, Keys));
        PlanFileValue Term(string key) => entries.Find(e => e.Key.Node!.Scalar == key).Value ?? root.Child(key, null, root.Line);
        if (Term("version").Words() != "1")
        {
            Term("version")
                .Refuse(
                    "unknown-version",
                    "历史文件须以 version: 1 开头；更高的版本需要更新本产品。",
                    "A history file starts with version: 1. A later version needs a later release."
                );
            return new(null, null, []);
        }

        var binder = new CommandBinder(attachments, root.Reading, (term, problem) =>
            root.Reading.Report(term.Line, term.Path, problem.Code, problem.Place is { } place ? place + Text.Plain(": ") + problem.Message : problem.Message)
        );
        var plan = Term("plan").Words();
        return new(
            Term("company").Words(),
            plan,
            [.. Term("steps").Items(MostSteps).Select(step => Step(step, plan, binder, attachments)).OfType<HistoryStep>()]
        );
    }

    // A step is its day and one command: { on: 2022-06-06, propose-grant: { part: first } }.
    private static HistoryStep? Step(PlanFileValue step, string? plan, CommandBinder binder, Attachments attachments)
    {
        var entries = step.Entries(8);
        var on = entries.Find(e => e.Key.Node!.Scalar == "on").Value;
        if (on is null || entries.Where(e => e.Value != on).ToList() is not [var (key, fields)])
        {
            step.Refuse("bad-step", "每一步须有 on（日期）和一个操作。", "A step has its day, under on, and one command.");
            return null;
        }

        if (!Catalog.Commands.TryGetValue(key.Node!.Scalar!, out var type) || type == typeof(RecordHistory))
        {
            key.Unknown("unknown-command", key.Node.Scalar!, Catalog.Commands.Keys.Where(k => k != key.Node.Scalar));
            return null;
        }

        if (
            on.Date() is not { } day
            || binder.Record(type, fields, plan is null ? new Dictionary<string, string> { ["on"] = day.Iso() } : new() { ["on"] = day.Iso(), ["plan"] = plan })
                is not Command command
        )
        {
            return null;
        }

        try
        {
            attachments.Learn(new(day, command));
        }
        catch (RefusedException refusal)
        {
            refusal.Problems.ToList().ForEach(p => fields.Refuse(p.Code, p.In(Language.Zh), p.In(Language.En)));
        }

        return new(day, command);
    }
}
