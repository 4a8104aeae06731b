namespace EquityWorkflows.Domain;

public static class Timetables
{
    /// <summary>
    /// For all of a plan that time can still take away, soonest first. An undisclosed material event is left out: it may end any day, or have
    /// ended without anyone recording it, and these days go to people who must not learn of it.
    /// </summary>
    public static IReadOnlyList<Timetable> Of(Company company, Plan plan, DateOnly today)
    {
        if (plan.End is not null || plan.ApprovedOn is not { } approved)
        {
            return [];
        }

        var known = company.WithoutInsideInformation(today);
        var workBack = new WorkBack(known, plan);
        var tranches = plan.Grants.SelectMany(grant =>
            grant.Tranches.SelectMany(tranche => new TrancheTimetable(known, plan, grant, tranche, workBack, today).Each())
        );
        return
        [
            .. new GrantTimetables(known, plan, workBack)
                .Each(approved, today)
                .Concat(tranches)
                .OrderBy(timetable => timetable.LastUsableDay)
                .ThenBy(timetable => timetable.StartBy),
        ];
    }

    /// <summary>The plan's own, and then those of everyone who is to leave.</summary>
    internal static List<Timetable> WithLeavers(Company company, Plan plan, DateOnly today) =>
        [.. Of(company, plan, today), .. ComingLeavers(company).SelectMany(day => OfLeavers(company, plan, [.. day], today))];

    /// <summary>Those of the tranche that these figures decide, if they decide one.</summary>
    internal static IEnumerable<Timetable> About(Company company, string plan, Figures figures, DateOnly today) =>
        figures is TrancheFigures ? Of(company, company.Plan(plan), today).Where(own => own.IsDecidedBy(figures)) : [];

    internal static IEnumerable<IGrouping<DateOnly, KnownDeparture>> ComingLeavers(Company company) =>
        company.Departures.Values.Where(known => !known.Effective).GroupBy(known => known.Departure.On);

    /// <summary>For what those who are to leave on one day could still take from each open window.</summary>
    internal static IEnumerable<Timetable> OfLeavers(Company company, Plan plan, IReadOnlyList<KnownDeparture> leavers, DateOnly today)
    {
        var known = company.WithoutInsideInformation(today);
        var workBack = new WorkBack(known, plan);
        return plan.Grants.SelectMany(grant => grant.Tranches.SelectMany(t => new TrancheTimetable(known, plan, grant, t, workBack, today).OfLeavers(leavers)));
    }

    /// <summary>Nobody can act on a resolution before it is recorded, so the time that is left counts from then.</summary>
    internal static DateOnly ActedOnFrom(Company company, string approval, DateOnly day) => ChinaTime.Later(day, company.Approval(approval).RecordedOn ?? day);

    /// <summary>From the holders' money to the registrar's entry. Capital is verified unless the company has switched that off.</summary>
    internal static IEnumerable<Leeway> ToTheRegistrar(Company company, Leeway? payment, string capitalCheck)
    {
        var lead = company.LeadTimes;
        if (payment is not null)
        {
            yield return payment;
        }

        if (payment is not null && company.Keeps(Formality.CapitalCheck))
        {
            yield return new(Leg.CapitalCheck, lead.CapitalCheck, payment.DoneOn is null ? null : company.DoneOn(capitalCheck));
        }

        yield return new(Leg.Exchange, payment is null ? lead.Announcement : 0);
        yield return new(Leg.Registrar, lead.Exchange);
    }
}
