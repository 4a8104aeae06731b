using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Finds which sheet of a file holds a table.</summary>
internal static partial class TableSearch
{
    public static List<TableHeader> Find(byte[] file, TableShape shape)
    {
        var sheets = SheetFile.Read(file, sheet => TableHeader.Find(sheet, shape)?.Score ?? 0);
        var headers = sheets.Select(sheet => TableHeader.Find(sheet, shape)).OfType<TableHeader>().ToList();
        var found = headers.Where(h => h.IsComplete && !h.Sheet.Hidden).ToList();
        if (found.Count == 0)
        {
            throw new RefusedException([.. Lack(headers.MaxBy(h => h.Score), shape)]);
        }

        found = Prefer(found, h => h.Last + 1 < h.Sheet.Rows.Count);
        found = Prefer(found, h => !Explanatory().IsMatch(h.Sheet.Name ?? ""));
        if (found.Count > 1 && !shape.JoinsSheets)
        {
            var names = found.Take(10).Select(h => h.Sheet.Name).ToList();
            throw new RefusedException(
                "several-tables",
                $"多个工作表都有这张表：{string.Join("、", names)}。请只保留要导入的一个，或隐藏其余的。",
                $"Several sheets hold such a table: {string.Join(", ", names)}. Keep the one to import, and delete or hide the others."
            );
        }

        return found;
    }

    private static List<TableHeader> Prefer(List<TableHeader> headers, Predicate<TableHeader> better) =>
        headers.Exists(better) ? headers.FindAll(better) : headers;

    private static IEnumerable<Problem> Lack(TableHeader? nearest, TableShape shape)
    {
        static Text Either(TableColumn[] group) => Text.Join("或", " or ", group.Select(c => new Text($"“{c.Name.Zh}”", $"\"{c.Name.En}\"")));

        var place = nearest?.Sheet.Place(nearest.Sheet.Rows[nearest.First].Number);
        if (nearest is { IsComplete: true })
        {
            return
            [
                new("sheet-hidden", new("表格在隐藏的工作表中。如需导入，请先取消隐藏。", "The table is on a hidden sheet. Unhide it to import it."), place),
            ];
        }

        if (nearest is not null && nearest.Missing.Any())
        {
            return nearest.Missing.Select(g => new Problem(
                "column-missing",
                new Text("表头缺少", "The header has no column ") + Either(g) + new Text("列。", "."),
                place
            ));
        }

        var wanted = Text.Join("、", "; ", (shape.Needs.Length > 0 ? shape.Needs : [.. shape.Optional.Take(3).Select(c => new[] { c })]).Select(Either));
        return
        [
            new("table-not-found", new($"找不到表头。表格需要这些列：{wanted.Zh}。", $"No header row was found. The table needs these columns: {wanted.En}.")),
        ];
    }

    [GeneratedRegex("示例|样例|范例|说明|example|sample|instruction", RegexOptions.IgnoreCase)]
    private static partial Regex Explanatory();
}
