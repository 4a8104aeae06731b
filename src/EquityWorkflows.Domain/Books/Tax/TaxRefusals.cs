namespace EquityWorkflows.Domain;

internal static class TaxRefusals
{
    public static Problem InvalidClose =>
        new("invalid-close", new("收盘价须大于 0，且日期须为已过去的交易日。", "A close must be above 0, on a trading day that has come."));

    public static Problem NothingToFile =>
        new("nothing-to-file", new("该月没有解除限售、归属或行权。", "Nothing was unlocked, vested or exercised in that month."));

    public static Problem AlreadyFiled =>
        new("already-recorded", new("该月已登记申报。如有误，请冲销该记录。", "That month's filing is recorded. If it is wrong, reverse the entry."));

    public static Problem ReliefEnded(DateOnly reliefEnds) =>
        new(
            "relief-ended",
            new(
                $"递延纳税政策至 {reliefEnds.Iso()} 止。如已延续，请先更新个人所得税规则。",
                $"Deferral ends on {reliefEnds.Iso()}. If it was extended, set the tax rules first."
            )
        );

    public static Problem CloseNeeded(DateOnly day) =>
        new(
            "close-needed",
            new($"缺少 {day.Iso()} 的收盘价，无法计算税额。请先登记。", $"The tax cannot be worked out without the close of {day.Iso()}. Record it first.")
        );

    public static Problem ChooseMonth => new("choose-month", new("请填写月份或激励对象。", "Give the month, or the person."));

    public static Problem NothingDeferred => new("nothing-deferred", new("没有相应的递延税款。", "No such tax is deferred."));

    public static Problem InvalidYear => new("invalid-tax-rules", new("请填写四位数的年度。", "Give the year in four digits."));

    public static Problem InvalidBands =>
        new(
            "invalid-tax-rules",
            new("税率表须从 0 起逐级递增，税率在 0 与 100% 之间。", "The bands must start at 0 and rise, each with a rate between 0 and 100%.")
        );

    public static Problem InvalidTerms =>
        new("invalid-tax-rules", new("递延期限为 0 至 120 个月，申报日为 1 至 28 日。", "Deferral is 0 to 120 months, and the filing day 1 to 28."));
}
