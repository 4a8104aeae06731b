namespace EquityWorkflows.Domain;

internal static class StateWords
{
    public static Text NotInThePlanFile =>
        new(
            "下列事项须另行核对：国资监管机构在股东会前的批准；外部董事过半；集团外的外部董事不得参加；董事、高管的授予价值不超过薪酬的 40%（175 号文为 30%）。",
            "Check these apart: the state owner's approval before the vote; outside directors as half the board; none from beyond the group taking part; "
                + "and officers' grants within 40% of their pay (30% under document 175)."
        );

    public static Text MajorHolders =>
        new("持股 5% 以上的股东、实际控制人及其近亲属原则上不得参加。", "Holders of 5%, controllers and their family should not take part.");

    public static Text LockTooShort(int months) =>
        new($"首期最早在授予 {months} 个月后开始，原则上不少于 24 个月。", $"the first tranche can open {months} months after its grant, and should wait 24.");

    public static Text ReleaseTooShort => new("各期合计不足 3 年。", "the tranches should span at least 3 years.");

    public static Text Uneven => new("各期比例不等，原则上应匀速。", "the tranches should be even.");

    public static Text SizeNeedsCapital =>
        new("缺少股本总额，无法检查国有控股公司的数量限制。", "Without the share capital, the limits on a state-controlled plan's size cannot be tested.");

    public static Text AboveCap(decimal part, decimal cap) =>
        new(
            $"全部有效期内的计划占股本总额 {Show.Percent(part)}，超过 {Show.Percent(cap)}。",
            $"Live plans cover {Show.Percent(part)} of the share capital, above {Show.Percent(cap)}."
        );

    public static Text PlanTooLarge(decimal part) =>
        new(
            $"本计划占股本总额 {Show.Percent(part)}。首次实施的原则上不超过 1%（中小市值及科技创新型公司 3%），两个完整年度内累计不超过 3%。",
            $"The plan is {Show.Percent(part)} of the share capital. A first plan should stay within 1% (3% for small and technology companies), and two years' within 3%."
        );

    public static Text BelowFloor(decimal price, decimal fair, decimal part) =>
        new(
            $"价格 {Show.Money(price)} 元低于公平市场价格 {Show.Money(fair)} 元的 {Show.Percent(part)}。",
            $"the price of {Show.Money(price)} is below {Show.Percent(part)} of the fair price, {Show.Money(fair)}."
        );

    public static Text PriceNeedsNetAssets =>
        new("缺少每股净资产，无法判断价格下限是否为 60%。", "without the net assets per share, it is unknown whether the floor is 60%.");

    public static Text NoGrantConditions =>
        new("没有授予业绩条件；只有不分期实施的计划可以不设。", "it has no grant conditions, which only a plan without phases may omit.");

    public static Text FewMetrics(int? year) =>
        new(
            $"{year} 年的考核指标不足三项；股东回报、成长能力和运营质量应各有一项。",
            $"{year} has fewer than three metrics. It should have one each of return, growth and quality."
        );

    public static Text NoYardstick(int? year) =>
        new(
            $"{year} 年的目标未以行业平均值或对标企业 75 分位值为下限。",
            $"No target for {year} has the industry's average or the peers' 75th percentile as its floor."
        );

    public static Text Blackouts => new("敏感期内应对所有人禁止授予和行权、归属。", "blackouts should bar the grant, and everyone's exercise or vesting.");

    public static Text OfficersKeep =>
        new(
            "董事、高管应将不低于授予量 20% 的权益留至任期考核合格。",
            "directors and officers should keep at least 20% of their grant until their term is reviewed."
        );

    public static Text LeaverKeeps(Text reason) =>
        new(
            $"{reason.Zh}：只有因客观原因离职的，才可在半年内办理已达条件的部分，其余应终止。",
            $"{reason.En}: only a blameless leaver may take what is already due, within six months. The rest should end."
        );

    public static Text NotLowerOfMarket(Text causes) =>
        new($"下列情形应按授予价格与市价孰低回购：{causes.Zh}。", $"These should be repurchased at the lower of the grant and market prices: {causes.En}.");

    public static Text MissedTarget => new("公司层面业绩未达标", "a missed company target");

    public static Text FailedRating => new("个人层面未达标", "a personal rating");

    public static Text EarlyEnd => new("计划提前终止", "an early end");

    public static Text ClosedWindow => new("期满未解除限售", "a closed window");

    public static Text MissedUnitTarget => new("单位层面未达标", "a missed unit target");
}
