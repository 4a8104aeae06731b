namespace EquityWorkflows.Domain;

internal static class DistributionRefusals
{
    public static Problem AdjustmentPending(string? exDate) =>
        new("adjustment-pending", new($"须先审议 {exDate} 除权除息所需的调整。", $"The adjustment for the ex-date {exDate} must be approved first."));

    public static Problem PriceAwaitsTheBoard(DateOnly exDate) =>
        new(
            "adjustment-pending",
            new(
                $"{exDate.Iso()} 除权除息后的价格尚待公司董事会确定，确定后即可办理。",
                $"The company's board has yet to fix the price after the ex-date {exDate.Iso()}. This can be done once it has."
            )
        );

    public static Problem NothingToAdjust(DateOnly exDate) =>
        new("nothing-to-adjust", new($"本计划没有 {exDate.Iso()} 的待调整事项。", $"This plan has nothing to adjust for {exDate.Iso()}."));

    public static Problem PartNotTouched(string? part) => new("not-found", new($"本次调整不涉及“{part}”。", $"This adjustment does not touch \"{part}\"."));

    public static Problem ChoosePart =>
        new(
            "choose-part",
            new("各部分价格不同，请指明已公告的价格属于哪一部分。", "The parts have different prices. Say which one the published price is for.")
        );

    public static Problem NothingHappens =>
        new(
            "invalid-action",
            new(
                "请填写派息、送转、缩股或配股。增发不作调整，只需登记总股本。",
                "Give a dividend, bonus, consolidation or rights issue. A new issue adjusts nothing; record the share capital instead."
            )
        );
}
