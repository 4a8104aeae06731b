using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace EquityWorkflows.Functions;

/// <summary>A file that was chosen for an input, and is held until the form is confirmed.</summary>
/// <param name="Token">Stands for it in the page.</param>
public sealed record KeptFile(string Input, string Name, string Token, byte[] Bytes);

/// <summary>One person's form on its way from blank to confirmed.</summary>
/// <param name="Shape">The record whose fields are asked for: a command, or one from which a command is made.</param>
public sealed record Form(Visit Visit, Type Shape, Answers Answers)
{
    /// <summary>The same from the first page to the last, so that sending it twice does nothing more.</summary>
    public string Key { get; init; } = Guid.NewGuid().ToString("N");

    /// <summary>The fields that the address gave.</summary>
    public IReadOnlyCollection<string> Linked { get; init; } = [];

    public IReadOnlyList<KeptFile> Files { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>The list that gets one more row.</summary>
    public string? Growing { get; init; }

    /// <summary>Details as they were when the form was opened, each as name=value. One left so is not sent, or it could undo a colleague's change.</summary>
    internal IReadOnlyList<string> Shown { get; init; } = [];

    /// <summary>The spreadsheets that have been read for this page, by input.</summary>
    internal Dictionary<string, FormSheet> Sheets { get; } = [];

    /// <summary>Differs when any choice about them does.</summary>
    internal string SheetChoices => Json.Fingerprint(Sheets.Values.Select(sheet => sheet.Reading.Choices).ToList());

    public string Back { get; init; } = "/";

    /// <summary>The work in the plan editor that this form finishes.</summary>
    public Editing? Editing { get; init; }

    /// <summary>What that work came to. It stands for the command's plan file, which is then not asked for.</summary>
    public string? EditedFile { get; init; }

    public Company Company => Visit.Company;

    public Type Command =>
        Shape == typeof(HistoryOutline) ? typeof(RecordHistory)
        : Shape == typeof(NewCompany) ? typeof(CreateCompany)
        : Shape;

    /// <summary>They may give this command only as a participant: for themselves, and dated today.</summary>
    public bool IsOwn => !(Visit.Access with { Roles = [.. Visit.Access.Roles.Where(r => r != Role.Participant)] }).MayGive(Command);

    public Plan? Plan => Command == typeof(CreatePlan) ? null : Company.Plans.GetValueOrDefault(Answers["plan"] ?? "");

    public Pool? Pool => Plan?.Pools.Find(p => p.Id == Answers["part"]);

    public Grant? Grant => Plan?.Grants.Find(g => g.Id == Answers["grant"]);

    internal ListKind? List => Enum.GetValues<ListKind>().Select(kind => (ListKind?)kind).FirstOrDefault(kind => kind?.Code() == Answers["list"]);

    public int? Year =>
        int.TryParse(Answers["year"], NumberStyles.None, CultureInfo.InvariantCulture, out var year) && year is >= 1950 and <= 2100 ? year : null;

    /// <summary>Null for anyone whose holding is not theirs to see.</summary>
    public Holding? Holding => Answers["person"] is { } person && (!IsOwn || Visit.Access.People.Contains(person)) ? Grant?.Holdings.Find(person) : null;

    /// <summary>Names this form with these answers.</summary>
    public string RequestKey() =>
        $"{Key}{(EditedFile is null ? "" : Json.Fingerprint(EditedFile))} {Json.Fingerprint(Answers.Pairs.Select(p => $"{p.Name}={p.Value}").Concat(Files.Select(f => $"{f.Input}:{f.Name}:{ContentStore.HashOf(f.Bytes)}")).ToList())}";

    internal Form WithoutUntouched()
    {
        bool IsTouched((string Name, string Value) p) => !Shown.Contains($"{p.Name}={p.Value}");

        // An earlier day, with the same position and unit, says since when those have held.
        var post = Answers.Pairs.Where(p => p.Name is "position" or "unit" or "officer" && !string.IsNullOrWhiteSpace(p.Value)).ToList();
        var redated = Answers["on"] is { } day && day != Visit.Today.Iso() && !post.Any(IsTouched) ? post : [];
        var touched = Answers.Pairs.Where(p => IsTouched(p) || redated.Contains(p)).GroupBy(p => p.Name, p => p.Value);
        return Shown.Count == 0 ? this : this with { Answers = Answers.From(touched.Select(own => KeyValuePair.Create(own.Key, new StringValues([.. own])))) };
    }

    /// <summary>Whether a problem is put as a question beside its spreadsheet.</summary>
    internal bool Asks(Problem problem) => Sheets.GetValueOrDefault(problem.Field ?? "")?.Asks(problem) == true;

    public bool Is<T>() => Shape == typeof(T);

    /// <summary>The fields of a record that matter here.</summary>
    public IEnumerable<Field> FieldsOf(Type record) => Field.Of(record).Where(field => RelevantFields.Include(this, record, field.Name));
}
