using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A <see cref="Group"/> is a heading with a figure, such as 核心骨干（83人）: it must be the sum of the people listed under it.</summary>
internal enum RowRole
{
    Data,
    Title,
    Header,
    Note,
    Section,
    Group,
    Reserve,
    Subtotal,
    Total,
}

/// <summary>Tells a table's data from the rows that people put among it.</summary>
internal static partial class RowRoles
{
    public static RowRole Of(TableRow row)
    {
        var (cells, shape) = (row.Source.Cells, row.Header.Shape);
        var first = Array.FindIndex(cells, c => c.IsOwn);
        if (first < 0)
        {
            return RowRole.Note;
        }

        var keys = shape.Keys.Select(k => row.Header[k]).Where(at => at >= 0).ToList();
        var named = keys.Count(at => row.Source[at].IsOwn && !IsHeadcount(row.Source[at].Text));
        var hasSum = shape.Sum is var (column, _) && row[column].IsOwn && (named > 0 || !row[column].Has(CellMarks.Unsaved));
        var hasFigure = hasSum && row[shape.Sum!.Value.Column].Text.Any(char.IsAsciiDigit);
        if (Note().IsMatch(CellText.Fold(CellText.Clip(cells[first].Text))) && !(hasFigure && named > 0))
        {
            return RowRole.Note;
        }

        // Beside a name, only the cells up to it can be a label: a remark that says 合计 makes no total.
        var labels =
            keys.Count == 0
                ? []
                : cells.Where((c, at) => c.IsOwn && !c.IsFigure && (named == 0 || keys.Contains(at) || (named < keys.Count && at < keys.Min())));
        var grouped = false;
        foreach (var label in labels)
        {
            var key = CellText.Key(label.Text);
            if (TotalLabel().Match(key) is { Success: true } total)
            {
                return total.Groups["sub"].Success ? RowRole.Subtotal : RowRole.Total;
            }

            if (ReserveLabel().IsMatch(key))
            {
                return hasSum ? RowRole.Reserve : RowRole.Section;
            }

            grouped |= GroupLabel().IsMatch(CellText.Fold(CellText.Clip(label.Text)));
        }

        var own = cells.Count(c => c.IsOwn);
        var isHeadcount = keys.Exists(at => row.Source[at].Text is [.., not (>= '0' and <= '9')] text && Counted().IsMatch(text));

        // Figures that belong to nobody: a total with no label, or a spare line with only its number and formulas.
        var isShared = keys.Exists(at => row.Source[at].Merged) && (hasSum || row.Header.Positions.Any(at => row.Source[at].IsOwn));
        var nameless = shape.Sum is not null && named == 0 && !isShared && cells.All(c => !c.IsOwn || c.IsFigure || c.Has(CellMarks.Unsaved));
        return isShared && !grouped && shape.Sum is var (sum, _) && row[sum].Text.Any(char.IsAsciiDigit) ? RowRole.Data
            : hasFigure && (own == 1 || (nameless && first == row.Header[shape.Sum!.Value.Column])) ? RowRole.Total
            : nameless && !hasSum ? RowRole.Note
            : own == 1 ? (LooksLikeData(row, first, keys) && !grouped ? RowRole.Data : RowRole.Section)
            : grouped && shape.Sum is not null && (named < 2 || isHeadcount || Numbered().IsMatch(CellText.Fold(cells[first].Text)))
                ? (hasSum ? RowRole.Group : RowRole.Section)
            : own == 2 && Numbered().IsMatch(CellText.Fold(cells[first].Text)) ? RowRole.Section
            : RowRole.Data;
    }

    private static bool IsHeadcount(string text) => text is [.., '人'] && Headcount().IsMatch(text);

    // A lone name, id or figure in one of the table's columns is a row that was cut short, not a heading.
    private static bool LooksLikeData(TableRow row, int at, List<int> keys) =>
        row.Header.Positions.Contains(at)
        && row.Source[at] is var cell
        && (cell.IsFigure || (keys.Contains(at) && NameOrId().IsMatch(CellText.Unspaced(cell.Text))));

    [GeneratedRegex(
        @"^[(*#]*(?:(?:注|备注|附注|说明|填表说明|注意|[数资][据料]来源|单位|日期|notes?|source|remarks?|units?)[0-9]*(?:[:、.]|$)"
            + "|(?:制表|填表|审核|复核|审批|批准|经办|编制|负责|打印|导出)(?:人|日期|时间|单位)?(?::|$)|以下空白|第?[0-9]+页|page[0-9]|(?:prepared|approved|reviewed)by)"
    )]
    private static partial Regex Note();

    [GeneratedRegex(
        "(?:(?<sub>小计|汇总|subtotals?)|合计|总计|共计|总数|总额|总和|累计)(?:数|金额|人数)?(?:共?[0-9]+[人名])?(?:total)?$|^(?:(?<sub>subtotal)|(?:grand)?total|sum$|平均[值分]?$)|total$"
    )]
    private static partial Regex TotalLabel();

    [GeneratedRegex("^(?:[一二三四五六七八九十0-9]+)?(?:预留|reserved?(?:shares|portion|grant)?$)")]
    private static partial Regex ReserveLabel();

    [GeneratedRegex(
        @"^\(?[一二三四五六七八九十]+[、.)]|[0-9]+(?:[人名]|people|persons)\)?$|(?:人员|骨干|员工|高管|董事|激励对象|部分|staff|employees|officers)(?:\(.*\))?$"
    )]
    private static partial Regex GroupLabel();

    [GeneratedRegex(@"^\(?[一二三四五六七八九十]+(?:[、.)]|$)")]
    private static partial Regex Numbered();

    [GeneratedRegex("[0-9] ?(?:[人名]|people|persons)[)）]?$")]
    private static partial Regex Counted();

    [GeneratedRegex("^(?:共计?)? ?[0-9]+ ?人$")]
    private static partial Regex Headcount();

    [GeneratedRegex(@"^(?:[A-Za-z\u4E00-\u9FFF-]{0,4}[0-9]+|[\u4E00-\u9FFF]{2,3}(?<!部|公司|中心|类|层|组|厂|处|科|室))$")]
    private static partial Regex NameOrId();
}
