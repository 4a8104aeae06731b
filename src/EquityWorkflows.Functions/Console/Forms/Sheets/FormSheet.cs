using System.Globalization;
using System.Text;

namespace EquityWorkflows.Functions;

/// <summary>The spreadsheet that was given for one of a form's lists, read with the choices that the form holds.</summary>
internal sealed class FormSheet
{
    private const string Prefix = "read.",
        Seen = "seen=";

    private static readonly string[] Places = ["sheet", "header"];

    private readonly string input;

    public FormSheet(Form form, string input, Upload file)
    {
        (this.input, File) = (input, file);
        var posted = form
            .Answers.Pairs.Where(p => p.Name.StartsWith(NameOf(""), StringComparison.Ordinal))
            .Select(p => KeyValuePair.Create(p.Name[NameOf("").Length..], p.Value.Trim()))
            .ToList();

        // Choices name columns and rows. They hold only while the file, the sheet and the header that they were made for do.
        var was = form.Answers.All(BasisName).ToHashSet();
        string[] now = [file.Hash, .. Places.Select(key => $"{key}={posted.Find(choice => choice.Key == key).Value}")];
        var kept =
            was.Count == 0
                ? posted
                : posted.FindAll(choice => now.Take(Array.IndexOf(Places, choice.Key) is >= 0 and var at ? at + 1 : now.Length).All(was.Contains));
        HasDroppedChoices = posted.Except(kept).Any(choice => choice.Value.Length > 0);

        // A field that has just been given to a column leaves the one that had it.
        var moved = kept.Where(choice => IsColumn(choice.Key) && !was.Contains($"{choice.Key}={choice.Value}")).Select(choice => choice.Value).ToHashSet();
        kept = kept.ConvertAll(choice =>
            IsColumn(choice.Key) && choice.Value.Length > 0 && was.Contains($"{choice.Key}={choice.Value}") && moved.Contains(choice.Value)
                ? new(choice.Key, "none")
                : choice
        );
        Reading = new(kept)
        {
            Spell = null,
            Known = [.. form.Company.Documents.Select(filed => filed.Document.Layout).OfType<FileLayout>()],
            Seen = now.All(was.Contains) ? [.. was.Where(part => part.StartsWith(Seen, StringComparison.Ordinal)).Select(part => part[Seen.Length..])] : [],
        };
        From = was.Contains(now[0]) && int.TryParse(form.Answers[FromName], NumberStyles.None, CultureInfo.InvariantCulture, out var row) ? row : 1;
    }

    public Upload File { get; }

    public SheetReading Reading { get; }

    /// <summary>The first row of those that are shown.</summary>
    public int From { get; }

    public string FromName => $"{Prefix}from.{input}";

    public string BasisName => $"{Prefix}basis.{input}";

    public bool HasDroppedChoices { get; }

    /// <summary>The choices as a document to keep beside the original, since the one does not give the record without the other.</summary>
    public Upload? Note =>
        Reading.Choices.Count == 0 && Reading.Layout is null
            ? null
            : new(
                $"{File.Name}.choices.txt",
                Encoding.UTF8.GetBytes(
                    string.Join(
                        '\n',
                        [
                            $"file: {File.Name}",
                            $"sha256: {File.Hash}",
                            $"for: {Reading.Layout?.Subject}",
                            .. Reading.Choices.Select(c => $"{c.Key}: {c.Value}"),
                            "",
                        ]
                    )
                )
            )
            {
                Layout = Reading.Layout,
            };

    public static bool IsOwn(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    public static bool IsOf(string name, string input) =>
        IsOwn(name) && name.Split('.') is [_, var first, var second, ..] && (first == input || second == input);

    public string NameOf(string key) => $"{Prefix}{input}.{key}";

    public bool Asks(Problem problem) => Reading.Questions.Any(question => question.Doubt == problem with { Field = null });

    /// <summary>What the page's choices rest on. Picking the sheet or header that is already shown changes nothing.</summary>
    public IEnumerable<string> BasisOf(SheetAccount account)
    {
        var (chosen, shown) = (Reading.Choices, account.Tables[0]);
        return
        [
            File.Hash,
            .. Places.Select(key => $"{key}={chosen.GetValueOrDefault(key)}"),
            $"sheet={shown.Sheet}",
            $"header={shown.Rows.FirstOrDefault(row => row.State == RowState.Heading)?.Number ?? 0}",
            .. chosen.ContainsKey("sheet") ? [] : Enumerable.Repeat("sheet=*", 1),
            .. chosen.Where(choice => IsColumn(choice.Key)).Select(choice => $"{choice.Key}={choice.Value}"),
            .. Reading.Seen.Union(chosen.Keys).Select(key => Seen + key),
        ];
    }

    private static bool IsColumn(string key) => key.All(char.IsAsciiLetterUpper);
}
