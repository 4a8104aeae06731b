using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Text = EquityWorkflows.Domain.Text;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace EquityWorkflows.Files;

/// <param name="HoldsDetails">An identity document, an account or a nationality was filled in, so erasing those erases it.</param>
public sealed record AgreementCopy(WordFile File, bool HoldsDetails);

/// <summary>A Word file with named blanks in double braces. Word may cut one blank into any number of runs.</summary>
public sealed partial class AgreementTemplate
{
    private const string NotGiven = "（未提供）";

    private static readonly ConcurrentDictionary<Instrument, WordFile> Standards = new();

    private readonly byte[] bytes;

    private AgreementTemplate(byte[] bytes) => this.bytes = bytes;

    /// <summary>The product's own, which is also the one to start from.</summary>
    public static WordFile Standard(Instrument instrument) => Standards.GetOrAdd(instrument, StandardAgreement.For);

    /// <summary>Refuses what is no plain docx, and every blank that is unknown or not closed.</summary>
    public static AgreementTemplate Read(byte[] file)
    {
        var paragraphs = WordPackage.Read(file, word => WordPackage.Paragraphs(word).Select(paragraph => Words(PiecesOf(paragraph))).ToList());
        RefusedException.ThrowIfAny(paragraphs.SelectMany(Faults).Distinct().Take(FileLimits.Problems));
        return paragraphs.Exists(Blank().IsMatch)
            ? new(file)
            : throw new RefusedException(
                "template-blank",
                "模板中没有待填项。请在需要填写处写上 {{姓名}} 等名称。",
                "The template has no blanks. Write names such as {{name}} where they belong."
            );
    }

    /// <summary>The same facts give the same bytes. What is filled in is never read as a blank again.</summary>
    /// <param name="details">Unmasked, since it is the person's own contract.</param>
    public AgreementCopy Fill(Company company, Plan plan, Grant grant, string person, PersonalDetails details)
    {
        var facts = new AgreementFacts(company, plan.AsAmendedBy(company.Approval(grant.Approval).Closed!.Value), grant, grant.Holdings.Of(person), details);
        var holdsDetails = false;
        using var package = new MemoryStream();
        package.Write(bytes);
        using (var word = WordprocessingDocument.Open(package, isEditable: true))
        {
            foreach (var pieces in WordPackage.Paragraphs(word).ToList().Select(PiecesOf))
            {
                foreach (var match in Blank().Matches(Words(pieces)).Reverse())
                {
                    var blank = AgreementBlank.Find(match.Groups[1].Value)!;
                    var value = blank.Value(facts);
                    holdsDetails |= blank.IsPersonal && value is not null;
                    Replace(pieces, match, WordFile.Storable(value ?? NotGiven).ReplaceLineEndings(blank.HasLines ? "\n" : " "));
                }

                pieces.ForEach(BreakLines);
            }
        }

        return new(WordFile.Of(FileTitle(company, plan, grant, person), package), holdsDetails);
    }

    public static string FileTitle(Company company, Plan plan, Grant grant, string person) =>
        $"{company.Who(person).Zh} {plan.Terms.Name} {plan.NameOf(grant).Zh} 授予协议";

    /// <summary>Without those of a text box in it, which are paragraphs of their own.</summary>
    private static List<WordText> PiecesOf(Paragraph paragraph) =>
        [.. paragraph.Descendants<WordText>().Where(piece => piece.Ancestors<Paragraph>().First() == paragraph)];

    private static string Words(List<WordText> pieces) => string.Concat(pieces.Select(piece => piece.Text));

    private static IEnumerable<Problem> Faults(string paragraph)
    {
        var place = Text.Plain($"“{CellText.Clip(paragraph.Trim(), 40)}”");
        foreach (var name in Blank().Matches(paragraph).Select(match => match.Groups[1].Value).Where(name => AgreementBlank.Find(name) is null))
        {
            var known = Text.List(AgreementBlank.All.Select(blank => blank.Name));
            yield return new(
                "template-blank",
                new($"没有名为“{CellText.Clip(name)}”的待填项。可用：{known.Zh}。", $"No blank is called \"{CellText.Clip(name)}\". Choose from: {known.En}."),
                place
            );
        }

        if (Unclosed().IsMatch(Blank().Replace(paragraph, " ")))
        {
            yield return new(
                "template-blank",
                new(
                    "待填项的花括号不成对。请写成 {{姓名}} 的样子，且不要跨段。",
                    "A blank's braces do not pair. Write it like {{name}}, within one paragraph."
                ),
                place
            );
        }
    }

    /// <summary>The value takes the look of the run in which the blank starts. Blanks are replaced from the last, so the earlier ones keep their places.</summary>
    private static void Replace(List<WordText> pieces, Match blank, string value)
    {
        var (start, end) = (blank.Index, blank.Index + blank.Length);
        foreach (var piece in pieces)
        {
            var words = piece.Text;
            if (start < words.Length && end > 0)
            {
                piece.Text = (start < 0 ? "" : words[..start] + value) + words[Math.Min(end, words.Length)..];
                piece.Space = SpaceProcessingModeValues.Preserve;
            }

            (start, end) = (start - words.Length, end - words.Length);
        }
    }

    private static void BreakLines(WordText piece)
    {
        if (piece.Text.Split('\n') is [var first, _, ..] lines)
        {
            piece.Text = first;
            foreach (var line in lines.Skip(1).Reverse())
            {
                piece.InsertAfterSelf(new WordText(line) { Space = SpaceProcessingModeValues.Preserve });
                piece.InsertAfterSelf(new Break());
            }
        }
    }

    // A Chinese keyboard gives wide braces.
    [GeneratedRegex("[{｛]{2}([^{}｛｝]*)[}｝]{2}")]
    private static partial Regex Blank();

    [GeneratedRegex("[{｛]{2}|[}｝]{2}")]
    private static partial Regex Unclosed();
}
