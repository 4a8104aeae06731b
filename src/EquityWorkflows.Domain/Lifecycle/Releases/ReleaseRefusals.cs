namespace EquityWorkflows.Domain;

internal static class ReleaseRefusals
{
    public static Problem NotOptions => new("not-options", new("只有股票期权可以行权。", "Only options are exercised."));

    public static Problem MoreThanLeft(long left) =>
        new("invalid-quantity", new($"本期还可申请 {Show.Count(left)} 份。", $"{Show.Count(left)} options of this tranche can still be requested."));

    public static Problem TrancheNotApproved =>
        new("tranche-not-approved", new("本期考核结果尚未经董事会审议通过。", "The board has not approved this tranche's result."));

    public static Problem OutsideWindow(DateOnly day, DateOnly opens, DateOnly closes) =>
        new(
            "outside-window",
            new($"{day.Iso()} 不在本期窗口（{opens.Iso()} 至 {closes.Iso()}）内。", $"{day.Iso()} is outside the window, {opens.Iso()} to {closes.Iso()}.")
        );

    public static Problem ServiceTooShort(DateOnly served, int serviceMonths) =>
        new(
            "service-too-short",
            new($"任职至 {served.Iso()} 才满 {serviceMonths} 个月。", $"{serviceMonths} months of service are complete only on {served.Iso()}.")
        );

    public static Problem DepartureUndecided =>
        new("departure-undecided", new("此人的异动尚待薪酬委员会决定。", "The committee has yet to decide on this person's departure."));

    public static Problem TotalDisagrees(long total, int people, long stated) =>
        new(
            "total-disagrees",
            new(
                $"按记录该日可办理 {Show.Count(total)} 股（{people} 人），与填写的 {Show.Count(stated)} 股不符。",
                $"The record gives {Show.Count(total)} shares for {people} people on that day, not {Show.Count(stated)}."
            )
        );

    public static Problem NothingToUnlock => new("nothing-to-release", new("本期没有待解除限售的股份。", "No approved shares are waiting in this tranche."));

    public static Problem NothingToVest => new("nothing-to-release", new("本期没有已缴款、待归属的股份。", "No approved shares in this tranche are paid for."));

    public static Problem NothingToExercise =>
        new("nothing-to-release", new("本期没有已申请并缴款的期权。", "No options in this tranche are requested and paid for."));
}
