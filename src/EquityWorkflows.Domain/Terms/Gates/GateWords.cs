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

    public static Text AtLeastGives(Text name, Text amount, decimal ratio) =>
        new($"{name.Zh}不低于 {amount.Zh}时，比例为 {Show.Percent(ratio)}", $"{name.En} of at least {amount.En} gives {Show.Percent(ratio)}");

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

    public static Text BetweenFigures(Text trigger, Text target) =>
        new($"，触发值 {trigger.Zh}，目标值 {target.Zh}", $" with trigger {trigger.En} and target {target.En}");

    public static Text AtLeast(Text target) => new($"不低于 {target.Zh}", $" at least {target.En}");

    public static Text ForRatio(decimal ratio) => new($" 时为 {Show.Percent(ratio)}", $" for {Show.Percent(ratio)}");

    public static Text Steps(IEnumerable<Text> steps) => Text.Join("，", ";", steps);

    public static Text TriggerAndTarget(Text trigger, Text target) =>
        new($"，触发值为{trigger.Zh}，目标值为{target.Zh}", $" with trigger {trigger.En} and target {target.En}");

    public static Text Figure(Text figure) => new($" {figure.Zh}", figure.En);

    public static Text Amount(decimal amount, bool isYuan)
    {
        var (size, unit) = Math.Abs(amount) switch
        {
            >= 100_000_000 when amount % 10_000 == 0 => (100_000_000, "亿"),
            >= 10_000 => (10_000, "万"),
            _ => (1, ""),
        };
        return new(
            $"{(size == 100_000_000 ? Show.Money(amount / size) : Show.Number(amount / size))} {unit}{(isYuan ? "元" : "")}".Trim(),
            Show.Number(amount) + (isYuan ? " yuan" : "")
        );
    }

    public static Text Times(Text yardstick, decimal times) => new($"{yardstick.Zh}的 {Show.Percent(times)}", $"{Show.Percent(times)} of {yardstick.En}");

    public static Text IndustryAverage(string industry) => new($"行业（{industry}）平均值", $"the industry's average ({industry})");

    public static Text CumulativeSince(string from, Text name) => new($"自 {from} 年累计的{name.Zh}", $"{name.En} summed from {from}");

    public static Text Milestone(int year, string name) => new($"{year} 年实现：{name}", $"Achieved in {year}: {name}");

    public static Text Attainment(Text measure, Text target, decimal? cap, decimal? zeroBelow) =>
        new Text($"{measure.Zh} ÷ 目标 {target.Zh}", $"{measure.WithoutComma().En} ÷ a target of {target.En}")
        + (cap is { } most ? new($"，最高按 {Show.Percent(most)} 计", $", counted up to {Show.Percent(most)}") : Text.Plain(""))
        + (zeroBelow is { } least ? new($"，低于 {Show.Percent(least)} 按 0 计", $", and as 0 below {Show.Percent(least)}") : Text.Plain(""));

    public static Text Attained(string actual, string target, string quotient, string counted) =>
        new Text($"达成率：{actual} ÷ {target} = {quotient}", $"Attainment: {actual} ÷ {target} = {quotient}")
        + (counted == quotient ? Text.Plain("") : new($"，按 {counted} 计", $", counted as {counted}"));

    public static Text Blended(Blending by, string value) =>
        by switch
        {
            Blending.Sum => new Text("加权合计", "Weighted sum"),
            Blending.Higher => new("较高者", "The higher"),
            _ => new("较低者", "The lower"),
        } + Is(value);

    public static Text Slope(string actual, string trigger, string target, decimal? atTrigger, decimal ratio) =>
        Ratio
        + Text.Plain(
            atTrigger is { } start
                ? $"{Show.Percent(start)} + {Show.Percent(1 - start)} × ({actual} − {trigger}) ÷ ({target} − {trigger}) = {Show.Percent(ratio)}"
                : $"{actual} ÷ {target} = {Show.Percent(ratio)}"
        );

    public static Text RoundedTo(decimal ratio) =>
        new($"按计划取整后，公司层面比例为 {Show.Percent(ratio)}", $"Rounded as the plan says, the company ratio is {Show.Percent(ratio)}");

    public static Text Obstacle(string? peer, Text metric, string basis) =>
        peer is null
            ? new(
                $"{metric.Zh}的基数 {basis} 不为正，计划未规定此时如何计算增长率。",
                $"The base of {metric.En}, {basis}, is not positive, and the plan does not say how to measure growth on it."
            )
            : new(
                $"对标企业{peer}的{metric.Zh}基数 {basis} 不为正；董事会也可决议调整对标企业。",
                $"The base of {metric.En} for the peer {peer}, {basis}, is not positive. The board may instead change the peers."
            );

    public static Text AnyOfInFull(bool isGraded) =>
        isGraded ? new("满足下列条件之一（比例取较高者）", "Any of these; the higher ratio counts") : new("满足下列条件之一", "Any of these");

    public static Text AllOfInFull(bool isGraded) =>
        isGraded ? new("同时满足下列条件（比例取较低者）", "All of these; the lower ratio counts") : new("同时满足下列条件", "All of these");

    public static Text WeightedInFull => new("下列各条件的比例按权重合计", "The ratios of these, summed by weight");

    public static Text BestStep => new("按达到的最高一档确定比例；均未达到的为 0", "The best step reached gives the ratio; with none it is 0");

    public static Text Peers(IReadOnlyList<string> peers) =>
        new($"对标企业（{peers.Count} 家）：{string.Join("、", peers)}", $"The {peers.Count} peers: {string.Join(", ", peers)}");

    public static Text ExpenseFrom(int year) => new($"{year} 年以前没有需剔除的股份支付费用", $"Years before {year} have no expense to add back");

    public static Text OnNoBase(Text rule) => new($"基数不为正时：{rule.Zh}", $"On a base of zero or less: {rule.En}");

    public static Text IsMarket => new("属市场条件：未达成的，不冲回股份支付费用", "A market condition: its failure reverses no expense");

    public static Text Between(decimal? atTrigger, bool ofAmount) =>
        new Text("达到目标值为 100%，低于触发值为 0，其间为", "100% from the target, 0 below the trigger, and between them ")
        + (atTrigger, ofAmount) switch
        {
            ({ } start, _) => new Text(
                $" {Show.Percent(start)} + {Show.Percent(1 - start)} ×（实际值 − 触发值）÷（目标值 − 触发值）",
                $"{Show.Percent(start)} + {Show.Percent(1 - start)} × (result − trigger) ÷ (target − trigger)"
            ),
            (_, true) => new(
                "实际金额 ÷ 目标金额，即 (1 + 增长率) ÷ (1 + 目标值)",
                "the amount reached ÷ the target's amount, which is (1 + growth) ÷ (1 + target)"
            ),
            _ => new("实际值 ÷ 目标值", "the result ÷ the target"),
        };

    /// <summary>In English a growth is set off by commas, of which the second goes where nothing follows.</summary>
    public static Text WithoutComma(this Text measure) => measure with { En = measure.En.TrimEnd(',') };

    public static Text GrowthOn(IReadOnlyList<int> years, bool compound)
    {
        var (zh, en) = (string.Join("、", years), string.Join(", ", years));
        Text on = years.Count == 1 ? new($"{zh} 年", en) : new($"{zh} 年均值", $"the mean of {en}");
        return new($"较 {on.Zh}的{(compound ? "年复合" : "")}增长率", $", {(compound ? "compound yearly " : "")}growth on {on.En},");
    }
}
