using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Doubts a row that stands for several people.</summary>
internal static partial class GroupRows
{
    public static void Doubt(TableRow row, int position) =>
        row.Doubt(
            position,
            new("group-not-listed", new("这一行是一组人，而不是一个人。请逐人列出。", "This row is a group, not a person. List each of its people.")),
            new SheetOption(Answer.In, new("这是一个人，照常导入", "it is one person: import it"))
        );

    /// <summary>Few names have more than four characters, and those mostly have a dot. So a longer one is asked about, whatever its words.</summary>
    public static void Ask(SheetTable table, TableColumn name)
    {
        foreach (var rows in table.Rows.Where(row => !row.IsChosen).GroupBy(row => row.Header).ToList())
        {
            var counts = rows.Key.Unread.Where(at => Headcount().IsMatch(rows.Key.Headings[at].Folded)).ToList();
            bool IsCounted(TableRow row) =>
                counts.Exists(at => SheetFigure.Parse(new(row.Source[at].Text.TrimEnd('人', '名')), out var count) is null && count.Number > 1);
            foreach (var row in rows.Where(row => Several().IsMatch(CellText.Unspaced(row[name].Text)) || IsCounted(row)))
            {
                Doubt(row, row.Header[name]);
            }
        }
    }

    [GeneratedRegex(
        @"^[\u4E00-\u9FFF]{5,}(?:$|[(（])|干部|人才|骨干|人员|团队|[中高基]层|管理层|其[他它余]|[0-9] ?[人名]|..等$|[\u4E00-\u9FFF]{2}[、，,/][\u4E00-\u9FFF]{2}|\b(?:staff|employees|managers|others|team|personnel)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Several();

    [GeneratedRegex("人数|headcount|people")]
    private static partial Regex Headcount();
}
