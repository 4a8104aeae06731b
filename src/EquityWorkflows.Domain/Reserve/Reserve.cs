namespace EquityWorkflows.Domain;

/// <summary>The reserve must be granted within 12 months of approval.</summary>
public static class Reserve
{
    /// <summary>The anniversary of the meeting, included, since the count starts the day after it.</summary>
    public static DateOnly LastDay(DateOnly approvedOn) => approvedOn.AddMonths(12);

    internal static ReserveLapsed? Lapse(Plan plan) =>
        plan.ApprovedOn is { } approved && plan.Pools.Find(p => p.IsReserve) is { Shares: > 0 } ? new(plan.Id, LastDay(approved).AddDays(1)) : null;
}

[Named("预留权益已失效", "Reserve lapsed")]
public sealed record ReserveLapsed(string Plan, DateOnly On) : LedgerEvent, ILapse
{
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        plan.RequireApproved();
        return company.With(plan.With(plan.Pool(ReserveTerms.Id).Lapse())).Oblige(new Duty(DutyKind.Announce, Plan, entry, Names.Of(GetType())));
    }
}
