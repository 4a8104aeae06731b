namespace EquityWorkflows.Domain;

/// <summary>What must hold on the day of a release or an exercise request, for the tranche and then for each person.</summary>
internal sealed class ReleaseRules(Company company, Plan plan, Grant grant, DateOnly day)
{
    private readonly InstrumentTerms terms = plan.Terms.For(grant.Instrument);
    private readonly bool blackout = company.Blackouts(plan).Any(b => b.Covers(day));

    public static ReleaseRules For(Company company, Plan plan, Grant grant, Tranche tranche, DateOnly day, bool tradingDay = true)
    {
        grant.RequireNotVoid();
        Refuse.If(
            tranche.DecidedOn is null || tranche.Approval is null,
            "tranche-not-approved",
            "本期考核结果尚未经董事会审议通过。",
            "The board has not approved this tranche's result."
        );
        var window = plan.Window(grant, tranche, company.Calendar)!;
        Refuse.If(
            !window.Covers(day),
            "outside-window",
            $"{day.Iso()} 不在本期窗口（{window.Opens.Iso()} 至 {window.Closes.Iso()}）内。",
            $"{day.Iso()} is outside the window, {window.Opens.Iso()} to {window.Closes.Iso()}."
        );
        tranche.RequireNotClosed();
        Refuse.IfBefore(day, tranche.DecidedOn.Value, "董事会审议日", "the board's approval");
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
                ? new("blackout", new($"{day.Iso()} 处于敏感期内，不得办理。", $"{day.Iso()} falls in a blackout period."))
            : terms.ServiceMonths > 0 && (person.HiredOn ?? grant.On).AddMonths(terms.ServiceMonths) is var served && day < served
                ? new(
                    "service-too-short",
                    new(
                        $"任职至 {served.Iso()} 才满 {terms.ServiceMonths} 个月。",
                        $"{terms.ServiceMonths} months of service are complete only on {served.Iso()}."
                    )
                )
            : plan.AwaitingCommittee.Any(d => company.Identity(company.Departures[d].Departure.Person) == company.Identity(id))
                ? new("departure-undecided", new("此人的异动尚待薪酬委员会决定。", "The committee has yet to decide on this person's departure."))
            : null;
    }
}
