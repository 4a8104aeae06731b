using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A long list is often printed in panels side by side, each with the same headings. A list of payments may have a panel for each instalment.</summary>
internal static partial class Panels
{
    /// <summary>The panels that the person wants read, each as a sheet of its own; or just the table, if it has none.</summary>
    public static List<TableHeader> Of(TableHeader header, SheetTable table)
    {
        var headings = header.Written.Select(heading => heading.Parts.Count > 0 ? Ordinal().Replace(CellText.Fold(heading.Parts[^1]), "") : "").ToList();
        var first = headings.FindIndex(heading => heading.Length > 0 && (!header.Shape.HasInstalments || headings.Count(other => other == heading) > 1));
        List<int> starts = [.. Enumerable.Range(0, headings.Count).Where(at => first >= 0 && headings[at] == headings[first])];
        var spans = starts.ConvertAll(from => from..Math.Min(from + (starts.ElementAtOrDefault(1) - first), headings.Count));
        if (
            spans.Count < 2
            || spans.Select(span => string.Join('\t', headings[span]).TrimEnd('\t')).Distinct().ToList() is not [var common]
            || !common.Contains('\t')
        )
        {
            return [header];
        }

        var options = starts.Select(
            (at, i) => new SheetOption($"{i + 1}", new($"只导入从 {Sheet.Letters(at)} 列开始的一栏", $"only the one from column {Sheet.Letters(at)}"))
        );
        Problem doubt = new(
            "several-tables",
            new("表格分成了并排的几栏。要导入哪些？", "The table is in panels side by side. Which are to be imported?"),
            header.Place(starts[1])
        );
        var answer = table.Stop("panels", doubt, [new(TableSearch.All, new("全部导入", "all of them")), .. options]);
        return answer is null
            ? [header]
            : [.. spans.Where((_, i) => answer == TableSearch.All || answer == $"{i + 1}").Select(span => Panel(header, span, first..spans[^1].End))];
    }

    // Titles, notes and the columns outside all the panels hold for each, and the cells keep their columns.
    private static TableHeader Panel(TableHeader header, Range span, Range all)
    {
        static bool Within(int at, Range range) => at >= range.Start.Value && at < range.End.Value;
        SheetRow Cut(SheetRow row) => row with { Cells = [.. row.Cells.Select((cell, at) => Within(at, all) && !Within(at, span) ? SheetCell.Blank : cell)] };
        var rows = header.Sheet.Rows.Select(
            (row, i) => i < header.First || (row.Cells.Count(cell => cell.IsOwn) == 1 && !row.Cells.Any(cell => cell.IsFigure)) ? row : Cut(row)
        );
        return HeaderRows.From(header.Sheet with { Rows = [.. rows.Where(row => row.Cells.Any(cell => cell.Text.Length > 0))] }, header.Shape, header.First);
    }

    [GeneratedRegex("^第.[笔次期]|^首[笔次]")]
    private static partial Regex Ordinal();
}
