namespace EquityWorkflows.Domain;

/// <summary>The money for a grant of type 1 stock, until it is registered.</summary>
internal static class GrantPaymentAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a, Grant grant)
    {
        var owing = grant is { PayBy: not null, RegisteredOn: null } ? grant.Holdings.Where(holding => grant.Owed(holding) > 0).ToList() : [];
        if (owing.Count == 0)
        {
            return [];
        }

        var toppingUp = a.Today > grant.PayBy ? owing.FindAll(holding => AmountsDue.Late(grant, holding) > 0) : [];
        var (call, topUp) = (CallToPay(a, grant, owing), CallToTopUp(a, grant, toppingUp));
        var first = toppingUp.Count == owing.Count ? topUp : call;
        var record = a.Item($"payments:{grant.Id}", a.Plan.NameOf(grant) + GrantAgendaWords.RecordPayments, Role.Finance, grant.On, first.Due) with
        {
            ActBy = first.ActBy,
            Detail = GrantAgendaWords.NotPaidInFull(owing.Count),
            IfMissed = first.IfMissed,
            Act = a.Act<RecordPayments>(("grant", grant.Id)),
        };
        return [call, topUp, record];
    }

    private static Obligation CallToPay(PlanAgenda a, Grant grant, List<Holding> holders) =>
        Call(a, grant, "pay", holders, grant.PayBy) with
        {
            ActBy = GrantAgenda.TimetableOf(a, grant)?.By(Leg.Payment) ?? grant.PayBy,
            IfMissed = GrantAgendaWords.UnpaidIsWaived,
        };

    /// <summary>What an ex-date added to a payment that was made in time is still taken after the day to pay.</summary>
    private static Obligation CallToTopUp(PlanAgenda a, Grant grant, List<Holding> holders) =>
        Call(a, grant, "top-up", holders, GrantAgenda.CompleteBy(a, grant)) with
        {
            ActBy = GrantAgenda.TimetableOf(a, grant)?.By(Leg.Payment),
        };

    private static Obligation Call(PlanAgenda a, Grant grant, string key, List<Holding> holders, DateOnly? due) =>
        a.Item($"{key}:{grant.Id}", a.Plan.NameOf(grant) + GrantAgendaWords.Pay, Role.Participant, grant.On, due) with
        {
            Named = holders.Select(holding => holding.Person).Where(person => !a.IsBoundToLose(person, TreatmentKinds.ForfeitsAll)).ToHashSet(),
            PaysFor = (grant.Id, null),
            Informs = true,
        };
}
