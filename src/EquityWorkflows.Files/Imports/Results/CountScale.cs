using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>
/// The scale of a plan's own metric that may not be money, such as cars sold. A table's 万元 need not hold for it, and its 万辆 or 千瓦 may or may
/// not be the unit of the plan's target. So any multiple near it is asked about.
/// </summary>
internal static partial class CountScale
{
    private static readonly int[] Scales = [1, 1_000, 10_000, 100_000_000];

    public static bool IsMoney(string metric) => Metrics.Known.ContainsKey(metric) || MoneyWords().IsMatch(CellText.Fold(metric));

    /// <summary>Null while it is in doubt.</summary>
    /// <param name="unit">What the row gives as its unit, which stands over the rest of the sheet.</param>
    public static decimal? Of(SheetTable table, TableRow row, int position, string metric, string unit)
    {
        var others = table.Rows.Where(own => own != row).Select(own => own.Number).ToHashSet();
        var around = row.Header.Sheet.Rows.Where(line => !others.Contains(line.Number)).SelectMany(line => line.Cells).Where(cell => !cell.IsFigure);
        var words = unit.Length > 0 ? [unit] : around.Select(cell => cell.Text.Replace(metric, "", StringComparison.Ordinal));
        if (words.FirstOrDefault(text => Multiple().IsMatch(CellText.Fold(text))) is not { } found)
        {
            return 1;
        }

        var (shown, hint) = (CellText.Clip(row.Source[position].Text), CellText.Clip(found, 30));
        Text message = new(
            $"“{metric}”是计划自定的指标，而表中写有“{hint}”。按计划目标所用的单位，“{shown}”应乘以多少？",
            $"\"{metric}\" is the plan's own metric, and the table says \"{hint}\". In the unit of the plan's target, what is \"{shown}\" multiplied by?"
        );
        var options = Scales.Select(scale => new SheetOption($"{scale}", Text.Plain($"× {Show.Count(scale)}")));
        var answer = table.Ask($"times-{metric}", new("measure-ambiguous", message, row.Place(position)), [.. options]);
        return answer is null ? null : Scales.First(scale => $"{scale}" == answer);
    }

    [GeneratedRegex(
        "收入|营收|利润|增加值|金额|总额|净额|销售额|合同额|费用|成本|现金|市值|资产|投入|分红|(?<![a-z])(?:eva|ebitda?)(?![a-z])|revenue|profit|income|cash|cost"
    )]
    private static partial Regex MoneyWords();

    [GeneratedRegex("[万亿千]|thousand|illion|10k|'000")]
    private static partial Regex Multiple();
}
