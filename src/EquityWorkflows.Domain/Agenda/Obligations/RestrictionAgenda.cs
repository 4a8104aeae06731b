namespace EquityWorkflows.Domain;

/// <summary>Limits that the product cannot enforce, since it does not see trades. They are on the agenda so that people know of them.</summary>
internal static class RestrictionAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. a.Plan.Grants.SelectMany(grant => grant.Tranches.SelectMany(tranche => NoSale(a, grant, tranche))),
            .. OfficersQuarter(a),
            .. OfficersWhoLeft(a),
            .. NoNewPlan(a),
        ];

    /// <summary>
    /// The plan's <c>no-sale-months</c>, from the board's resolution: with 6, a tranche decided on 2023-06-20 is not sold through 2023-12-20.
    /// </summary>
    private static IEnumerable<Obligation> NoSale(PlanAgenda a, Grant grant, Tranche tranche)
    {
        static bool HasPassed(Position position) => position is { Cleared: > 0 } or { Released: > 0 };

        var months = a.Plan.Terms.For(grant.Instrument).NoSaleMonths;
        if (months <= 0 || tranche.DecidedOn?.AddMonths(months) is not { } last || last < a.Today || !HasPassed(grant.Position(tranche: tranche.Id)))
        {
            return [];
        }

        var what = a.Plan.NameOf(grant, tranche) + RestrictionAgendaWords.NoSale;
        var item = Through(a, $"no-sale:{grant.Id}:{tranche.Id}", what, last) with { Clause = a.Plan.Terms.Clause("no-sale") };
        var holders = grant.Holdings.Where(holding => HasPassed(holding.Position(tranche: tranche.Id))).Select(holding => holding.Person);
        return [item, item with { Key = item.Key + ":holders", Owner = Role.Participant, Mails = false, Named = holders.ToHashSet() }];
    }

    /// <summary>By law an officer sells at most 25% of their shares in a year. It is shown in each year in which one is released shares.</summary>
    private static IEnumerable<Obligation> OfficersQuarter(PlanAgenda a)
    {
        var released = a.Plan.Releases.Where(release => release.On.Year == a.Today.Year).SelectMany(release => release.Lines);
        var officers = released.Select(line => line.Person).Where(person => a.Company.Person(person).IsOfficer()).Distinct().ToList();
        if (officers.Count > 0)
        {
            var item = Through(a, $"officers:{a.Today.Year}", RestrictionAgendaWords.OfficersQuarter, new(a.Today.Year, 12, 31));
            yield return item with
            {
                Detail = Text.List(officers.Take(20).Select(a.Company.Who)),
            };
        }
    }

    /// <summary>By law an officer sells nothing for 6 months after leaving: from 2024-03-01, through 2024-09-01.</summary>
    private static IEnumerable<Obligation> OfficersWhoLeft(PlanAgenda a)
    {
        foreach (var (id, departure, _) in a.Plan.Treated.Select(treated => a.Company.Departures[treated.Departure]))
        {
            if (departure.Reason.EndsOffice() && a.Company.PersonOn(departure.Person, departure.On.AddDays(-1)).IsOfficer())
            {
                var item = Through(a, $"officer-left:{id}", RestrictionAgendaWords.OfficerLeft, departure.On.AddMonths(6));
                yield return item with
                {
                    Detail = a.Company.Who(departure.Person),
                };
            }
        }
    }

    private static IEnumerable<Obligation> NoNewPlan(PlanAgenda a)
    {
        if (a.Plan.BarEnds is { } free)
        {
            var item = Through(a, "bar", RestrictionAgendaWords.NoNewPlan, free.AddDays(-1));
            yield return item with
            {
                Detail = a.Plan.End?.DisclosedOn is null ? RestrictionAgendaWords.RunsFromDisclosure : null,
            };
        }
    }

    /// <summary>Its last day is a calendar day, so it is never provisional.</summary>
    private static Obligation Through(PlanAgenda a, string key, Text what, DateOnly last) =>
        a.Item(key, what, Role.Operator, null, last) with
        {
            Informs = true,
            Provisional = false,
        };
}
