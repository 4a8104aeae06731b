namespace EquityWorkflows.Domain;

/// <summary>What the steps of many topics need before they can be taken.</summary>
internal static class Preconditions
{
    /// <returns>The day of their meeting.</returns>
    public static DateOnly RequireApproved(this Plan plan) => plan.ApprovedOn ?? throw Refuse.With(PreconditionRefusals.NotApproved);

    public static void RequireNotEnded(this Plan plan)
    {
        if (plan.End is { } end)
        {
            throw Refuse.With(PreconditionRefusals.PlanEnded(end.On));
        }
    }

    public static void RequireNotVoid(this Grant grant) => Refuse.If(grant.VoidOn is not null, PreconditionRefusals.GrantVoid(grant.VoidOn));

    public static void RequireRegistered(this Grant grant) => Refuse.If(grant.Registers && grant.RegisteredOn is null, PreconditionRefusals.NotRegistered);

    public static void RequireNotClosed(this Tranche tranche) => Refuse.If(tranche.ClosedOn is not null, PreconditionRefusals.TrancheClosed(tranche.ClosedOn));

    /// <summary>管理办法 art. 72: grants and exercises fall on trading days. 2024-02-09 was a working day, and is refused.</summary>
    public static void RequireTradingDay(this Company company, DateOnly day) =>
        Refuse.If(!company.Calendar.IsTradingDay(day), PreconditionRefusals.NotATradingDay(day, company.Calendar.TradingDayOnOrAfter(day)));
}
