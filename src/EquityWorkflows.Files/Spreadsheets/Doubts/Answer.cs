namespace EquityWorkflows.Files;

/// <summary>The answers that many doubts share.</summary>
internal static class Answer
{
    public const string In = "in",
        Out = "out",
        As = "as:";

    public static SheetOption ReadRow { get; } = new(In, new("导入", "Import"));

    public static SheetOption LeaveOutRow { get; } = new(Out, new("不导入", "Leave out"));

    public static SheetOption AsItStands { get; } = new(In, new("已核对，照此导入", "I have checked: import it as it stands"));

    public static SheetOption[] ForRows(int count) =>
        count == 1
            ? [new(Out, new("不导入这一行", "leave the row out")), new(In, new("照常导入", "import it all the same"))]
            :
            [
                new(Out, new($"不导入这 {Show.Count(count)} 行", $"leave these {Show.Count(count)} rows out")),
                new(In, new("照常导入", "import them all the same")),
            ];

    /// <summary>The row is about this person, reason or metric, whatever its cells say.</summary>
    public static SheetOption Reading(string value, Text label) => new(As + value, label);

    /// <summary>"第 3、7 行", with a count where there are many.</summary>
    public static Text Rows(IReadOnlyCollection<TableRow> rows)
    {
        var first = rows.Take(6).Select(row => row.Number).ToList();
        return rows.Count > first.Count
            ? new(
                $"第 {string.Join('、', first)} 等 {Show.Count(rows.Count)} 行",
                $"rows {string.Join(", ", first)} and {Show.Count(rows.Count - first.Count)} more"
            )
            : new($"第 {string.Join('、', first)} 行", $"{(rows.Count == 1 ? "row" : "rows")} {string.Join(", ", first)}");
    }
}
