namespace EquityWorkflows.Domain;

/// <summary>Limits that the product cannot enforce, since it does not see trades. They are on the agenda so that people know of them.</summary>
internal static class RestrictionAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) => [.. NoSale(a), .. Officers(a), .. Bar(a)];

    private static IEnumerable<Obligation> NoSale(PlanAgenda a) =>
        a
            .Plan.Grants.Where(g => a.Plan.Terms.For(g.Instrument).NoSaleMonths > 0)
            .SelectMany(grant =>
                grant
                    .Tranches.Where(t => t.DecidedOn is not null && grant.Position(tranche: t.Id) is { Cleared: > 0 } or { Released: > 0 })
                    .SelectMany(tranche =>
                    {
                        var last = tranche.DecidedOn!.Value.AddMonths(a.Plan.Terms.For(grant.Instrument).NoSaleMonths);
                        var item = a.Item(
                            $"no-sale:{grant.Id}:{tranche.Id}",
                            a.Plan.NameOf(grant, tranche) + RestrictionAgendaWords.NoSale,
                            Role.Operator,
                            null,
                            last
                        ) with
                        {
                            Informs = true,
                            Provisional = false,
                            Clause = a.Plan.Terms.Clause("no-sale"),
                        };
                        return last < a.Today
                            ? Array.Empty<Obligation>()
                            :
                            [
                                item,
                                item with
                                {
                                    Key = item.Key + ":holders",
                                    Owner = Role.Participant,
                                    Mails = false,
                                    Named = grant
                                        .Holdings.Where(h => h.Position(tranche: tranche.Id) is { Cleared: > 0 } or { Released: > 0 })
                                        .Select(h => h.Person)
                                        .ToHashSet(),
                                },
                            ];
                    })
            );

    private static IEnumerable<Obligation> Officers(PlanAgenda a)
    {
        var officers = a
            .Plan.Releases.Where(r => r.On.Year == a.Today.Year)
            .SelectMany(r => r.Lines)
            .Select(l => l.Person)
            .Where(p => a.Company.Person(p).IsOfficer())
            .Distinct()
            .ToList();
        if (officers.Count > 0)
        {
            yield return a.Item($"officers:{a.Today.Year}", RestrictionAgendaWords.OfficersQuarter, Role.Operator, null, new(a.Today.Year, 12, 31)) with
            {
                Informs = true,
                Provisional = false,
                Detail = Text.List(officers.Take(20).Select(a.Company.Who)),
            };
        }

        var leavers = a
            .Plan.Treated.Select(t => a.Company.Departures[t.Departure])
            .Where(d => d.Departure.Reason > LeaverReason.IneligiblePost && a.Company.PersonOn(d.Departure.Person, d.Departure.On.AddDays(-1)).IsOfficer());
        foreach (var (id, departure, _) in leavers)
        {
            yield return a.Item($"officer-left:{id}", RestrictionAgendaWords.OfficerLeft, Role.Operator, null, departure.On.AddMonths(6)) with
            {
                Informs = true,
                Provisional = false,
                Detail = a.Company.Who(departure.Person),
            };
        }
    }

    private static IEnumerable<Obligation> Bar(PlanAgenda a) =>
        a.Plan.BarEnds is { } free
            ?
            [
                a.Item("bar", RestrictionAgendaWords.NoNewPlan, Role.Operator, null, free.AddDays(-1)) with
                {
                    Informs = true,
                    Detail = a.Plan.End?.DisclosedOn is null ? RestrictionAgendaWords.RunsFromDisclosure : null,
                    Provisional = false,
                },
            ]
            : [];
}
