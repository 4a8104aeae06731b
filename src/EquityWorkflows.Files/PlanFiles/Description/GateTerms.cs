using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>The company's conditions: what is measured, against what, and how that gives a ratio.</summary>
internal static class GateTerms
{
    private static readonly TermChoice NotThatYear = C("none", "不考核", "Not assessed");

    private static readonly ByYear Targets = new(
        new(
            ValueKind.Target,
            NotThatYear,
            C("industry-average", "行业平均值", "Industry average"),
            C("peer-average", "对标企业平均值", "Peer average"),
            C("peer-percentile-75", "对标企业75分位值", "Peer 75th percentile"),
            C("peer-percentile-50", "对标企业50分位值", "Peer median")
        )
        {
            Example = "20%、4亿",
        }
    );

    private static readonly TermChoice[] Quantities =

        [
            C("metric", "一项指标", "One metric"),
            C("sum-of", "多项指标达成率的加权合计", "A weighted sum of attainments"),
            C("higher-of", "多项指标中的较高者", "The higher of several metrics"),
            C("lower-of", "多项指标中的较低者", "The lower of several metrics"),
        ],
        Tests = [C("at-least", "不低于", "At least"), C("above", "高于", "Above"), C("at-most", "不高于", "At most"), C("below", "低于", "Below")],
        Combinations =

        [
            C("any-of", "满足多项条件之一（或）", "Any of several conditions"),
            C("all-of", "同时满足多项条件（且）", "All of several conditions"),
            C("weighted", "多项条件的比例按权重合计", "Several conditions' ratios, by weight"),
        ];

    private static readonly Term[] Blends =
        [.. Quantities.Skip(1).Select(kind => new Term(kind.Code, kind.Name, new Rows(T("", "指标 {n}", "Part {n}", "part"), 10, Starts: 2)).Needed())],
        TestedTargets = [.. Tests.Select(test => new Term(test.Code, test.Name, Targets).Needed())];

    private static readonly Term Weight = T("weight", "权重", "Weight", Ratio).Needed().If(row => row.Parent?.Term.Key is "weighted" or "sum-of");

    public static Term GateName { get; } =
        T("_key", "名称", "Name", Words)
            .Else(row => row.Number == 1 ? "company" : $"gate-{row.Number}")
            .Hinting("有多项业绩条件的，各安排按此名称引用。", "With several gates, schedules name theirs.")
            .Rare();

    public static Term[] OfAMeasure { get; } =
    [
        T(
                "metric",
                "指标",
                "Metric",
                new OneValue(ValueKind.Text, [.. Metrics.Known.Where(m => m.Key != Metrics.Expense).Select(m => new TermChoice(m.Key, m.Value))])
            )
            .Needed()
            .Hinting("可选常用指标，也可填写计划自定的名称。", "Choose a usual one, or type the plan's own."),
        .. new[]
        {
            T(
                    "growth-on",
                    "考核增长率的，基期",
                    "For growth, the base year",
                    new Several(Year with { Unit = null, Choices = [C("previous-year", "上一年", "Previous-year")] })
                )
                .Hinting("多个年度取均值；考核指标本身的，留空。", "Several years give their mean. Leave it blank for the figure itself."),
            T("add-back-expense", "剔除股份支付费用的影响", "Share-based payment expense is added back", YesOrNo).Else("false").Moving(),
            T("compound", "按年复合增长率", "Compound yearly growth", YesOrNo).Rare(),
            T("cumulative-from", "累计值，起始年度", "Summed from the year", Year).Rare(),
            T("expense-from", "自该年起才有股份支付费用", "The expense starts in", Year).Rare(),
            T("non-positive-base", "基数不为正时", "On a base of zero or less", OneOf(All<NonPositiveBase>())).Rare(),
            T("in-percent", "自定的指标是百分比", "The plan's own metric is a percentage", YesOrNo).Rare(),
            T("market-condition", "属市场条件（股价、市值）", "It is a market condition", YesOrNo)
                .Else(measure => GateMeasure.IsNamedForTheMarket(measure["metric"].Value) ? "true" : null)
                .Moving()
                .Rare(),
        }.Select(term => term.If(section => section["_kind"].Effective == "metric")),
    ];

    public static TermSection[] Sections { get; } =
    [
        new(
            "gate",
            [
                Weight,
                Pick(
                    "kind",
                    "考核的是",
                    "It assesses",
                    [Quantities[0], .. Combinations, .. Quantities.Skip(1), C("milestone", "一项里程碑（是否实现）", "A milestone, met or not")]
                ),
                .. Combinations.Select(kind => new Term(kind.Code, kind.Name, new Rows(T("", "条件 {n}", "Condition {n}", "gate"), 10, Starts: 2)).Needed()),
                T("milestone", "里程碑", "Milestone", new ByYear(new(ValueKind.Text, NotThatYear))).Needed(),
                .. OfAMeasure,
                .. Blends,
                .. OfATest().Select(term => term.If(gate => Quantities.Any(kind => kind.Code == gate["_kind"].Effective))),
            ]
        ),
        new(
            "part",
            [
                Weight,
                Pick("kind", "该项是", "It is", Quantities),
                .. OfAMeasure,
                .. Blends,
                T("attainment-of", "计算达成率所用的目标", "As its attainment of the target", new ByYear(Targets.Item with { Choices = [NotThatYear] }))
                    .Hinting("直接比较指标本身的，留空。", "Leave it blank to take the figure itself."),
                T("capped-at", "达成率最高按此计", "Attainment counts up to", Ratio).Rare(),
                T("zero-below", "达成率低于此值按 0 计", "Attainment counts as 0 below", Ratio).Rare(),
            ]
        ),
        new("step", [T("ratio", "公司层面比例", "Company ratio", Ratio).Needed(), Pick("test", "要求", "Test", Tests), .. TestedTargets]),
    ];

    private static Term[] OfATest() =>
        [
            Pick("test", "要求", "Test", [.. Tests, C("target", "触发值与目标值", "A trigger and a target"), C("steps", "分档", "Steps")]),
            .. TestedTargets,
            T("steps", "各档", "Steps", new Rows(T("", "第 {n} 档", "Step {n}", "step"), 10, Starts: 2)).Needed(),
            T("target", "目标值", "Target", Targets).Needed(),
            .. new[]
            {
                T("trigger", "触发值", "Trigger", Targets).Needed(),
                T("between", "两者之间的比例", "The ratio between them", Between())
                    .Needed()
                    .Hinting("可选算法，也可填写固定比例，如 80%。", "Choose a formula, or type a flat ratio such as 80%."),
                T("at-trigger", "线性插值时，触发值对应的比例", "For a straight line, the ratio at the trigger", Ratio),
            }.Select(term => term.If(gate => gate["_test"].Effective == "target")),
            T("peers", "对标企业", "Peers", new Several(Words))
                .Hinting("每行一家。目标可填“对标企业平均值 × 80%”。", "One to a line. A target can be \"Peer average × 80%\".")
                .Rare(),
            T("industry", "所属行业", "Industry", Words).Hinting("目标为行业平均值时填写。", "Where a target is the industry's average.").Rare(),
        ];

    private static OneValue Between() =>
        new(
            ValueKind.Ratio,
            C("proportional", "实际值÷目标值", "Result ÷ target"),
            C("proportional-to-amount", "实际金额÷目标金额", "Amount ÷ target amount"),
            C("linear", "线性插值", "Straight line")
        );
}
