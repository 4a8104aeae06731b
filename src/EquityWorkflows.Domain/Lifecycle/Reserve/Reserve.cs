namespace EquityWorkflows.Domain;

/// <summary>管理办法 art. 15: the reserve is granted within 12 months of the vote, or lapses.</summary>
public static class Reserve
{
    /// <summary>The anniversary of the meeting, included, since the count starts the day after it.</summary>
    public static DateOnly LastDay(DateOnly approvedOn) => approvedOn.AddMonths(12);

    /// <summary>The last trading day by then on which no blackout bars the grant. A material event with no end is left out, since it may end any day.</summary>
    public static DateOnly LastGrantDay(Company company, Plan plan, DateOnly approvedOn)
    {
        var isBarred = plan.Terms.Reserve?.Instruments.Any(instrument => plan.Terms.For(instrument).BlackoutBarsGrant) == true;
        return new WorkBack(company, plan).LastUsable(LastDay(approvedOn), isBarred);
    }

    /// <summary>Approved on 2022-05-30, the last day is 2023-05-30.</summary>
    internal static void RequireInTime(DateOnly approvedOn, DateOnly grantDay) =>
        Refuse.If(grantDay > LastDay(approvedOn), ReserveRefusals.Lapsed(LastDay(approvedOn)));

    /// <summary>What happens on the day after the last. Null if nothing is left to lapse.</summary>
    internal static ReserveLapsed? Lapse(Plan plan) =>
        plan.ApprovedOn is { } approved && plan.Pools.Find(p => p.IsReserve) is { Shares: > 0 } ? new(plan.Id, LastDay(approved).AddDays(1)) : null;
}

[Named("预留权益已失效", "Reserve lapsed")]
public sealed record ReserveLapsed(string Plan, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(Equals(Reserve.Lapse(plan)));
        return company
            .With(plan.With(plan.Pool(ReserveTerms.Id).Lapse()))
            .WithTask(new Duty(DutyKind.Announce, Plan, entry, Names.Of(GetType())) { Papers = StepIds.ReserveLapse });
    }
}
