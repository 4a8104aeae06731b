namespace EquityWorkflows.Domain;

/// <summary>What must hold on the day of a release or an exercise request, for the tranche and then for each person.</summary>
internal sealed class ReleaseRules(Company company, Plan plan, Grant grant, DateOnly day)
{
    private readonly InstrumentTerms terms = plan.Terms.For(grant.Instrument);
    private readonly bool blackout = company.Blackouts(plan).Any(b => b.Covers(day));

    public static ReleaseRules For(Company company, Plan plan, Grant grant, Tranche tranche, DateOnly day, bool tradingDay = true)
    {
        grant.RequireNotVoid();
        Refuse.If(tranche.DecidedOn is null || tranche.Approval is null, ReleaseRefusals.TrancheNotApproved);
        var window = plan.Window(grant, tranche, company.Calendar)!;
        Refuse.If(!window.Covers(day), ReleaseRefusals.OutsideWindow(day, window.Opens, window.Closes));
        tranche.RequireNotClosed();
        Refuse.IfBefore(day, tranche.DecidedOn.Value, ReleaseWords.BoardsApproval);
        if (tradingDay)
        {
            company.RequireTradingDay(day);
        }

        Differences.RequireDecided(company, [company.Approval(tranche.Approval)]);
        if (grant.Instrument != Instrument.Type1)
        {
            Adjustments.RequirePriceKnown(company, plan, grant);
        }

        return new(company, plan, grant, day);
    }

    public Problem? Bar(string id)
    {
        var person = company.Person(id);
        return blackout && (terms.BlackoutBarsRelease == ReleaseBar.Everyone || (terms.BlackoutBarsRelease == ReleaseBar.Officers && person.IsOfficer()))
                ? BlackoutRefusals.InBlackout(day)
            : terms.ServiceMonths > 0 && (person.HiredOn ?? grant.On).AddMonths(terms.ServiceMonths) is var served && day < served
                ? ReleaseRefusals.ServiceTooShort(served, terms.ServiceMonths)
            : plan.AwaitingCommittee.Any(d => company.Identity(company.Departures[d].Departure.Person) == company.Identity(id))
                ? ReleaseRefusals.DepartureUndecided
            : null;
    }
}
