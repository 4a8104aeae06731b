using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Doubts raised by the words around a table: its sheet's name, titles, sections, headings and notes.</summary>
internal sealed partial class CaptionDoubts(SheetTable table, TableBody body, Qualifiers qualifiers)
{
    // Lines further above the header belong to something else.
    private const int MostTitles = 15,
        MostCaptions = 2000;

    private readonly List<TableRow> lines = body.Lines;

    public void Ask()
    {
        if (body.Header.Sheet.Name is { } name)
        {
            Ask(name, Places.Title, "name", new($"工作表“{name}”", $"Sheet \"{name}\""), lines);
        }

        var lastData = lines.FindLastIndex(line => line.Role == RowRole.Data);
        var captions = lines
            .Index()
            .Skip(body.Header.First - MostTitles)
            .Where(line => line.Item is { Role: RowRole.Title or RowRole.Section or RowRole.Group or RowRole.Note });
        foreach (var same in captions.Take(MostCaptions).GroupBy(line => line.Item.Source.Line))
        {
            var (index, first) = same.First();
            var place = first.Place(Array.FindIndex(first.Source.Cells, cell => cell.IsOwn));
            if (first.Role == RowRole.Note || index > lastData)
            {
                AskAboutNote(first, place);
            }
            else
            {
                Ask(same.Key, Places.Title, $"line-{first.Number}", place, same.SelectMany(line => Under(line.Index)));
            }
        }

        AskAboutHeadings();
    }

    private static string Numbering(TableRow line) =>
        Numbered().Match(CellText.Fold(CellText.Clip(line.Source.Line))).Groups.Values.Skip(1).FirstOrDefault(g => g.Success)?.Name ?? "";

    private static List<TableRow> Open(IEnumerable<TableRow> rows) => [.. rows.Where(row => row is { State: RowState.Read, IsChosen: false }).Distinct()];

    /// <summary>A section runs to the next that is numbered in the same way, and a title to the next such title.</summary>
    private IEnumerable<TableRow> Under(int index)
    {
        var (caption, hasRows) = (lines[index], false);
        foreach (var line in lines.Skip(index + 1))
        {
            var isPeer = line.Role == RowRole.Title || (caption.Role != RowRole.Title && line.Role is RowRole.Section or RowRole.Group);
            if (isPeer && (hasRows || Numbering(caption) != "") && Numbering(line) == Numbering(caption))
            {
                yield break;
            }

            hasRows |= line.Role == RowRole.Data;
            yield return line;
        }
    }

    private void Ask(string words, Places kind, string key, Text place, IEnumerable<TableRow> covered)
    {
        if (qualifiers.In(words, kind).FirstOrDefault() is { } qualifier)
        {
            table.AskAbout(Open(covered.Where(qualifier.Concerns)), body.Scope + key, qualifier, qualifier.Doubt(words, place));
        }
    }

    /// <summary>Filings are full of notes on what would happen if someone left. One counts if it names a person in the table, or says that something has happened.</summary>
    private void AskAboutNote(TableRow note, Text place)
    {
        var (words, key) = (CellText.Clip(note.Source.Line, FileLimits.ValueCharacters), $"line-{note.Number}");
        var folded = CellText.Fold(words);
        if (qualifiers.In(words, Places.Note).Any() || !qualifiers.In(words, Places.Cell).Any())
        {
            Ask(words, Places.Note, key, place, lines);
            return;
        }

        var named = lines.FindAll(row => row.Role == RowRole.Data && row.Header.Shape.Keys.Any(column => Mentions(folded, row[column].Text)));
        if (named.Count > 0 || (qualifiers.Against.IsMatch(folded) && !Conditional().IsMatch(folded) && !Signature().IsMatch(folded)))
        {
            Ask(words, Places.Cell, key, place, named.Count > 0 ? named : lines);
        }
    }

    private static bool Mentions(string folded, string name) =>
        CellText.Fold(name) is var key && key.Length >= (Ascii.IsValid(key) ? 4 : 2) && folded.Contains(key, StringComparison.Ordinal);

    private void AskAboutHeadings()
    {
        foreach (var header in lines.Where(line => line.Role == RowRole.Data).Select(line => line.Header).DistinctBy(header => header.Scope))
        {
            foreach (var at in header.Shape.Columns.Where(column => column.Unlike is not null && header.Has(column)).Select(column => header[column]))
            {
                if (qualifiers.In(header.Written[at].Text, Places.Heading).FirstOrDefault(q => !q.IsForSomeRows) is { } qualifier)
                {
                    table.Stop($"{header.Scope}heading-{Sheet.Letters(at)}", qualifier.Doubt(header.Written[at].Text, header.Place(at)), [Answer.AsItStands]);
                }
            }
        }
    }

    [GeneratedRegex(
        @"^(?:(?<han>[一二三四五六七八九十]+)(?:[、.]|(?=[^部]))|\((?<bracketed>[一二三四五六七八九十]+)\)|(?<digit>[0-9]{1,2})[、.]|\((?<both>[0-9]{1,2})\))"
    )]
    private static partial Regex Numbered();

    [GeneratedRegex("若|如果?[有因发激存]|的,|可填|不包[括含]|不得|不存在|不会|将|可以|有权|请|(?:^|[:.,])(?:if|where|when)|reasons:|grades:|notimported")]
    private static partial Regex Conditional();

    [GeneratedRegex("^(?:制表|填表|审核|复核|审批|批准|经办|打印|导出)")]
    private static partial Regex Signature();
}
