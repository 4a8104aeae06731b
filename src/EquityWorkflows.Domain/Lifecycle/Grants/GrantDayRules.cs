namespace EquityWorkflows.Domain;

/// <summary>What makes a day a lawful grant date.</summary>
internal static class GrantDayRules
{
    public static void Require(Company company, Plan plan, Pool pool, Instrument instrument, DateOnly day, DateOnly? payBy, Tolerance tolerance)
    {
        var approved = plan.RequireApproved();
        plan.RequireNotEnded();
        RequireCountStarted(plan, day);
        if (pool.IsReserve)
        {
            Reserve.RequireInTime(approved, day);
        }

        Refuse.If(pool.Shares == 0, GrantRefusals.NothingToGrant);
        GrantWindow.RequireWithin(company, plan, pool.Id, pool.Rounds + 1, day);
        tolerance.Check(() => company.RequireTradingDay(day));
        tolerance.Check(() => RequireNoBlackout(company, plan, instrument, day));
        if (instrument == Instrument.Type1)
        {
            RequirePaymentInTime(company, plan, pool, day, payBy);
        }
    }

    /// <summary>
    /// 管理办法 art. 42: nothing is granted before the vote or, where the plan has grant conditions, before they are met. That day itself will do.
    /// </summary>
    private static void RequireCountStarted(Plan plan, DateOnly day)
    {
        var start = plan.CountStartsOn ?? throw Refuse.With(SixtyDaysRefusals.ConditionsNotMet);
        Refuse.IfBefore(day, start, SixtyDaysWords.CountStarts);
    }

    /// <summary>
    /// 管理办法 art. 16, for the instruments that the plan applies it to. Under the 2024 rules an annual report on 2025-04-25 closes 04-10 to 04-24.
    /// The refusal says nothing of the cause, which may be inside information.
    /// </summary>
    private static void RequireNoBlackout(Company company, Plan plan, Instrument instrument, DateOnly day) =>
        Refuse.If(plan.Terms.For(instrument).BlackoutBarsGrant && company.IsInBlackout(plan, day), BlackoutRefusals.InBlackout(day));

    /// <summary>Type 1 stock is paid for before it is registered, so the last day to pay lies between the grant and the end of the 60 days.</summary>
    private static void RequirePaymentInTime(Company company, Plan plan, Pool pool, DateOnly grantDay, DateOnly? payBy)
    {
        Refuse.If(payBy is null, GrantRefusals.PayByNeeded);
        Refuse.IfBefore(payBy.Value, grantDay, RecordWords.GrantDate);
        GrantWindow.RequireWithin(company, plan, pool.Id, pool.Rounds + 1, payBy.Value);
    }
}
