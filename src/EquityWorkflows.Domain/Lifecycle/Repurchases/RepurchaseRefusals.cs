namespace EquityWorkflows.Domain;

internal static class RepurchaseRefusals
{
    public static Problem StepNotNeeded => new("step-not-needed", new("没有需要办理该步骤的回购。", "No repurchase needs this step."));

    public static Problem ChooseRepurchase => new("choose-repurchase", new("有多笔回购，请指明是哪一笔。", "There are several repurchases. Say which."));

    public static Problem InvalidShareCapital =>
        new("invalid-quantity", new("总股本只在完成注销时填写，且须大于 0。", "The share capital goes with the cancellation only, and is above 0."));

    public static Problem RecordFirst(Text step) => new("out-of-order", new($"请先登记：{step.Zh}。", $"Record this first: {step.En}."));

    public static Problem NothingToRepurchase(DateOnly day) =>
        new("nothing-to-repurchase", new($"截至 {day.Iso()} 没有待回购的股份。", $"No shares are waiting to be repurchased on {day.Iso()}."));

    public static Problem MarketPriceNeeded =>
        new(
            "market-price-needed",
            new("部分股份按授予价格与市价孰低回购，请填写市价。", "Some shares go back at the lower of grant and market price. Give the market price.")
        );

    public static Problem PricesDiffer =>
        new(
            "choose-part",
            new(
                "各次授予的价格不同，请逐次提请，或不填已公告的价格。",
                "The grants have different prices. Propose them one at a time, or leave out the published price."
            )
        );

    public static Problem InterestEndNeeded => new("interest-end-needed", new("请填写计息截止日。", "Give the day to which interest runs."));

    public static Problem InterestEndIsFixed =>
        new("interest-end-is-fixed", new("本计划计息至董事会决议日。", "This plan runs interest to the board's resolution."));
}
