namespace EquityWorkflows.Domain;

internal static class GateWords
{
    public static Text AnyOf => new("满足下列条件之一", "Any of these");

    public static Text AllOf => new("同时满足下列条件", "All of these");

    public static Text WeightedSum => new("按权重合计下列条件", "Weighted sum of these");

    public static Text Weight(decimal weight) => new($"（权重 {Show.Percent(weight)}）", $"(weight {Show.Percent(weight)}) ");

    public static Text BoardRules(decimal ratio, string reason) =>
        new($"董事会认定公司层面比例为 {Show.Percent(ratio)}，理由：{reason}", $"The board rules the company ratio to be {Show.Percent(ratio)}: {reason}");

    public static Text Cumulative(int from, int year, Text name) => new($"{from}-{year} 年累计{name.Zh}", $"Cumulative {name.En} for {from}-{year}");

    public static Text OfYear(int year, Text name) => new($"{year} 年{name.Zh}", $"{year} {name.En}");

    public static Text BeforeExpense => new("（剔除股份支付费用影响）", " before share-based payment expense");

    public static Text Undecided => new("：尚无法判定", ": undecided");

    public static Text NotMet => new("：未达成", ": not met");

    public static Text Met => new("：达成", ": met");

    public static Text PartlyMet(decimal ratio) => new($"：部分达成，比例 {Show.Percent(ratio)}", $": partly met, giving {Show.Percent(ratio)}");

    public static Text Is(string amount) => new($"：{amount}", $": {amount}");

    public static Text NotYetGiven => new("：尚未提供", ": not yet given");

    public static Text Total(string amount) => new($"合计：{amount}", $"Total: {amount}");

    public static Text WithExpenseAddedBack => new("（加回股份支付费用后）", " with share-based payment expense added back");

    public static Text AtLeastGives(Text name, string amount, decimal ratio) =>
        new($"{name.Zh}不低于 {amount} 时，比例为 {Show.Percent(ratio)}", $"{name.En} of at least {amount} gives {Show.Percent(ratio)}");

    public static Text Short(string gap) => new($"（尚差 {gap}）", $" ({gap} short)");

    public static Text BaseFollowsRule(string basis, Text rule) =>
        new($"基数 {basis} 不为正，按计划规定：{rule.Zh}", $"The base, {basis}, is not positive. The plan's rule: {rule.En}");

    public static Text BaseHasNoRule(string basis) =>
        new($"基数 {basis} 不为正，计划未规定此时如何计算增长率", $"The base, {basis}, is not positive, and the plan does not say how to measure growth on it");

    public static Text Growth(string? peer, string sum) => new($"{peer}增长率：{sum}", $"{(peer is null ? "Growth" : peer + " growth")}: {sum}");

    public static Text Result(string? peer, int year, Text name) => new($"{peer}{year} 年{name.Zh}", $"{(peer is null ? "" : peer + " ")}{year} {name.En}");

    public static Text Percentile(decimal rank) => new($"对标企业 {Show.Number(rank)} 分位值", $"percentile {Show.Number(rank)} of the peers");

    public static Text PeersAverage => new("对标企业平均值", "the peers' average");

    public static Text Benchmark(Text name, string value) => new($"{name.Zh}：{value}", $"Benchmark, {name.En}: {value}");

    public static Text AtLeastBenchmark(Text name) => new($"不低于{name.Zh}", $" at least {name.En}");

    public static Text Ratio => new("比例：", "Ratio: ");

    public static Text TriggerAndTarget(string trigger, string target) =>
        new($"，触发值 {trigger}，目标值 {target}", $" with trigger {trigger} and target {target}");

    public static Text AtLeast(string target) => new($"不低于 {target}", $" at least {target}");

    public static Text ForRatio(decimal ratio) => new($" 时为 {Show.Percent(ratio)}", $" for {Show.Percent(ratio)}");

    public static Text Steps(IEnumerable<Text> steps) => Text.Join("，", ";", steps);

    public static Text GrowthOn(IReadOnlyList<int> years, bool compound)
    {
        var (zh, en) = (string.Join("、", years), string.Join(", ", years));
        Text on = years.Count == 1 ? new($"{zh} 年", en) : new($"{zh} 年均值", $"the mean of {en}");
        return new($"较 {on.Zh}的{(compound ? "年复合" : "")}增长率", $", {(compound ? "compound yearly " : "")}growth on {on.En},");
    }
}
