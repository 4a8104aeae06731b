namespace EquityWorkflows.Domain;

/// <summary>A roster may still list someone who has left. A hire date after their leaving shows that they came back.</summary>
internal static class LeaversOnRosters
{
    /// <summary>For a roster that has just been given: a leaving applies to it too, unless the person was hired again later or is taken to be back.</summary>
    public static Company Apply(Company company, string id, string part, Entry entry)
    {
        var plan = company.Plan(id);
        var left = company.Departures.Values.Where(known => known is { Effective: true, IsRepeat: false }).OrderBy(known => known.Departure.On).ToList();
        var listed = (left.Count == 0 ? [] : plan.Pool(part).Roster).ToLookup(line => company.Identity(line.Id));
        var doubts = new List<Text>();
        foreach (var known in left.Where(known => !known.IdPassedOn && !plan.AwaitingCommittee.Contains(known.Id)))
        {
            var (departure, lines) = (known.Departure, listed[company.Identity(known.Departure.Person)]);
            if (!lines.Any() || lines.Any(line => line.HiredOn > departure.On))
            {
                continue;
            }

            if (DiedBefore(departure, plan))
            {
                plan = StrikeOff(plan, part, known, [.. lines.Select(line => line.Id)]);
            }
            else if (departure.Reason.IsADeath() || !IsTakenToBeBack(known, plan, part, entry))
            {
                plan = Treat(company, plan, part, known, [.. lines.Select(line => line.Id)], entry);
            }
            else if (departure.Reason.EndsEligibility() && !company.CameBack(departure, entry.On))
            {
                doubts.Add(StillListed(company, departure));
            }
        }

        return company.With(plan).WithTask(Text.InShort(doubts) is { } about ? new Duty(DutyKind.CheckPeople, id, entry, about, about.En) : null);
    }

    /// <summary>A newcomer under a leaver's id is not the leaver, on this roster or on any that follows.</summary>
    public static Company PassIdsOn(Company company, IEnumerable<RosterLine> newcomers)
    {
        var ids = newcomers.Select(line => line.Id).ToHashSet();
        var left = company.Departures.Values.Where(known => known.Effective && ids.Contains(known.Departure.Person));
        return company with { Departures = company.Departures.SetItems(left.Select(known => KeyValuePair.Create(known.Id, known with { IdPassedOn = true }))) };
    }

    /// <summary>For a departure that has just taken effect: each plan that began after it and lists the person raises that, or strikes off the dead.</summary>
    public static Company RaiseInLaterPlans(Company company, KnownDeparture known, Entry entry)
    {
        var departure = known.Departure;
        foreach (var plan in company.Plans.Values.Where(plan => departure.On < plan.StartsOn && departure.Reason.EndsEligibility()))
        {
            var lines = plan.Pools.SelectMany(pool => pool.Roster).Where(line => company.Identity(line.Id) == company.Identity(departure.Person));
            List<string> ids = [.. lines.Where(line => !(line.HiredOn > departure.On)).Select(line => line.Id)];
            if (ids.Count > 0)
            {
                company = DiedBefore(departure, plan)
                    ? company.With(plan.Pools.Aggregate(plan, (own, pool) => StrikeOff(own, pool.Id, known, ids)))
                    : company.WithTask(new Duty(DutyKind.CheckPeople, plan.Id, entry, StillListed(company, departure), departure.Person));
            }
        }

        return company;
    }

    private static bool DiedBefore(Departure departure, Plan plan) => departure.Reason.IsADeath() && departure.On < plan.StartsOn;

    /// <summary>The plan's rule for heirs is for its participants, which someone who died before it began never was.</summary>
    private static Plan StrikeOff(Plan plan, string part, KnownDeparture known, List<string> ids) =>
        plan.With(Treatments.StrikeOff(plan.Pool(part), ids, new(known.Id, Treatment.Forfeit, null, known.Entry)));

    /// <summary>A plan that has treated the person already treats this roster the same way.</summary>
    private static Plan Treat(Company company, Plan plan, string part, KnownDeparture known, List<string> ids, Entry entry) =>
        plan.Treated.Find(earlier => earlier.Departure == known.Id) is { } treated
            ? plan.With(Treatments.StrikeOff(plan.Pool(part), ids, treated))
            : DepartureEffects.Treat(company, plan, known, DepartureEffects.RulingOf(company.With(plan), plan, known.Departure), entry);

    private static Text StillListed(Company company, Departure departure) =>
        company.Who(departure.Person) + Text.Plain($" · {departure.On.Iso()} ") + departure.Reason.Name() + LeaverWords.TakenAsBack;

    /// <summary>
    /// They left before the plan began, or a reserve's roster was given with their leaving already on record. That is raised, unless a grant since
    /// bears it out.
    /// </summary>
    private static bool IsTakenToBeBack(KnownDeparture known, Plan plan, string part, Entry roster) =>
        known.Departure.On < plan.StartsOn || (part == ReserveTerms.Id && known.Entry < roster.Number);
}
