using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>The first grants and the reserve, with their prices, schedules and valuation.</summary>
internal static class GrantingTerms
{
    private static readonly OneValue GateOrNone = new(ValueKind.Text, C("none", "无", "None")) { NamesAGate = true };

    private static readonly Term Schedules = T("schedules", "分期安排", "Schedules", new Rows(T("", "安排 {n}", "Schedule {n}", "schedule"), 12)).Needed(),
        Conditions = T("conditions", "授予的业绩条件", "Grant conditions", "conditions").Rare();

    private static readonly OneValue Years = Figure("年", "years");

    public static Term GrantId { get; } =
        T("_key", "代号", "Id", Words)
            .Else(row => row.Number == 1 ? "first" : $"grant-{row.Number}")
            .Hinting("小写字母、数字和连字符。", "Lower-case letters, digits and hyphens.")
            .Rare();

    public static TermSection[] Sections { get; } =
    [
        new(
            "grant",
            T("instrument", "激励工具", "Instrument", OneOf(All<Instrument>()))
                .Needed()
                .Hinting("暂不支持员工持股计划和股票增值权。", "Share ownership plans and appreciation rights are not covered."),
            T("shares", "授予数量", "Granted", Count).Needed().Own(),
            T("price", "{price}", "{price}", Yuan).Needed().Own(),
            T("price-basis", "定价依据", "How the price was set", "price-basis")
                .Own()
                .Else("未填写，价格下限无法检查", "Not given, so the floor goes unchecked"),
            Schedules,
            Conditions,
            T("valuation", "股份支付费用测算", "Expense forecast", "valuation").Own().Rare()
        ),
        new(
            "reserve",
            T("shares", "预留数量", "Reserved", Count).Needed().Own(),
            T("price", "{price}", "{price}", Yuan).Own().Else("每次授予时另行确定", "Set at each grant").Moving(),
            T("instruments", "可授予的工具", "May be granted as", new Several(OneOf(All<Instrument>())))
                .Else(reserve => string.Join('\n', reserve.Root.FirstInstruments().Select(i => i.Code())))
                .Rare(),
            T("life-months", "有效期", "Life", Months).Else("同本计划", "The plan's").Rare(),
            Schedules,
            Conditions
        ),
        new(
            "price-basis",
            T("one-day", "前 1 个交易日均价", "1-day average", Yuan).Needed(),
            T("average", "较长期间的均价", "The longer average", Yuan).Needed(),
            T("average-days", "该均价的期间", "Its period", OneOf([.. new[] { 20, 60, 120 }.Select(Period)])).Else("20"),
            T("adviser-opinion", "独立财务顾问已就低于下限的价格发表意见", "An adviser's opinion supports a lower price", YesOrNo).Rare(),
            T("net-assets", "每股净资产", "Net assets per share", Yuan).Where(basis => basis.Root["state-controlled"].Effective == "true")
        ),
        new(
            "conditions",
            T("gate", "业绩条件的名称", "The gate's name", GateOrNone with { Choices = [] })
                .Needed()
                .Hinting("在“公司层面业绩考核”中以此名称填写。", "Fill it in under this name in Company targets."),
            T("year", "考核年度", "Year assessed", Year).Needed()
        ),
        new(
            "schedule",
            T("tranches", "各期", "Tranches", new Rows(T("", "第 {n} 期", "Tranche {n}", "tranche"), 9, Starts: 3)).Needed(),
            T("class", "适用的人员类别", "For the class", Words with { Example = "A" }).Hinting("与名单中的类别一致。", "As on the roster.").Rare(),
            T("hired-by", "未注明类别的，于此日或之前入职者适用", "With no class, for those hired by", Day).Rare(),
            T("granted-by", "适用于此日或之前的授予", "For a grant on or before", Day).Rare(),
            T("granted-before-third-quarter-of", "适用于该年第三季度报告披露前的授予", "For a grant before the third-quarter report of", Year).Rare(),
            T("counted-from", "起算日", "Counted from", OneOf(All<FirstGrantAnchor>()))
                .If(schedule => schedule.Name.StartsWith("reserve", StringComparison.Ordinal))
                .Rare(),
            T("gate", "业绩条件的名称", "The gate's name", GateOrNone)
                .Hinting("只有一项业绩条件的，不必填写。", "Leave it blank where the plan has one gate.")
                .Rare()
        ),
        new(
            "tranche",
            T("share", "比例", "Share", Ratio with { Example = "30%、1/3" }).Needed(),
            T("opens", "开始", "Opens after", Months).Needed(),
            T("closes", "截止", "Closes after", Months)
                .Else(tranche => PlanFigures.Parse(tranche["opens"].Value) is var (opens, _) ? $"{opens + 12}" : null)
                .Moving(),
            T("year", "考核年度", "Year assessed", Year).Needed(),
            T("gate", "业绩条件的名称", "The gate's name", GateOrNone).Rare()
        )
        {
            IsOneLine = true,
        },
        new(
            "valuation",
            T("method", "估值方法", "Method", OneOf(All<ValuationMethod>()))
                .Else(own => own.Instruments() is [Instrument.Type1] ? "close-less-price" : "black-scholes")
                .Moving(),
            T("close", "股价", "Share price", Yuan).Needed(),
            T("grant-on", "假设的授予日", "Assumed grant date", Day),
            T("volatility", "波动率", "Volatility", new Several(Percent))
                .Where(IsModelled)
                .Hinting("一个值，或每期一个。", "One value, or one for each tranche."),
            T("rate", "无风险利率", "Risk-free rate", new Several(Percent)).Where(IsModelled),
            T("dividend-yield", "股息率", "Dividend yield", Percent).Else(own => IsModelled(own) ? "0%" : null).Where(IsModelled),
            T("years", "期限", "Term", new Several(Years)).Else("至各期开始之日", "Until each tranche opens").Where(IsModelled).Rare(),
            T("first-month", "授予当月", "The month of the grant", OneOf(All<FirstMonth>())).Else("none").Moving(),
            T("unit-decimals", "单位价值保留", "Unit values are rounded to", Decimals).Else("不取整", "Not rounded").Rare(),
            T("class-shares", "各类别的数量", "Shares by class", new Rows(T("", "数量", "Shares", Count), 12, Key: T("_key", "类别", "Class", Words))).Rare(),
            T("lock", "扣除归属后的限售成本", "Less a put for a lock after vesting", "lock").Rare()
        ),
        new(
            "lock",
            T("officers-only", "只适用于董事、高管", "For directors and officers only", YesOrNo).Needed(),
            T("officer-shares", "董事、高管获授的数量", "Their part of the grant", Count),
            T("years", "限售期", "The lock", Years).Needed(),
            T("volatility", "波动率", "Volatility", Percent).Needed(),
            T("rate", "无风险利率", "Risk-free rate", Percent).Needed()
        ),
    ];

    private static bool IsModelled(Spot valuation) => valuation["method"].Effective != "close-less-price";

    private static TermChoice Period(int days) =>
        C($"{days}", $"前 {days} 个交易日", $"{days} trading days") with
        {
            Spellings = [$"{days}", $"{days}日", $"{days}天"],
        };
}
