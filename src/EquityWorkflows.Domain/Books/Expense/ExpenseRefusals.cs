namespace EquityWorkflows.Domain;

internal static class ExpenseRefusals
{
    public static Problem NotAMonthEnd => new("not-a-month-end", new("只能在月末结账。", "The books close at a month's end."));

    public static Problem NotValued => new("not-valued", new("请先登记本次授予的公允价值。", "Record the grant's fair value first."));

    public static Problem InvalidRatio => new("invalid-ratio", new("比例须在 0 与 100% 之间。", "A ratio lies between 0 and 100%."));

    public static Problem EstimateAhead => new("future-date", new("估计的基准日不能晚于本月末。", "An estimate is as of this month's end at the latest."));

    public static Problem NoAddedValue =>
        new(
            "invalid-valuation",
            new(
                "每股增加的价值须大于 0。不利的变更不调整费用。",
                "The added value per share must be above 0. An amendment that lowers the value leaves the expense as it is."
            )
        );

    public static Problem NoValuation =>
        new("valuation-incomplete", new("没有估值参数，无法测算费用。", "There is no valuation, so the expense cannot be forecast."));

    public static Problem NoAssumedDate =>
        new("valuation-incomplete", new("请写明测算所假设的授予日。", "Give the grant date that the forecast assumes, as grant-on."));

    public static Problem NoClassShares => new("valuation-incomplete", new("请写明各类别的数量。", "Give each class's shares, as class-shares."));

    public static Problem NoScheduleOn(DateOnly day) =>
        new("valuation-incomplete", new($"假设的授予日 {day.Iso()} 不适用任何一种安排。", $"No schedule applies to the assumed grant date, {day.Iso()}."));

    public static Problem InputsMissing =>
        new(
            "valuation-incomplete",
            new("该估值方法需要每一期的波动率、无风险利率和期限。", "This method needs a volatility, a rate and a term for every tranche.")
        );

    public static Problem CloseNeeded(DateOnly day) =>
        new("close-needed", new($"请填写授予日 {day.Iso()} 的收盘价。", $"Give the close on the grant date, {day.Iso()}."));

    public static Problem OneOrOneEach(int tranches) =>
        new("invalid-valuation", new($"请填写一个值，或 {tranches} 期各一个。", $"Give one value, or one for each of the {tranches} tranches."));

    public static Problem OutOfRange(decimal least, decimal most) =>
        new(
            "invalid-valuation",
            new($"须在 {Show.Number(least)} 与 {Show.Number(most)} 之间。", $"This must lie between {Show.Number(least)} and {Show.Number(most)}.")
        );

    public static Problem LockInputsNeeded =>
        new(
            "lock-inputs",
            new(
                "本计划扣除归属后的限售成本。请填写其波动率和无风险利率；采用评估结果的，请填写董事、高管的单位价值。",
                "This plan deducts for a lock after vesting. Give its volatility and rate or, with a valuer's figures, the officers' unit values."
            )
        );

    public static Problem LockInputsUnused =>
        new(
            "lock-inputs",
            new(
                "限售成本的参数只用于计划规定了该项扣除、且按市场数据估值的情形；董事、高管的单位价值须与评估的单位价值同填。",
                "A lock's inputs are for a plan that deducts for one, valued from the market. The officers' unit values go with a valuer's unit values."
            )
        );

    public static Problem NoOfficerShares =>
        new("lock-inputs", new("请写明其中董事、高管获授的数量。", "Give the officers' part of the grant (lock.officer-shares)."));
}
