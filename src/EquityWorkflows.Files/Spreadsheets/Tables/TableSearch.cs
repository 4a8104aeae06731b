using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Finds which sheet of a file holds a table. Where none does, it gives the likeliest, for a person to say what its columns are.</summary>
internal static partial class TableSearch
{
    public const string All = "*";

    public static SheetOption Option(Sheet sheet) =>
        new(sheet.Name ?? "", Text.Plain(sheet.Name ?? "") + (sheet.Hidden ? new("（已隐藏）", " (hidden)") : Text.Plain("")));

    public static List<TableHeader> Find(byte[] file, TableShape shape, SheetTable table)
    {
        var reading = table.Reading;
        reading.Sheets = [.. SheetFile.Read(file, sheet => HeaderRows.Likeness(sheet, shape)).Where(sheet => sheet.Rows.Count > 0)];
        var named = reading.Chosen("sheet", name => name == All || reading.Sheets.Any(sheet => sheet.Name == name));
        var headers = reading.Sheets.Where(sheet => named is null or All || sheet.Name == named).Select(sheet => Header(sheet, shape, reading)).ToList();
        bool IsKnown(TableHeader header) => header.IsComplete || LayoutMemory.Knows(header, reading);
        var found = headers.FindAll(IsKnown) is [_, ..] known ? known : headers;
        found = Prefer(found, h => !h.Sheet.Hidden);
        found = Prefer(found, h => h.Last + 1 < h.Sheet.Rows.Count);
        found = Prefer(found, h => !Explanatory().IsMatch(h.Sheet.Name ?? ""));
        found = found switch
        {
            [] => throw SheetFile.Empty(),
            [var first, ..] when !IsKnown(first) => [found.MaxBy(h => (h.Score, h.Sheet.Rows.Count))!],
            _ => found,
        };
        if (named is null)
        {
            AskForSheet(found, table);
        }

        found = shape.JoinsSheets || named == All ? found : [found[0]];
        found[0] = Chosen(found[0], reading);
        found = [.. Panels.Of(found[0], table), .. found.Skip(1)];
        Recall(found[0], reading);
        return found;
    }

    private static List<TableHeader> Prefer(List<TableHeader> headers, Predicate<TableHeader> better) =>
        headers.Exists(better) ? headers.FindAll(better) : headers;

    private static TableHeader Header(Sheet sheet, TableShape shape, SheetReading reading)
    {
        if (HeaderRows.Find(sheet, shape) is { IsComplete: true } complete)
        {
            return complete;
        }

        var rows = Enumerable.Range(0, reading.Known.Count > 0 ? Math.Min(sheet.Rows.Count, TableHeader.SearchedRows) : 0);
        return rows.Select(i => HeaderRows.From(sheet, shape, i)).FirstOrDefault(header => LayoutMemory.Knows(header, reading)) ?? Nearest(sheet, shape);
    }

    // A line such as 户名,示例股份 above a statement has a known word too, but it is far narrower than the header.
    private static TableHeader Nearest(Sheet sheet, TableShape shape) =>
        (HeaderRows.Find(sheet, shape), HeaderRows.Guess(sheet, shape)) is var (partial, guess)
        && partial is not null
        && !sheet.Rows[partial.First].Cells.Any(cell => cell.IsFigure && !shape.IsDataHeading(cell.Text))
        && partial.Written.Count(h => h.Text.Length > 0) >= guess.Written.Count(h => h.Text.Length > 0)
            ? partial
            : guess;

    private static TableHeader Chosen(TableHeader found, SheetReading reading)
    {
        int IndexOf(string number) => found.Sheet.Rows.FindIndex(row => row.Number.ToString(CultureInfo.InvariantCulture) == number);
        return reading.Chosen("header", value => value == ColumnChoices.None || IndexOf(value) >= 0) switch
        {
            null => found,
            ColumnChoices.None => HeaderRows.None(found.Sheet, found.Shape),
            var number => HeaderRows.From(found.Sheet, found.Shape, IndexOf(number)),
        };
    }

    /// <summary>A table that only the memory found is pinned by choices, so that it is found again without it.</summary>
    private static void Recall(TableHeader header, SheetReading reading)
    {
        LayoutMemory.Recall(header, reading);
        if (reading.IsRecalled && !header.IsComplete)
        {
            foreach (var (key, value) in new[] { ("header", $"{header.Number}"), ("sheet", reading.Sheets.Count > 1 ? header.Sheet.Name : null) })
            {
                reading.Set(key, value);
                reading.Chosen(key, _ => true);
            }
        }
    }

    private static void AskForSheet(List<TableHeader> found, SheetTable table)
    {
        var options = found.ConvertAll(header => Option(header.Sheet));
        var names = options.Take(10).Select(o => o.Value).ToList();
        if (found[0].Sheet.Hidden)
        {
            table.Stop(
                "sheet",
                new("sheet-hidden", new("表格在隐藏的工作表中。", "The table is on a hidden sheet."), found[0].Place()),
                [.. table.Reading.Sheets.Select(Option)]
            );
        }
        else if (found.Count > 1 && !found[0].Shape.JoinsSheets)
        {
            table.Stop(
                "sheet",
                new(
                    "several-tables",
                    new(
                        $"多个工作表都有这张表：{string.Join("、", names)}。要导入哪一个？",
                        $"Several sheets hold such a table: {string.Join(", ", names)}. Which is the one to import?"
                    )
                ),
                [.. options, new(All, new("全部导入", "all of them"))]
            );
        }
        else if (
            table.Reading.Sheets.FirstOrDefault(sheet => !sheet.Hidden && Later().IsMatch(sheet.Name ?? "") && found.TrueForAll(h => h.Sheet != sheet))
                is { } later
            && found[0].IsComplete
            && !Later().IsMatch(names[0])
        )
        {
            Text message = new(
                $"工作表“{later.Name}”可能更正了“{names[0]}”的内容。要导入哪一个？",
                $"The sheet \"{later.Name}\" may correct \"{names[0]}\". Which is the one to import?"
            );
            table.Stop("sheet", new("several-tables", message), [options[0], Option(later)]);
        }
    }

    [GeneratedRegex("(?:示例|样例|范例|说明)(?:表|页|数据|[0-9])?[)）]?$|example|sample|instruction", RegexOptions.IgnoreCase)]
    private static partial Regex Explanatory();

    [GeneratedRegex("调整|最终|定稿|终稿|更正|修[订改正]|最新|补充|放弃|退款|final|revised|corrected", RegexOptions.IgnoreCase)]
    private static partial Regex Later();
}
