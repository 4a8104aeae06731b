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

    public static Problem TotalDisagrees(long total, int people, long stated, CountUnit unit) =>
        new(
            "total-disagrees",
            new(
                $"按记录该日可办理 {Show.Count(total)} {unit.One.Zh}（{people} 人），与填写的 {Show.Count(stated)} {unit.One.Zh}不符。",
                $"The record gives {Show.Count(total)} shares for {people} people on that day, not {Show.Count(stated)}."
            )
        );

    public static Problem NothingToUnlock => new("nothing-to-release", new("本期没有待解除限售的股份。", "No approved shares are waiting in this tranche."));

    public static Problem NothingToVest => new("nothing-to-release", new("本期没有已缴款、待归属的股份。", "No approved shares in this tranche are paid for."));

    public static Problem NothingToExercise =>
        new("nothing-to-release", new("本期没有已申请并缴款的期权。", "No options in this tranche are requested and paid for."));

    public static Problem AwaitsReview =>
        new(
            "awaits-review",
            new(
                "此人其余的权益留至任期考核合格后办理，请先登记考核结果。",
                "The rest of this person's shares wait for the review of their term. Record it first."
            )
        );

    public static Problem NothingKept =>
        new(
            "nothing-kept",
            new(
                "该日此人没有留待任期考核的权益。留存的部分在董事会审议最后一期后才确定。",
                "Nothing of this person's was waiting for a review on that day. What is kept is set aside when the board decides the last tranche."
            )
        );

    public static Problem NotSelfExercise =>
        new(
            "not-self-exercise",
            new(
                "本计划的期权不是自主行权。请按申请、缴款、登记办理。",
                "This plan's options are not exercised through a broker. Record the request, the payment and the issue."
            )
        );

    public static Problem NoExercises => new("no-rows", new("请填写行权记录。", "Give the exercises."));

    public static Problem NoWindow => new("outside-window", new("该日不在此人任何一期的行权期内。", "None of this person's exercise periods covers that day."));

    public static Problem MoreThanHeld(long stated, long left) =>
        new(
            "invalid-quantity",
            new(
                $"行权 {Show.Count(stated)} 份，而该日可行权的为 {Show.Count(left)} 份。",
                $"{Show.Count(stated)} options are stated, and {Show.Count(left)} could be exercised that day."
            )
        );

    public static Problem OtherPrice(decimal stated, decimal price) =>
        new(
            "price-disagrees",
            new(
                $"行权价格为 {Show.Money(stated)} 元，而按记录该日应为 {Show.Money(price)} 元。是否属于另一批授予，或有尚未登记的权益分派？",
                $"The price is {Show.Money(stated)}, and the record gives {Show.Money(price)} for that day. Is it another grant's, or is a distribution not yet recorded?"
            )
        );

    public static Problem OtherExerciseOnRecord(long stated, long known) =>
        new(
            "exercise-on-record",
            new(
                $"该日已登记行权 {Show.Count(known)} 份，而本次为 {Show.Count(stated)} 份。如原记录有误或不全，请冲销后重新导入。",
                $"{Show.Count(known)} options are on record for that day, and this gives {Show.Count(stated)}. If the record is wrong or partial, reverse it and import again."
            )
        );

    public static Problem NotAQuantity => new("invalid-quantity", new("行权数量须大于 0。", "The number of options must be above 0."));
}
