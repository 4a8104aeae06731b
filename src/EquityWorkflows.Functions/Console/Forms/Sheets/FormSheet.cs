using System.Globalization;
using System.Text;

namespace EquityWorkflows.Functions;

/// <summary>The spreadsheet that was given for one of a form's lists, read with the choices that the form holds.</summary>
internal sealed class FormSheet
{
    private const string Prefix = "read.";

    private readonly string input;

    public FormSheet(Form form, string input, Upload file)
    {
        (this.input, File) = (input, file);
        var posted = form
            .Answers.Pairs.Where(p => p.Name.StartsWith(NameOf(""), StringComparison.Ordinal))
            .Select(p => KeyValuePair.Create(p.Name[NameOf("").Length..], p.Value.Trim()))
            .ToList();

        // Choices name columns and rows. They hold only while the file, the sheet and the header that they were made for do.
        var (was, now) = (form.Answers.All(BasisName).ToList(), BasisOf(key => posted.Find(choice => choice.Key == key).Value));
        var kept =
            was.Count == 0
                ? posted
                : posted.FindAll(choice =>
                    now.Take(
                            choice.Key switch
                            {
                                "sheet" => 1,
                                "header" => 2,
                                _ => 3,
                            }
                        )
                        .All(was.Contains)
                );
        Reading = new(kept)
        {
            Spell = null,
            Known = [.. form.Company.Documents.Select(filed => filed.Document.Layout).OfType<FileLayout>()],
            Recalls = !now.All(was.Contains),
        };
        From = was.Contains(now[0]) && int.TryParse(form.Answers[FromName], NumberStyles.None, CultureInfo.InvariantCulture, out var row) ? row : 1;
    }

    public Upload File { get; }

    public SheetReading Reading { get; }

    /// <summary>The first row of those that are shown.</summary>
    public int From { get; }

    public string FromName => $"{Prefix}from.{input}";

    public string BasisName => $"{Prefix}basis.{input}";

    public string[] Basis => BasisOf(Reading.Choices.GetValueOrDefault);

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

    private string[] BasisOf(Func<string, string?> choice) => [File.Hash, $"sheet:{choice("sheet")}", $"header:{choice("header")}"];
}
