using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <param name="Treatment">Null where the committee chooses.</param>
public sealed record Ruling(string Plan, Treatment? Treatment, bool Clawback, bool Heirs);

/// <param name="Rulings">Those of the plans that were on record at the time. Each plan applies its own rule, including one that is joined later.</param>
public sealed record DepartureEffect(string Departure, IReadOnlyList<Ruling> Rulings);

[Named("激励对象异动已生效", "Departures took effect")]
public sealed record DeparturesTookEffect(DateOnly On, IReadOnlyList<DepartureEffect> Effects) : LedgerEvent, IDated
{
    /// <summary>Cancelled options and lapsed type 2 stock go to the board. Null in earlier releases' entries, whose steps are long past.</summary>
    [JsonInclude]
    internal bool? AsksTheBoard { get; init; }

    [JsonInclude]
    internal IReadOnlyList<GivenAddress>? YieldsTo { get; init; }

    internal override Phase? When => Phase.Departure;

    // One of several may have been reversed since; the others stand.
    internal override Company Apply(Company company, Entry entry)
    {
        var standing = Effects.Select(e => company.Departures.GetValueOrDefault(e.Departure)).OfType<KnownDeparture>().Where(d => d.Departure.On == On);
        var after = standing.Aggregate(company, (state, known) => DepartureEffects.Apply(state, known, entry));
        return AsksTheBoard == true ? DepartureEffects.AskTheBoard(company, after, entry) : after;
    }
}

/// <summary>What a departure does to each plan that had begun by its day.</summary>
internal static class DepartureEffects
{
    private const string FromAnEdit = "post";

    public static bool IsFromAnEdit(string departure) => departure.StartsWith(FromAnEdit, StringComparison.Ordinal);

    public static IEnumerable<Ruling> Rulings(Company company, Departure departure) =>
        company
            .Plans.Values.Where(plan => departure.On >= plan.StartsOn && company.IdsOf(departure.Person).Any(plan.Includes))
            .Select(plan => RulingOf(company, plan, departure));

    public static Company Apply(Company company, KnownDeparture known, Entry entry)
    {
        var (departure, rulings) = (known.Departure, Rulings(company, known.Departure).ToList());
        known = known with { Effective = true, Inherited = departure.HeirEmail is not null && rulings.Any(r => r.Heirs) };
        company = company with { Departures = company.Departures.SetItem(known.Id, known) };
        foreach (var ruling in rulings)
        {
            var plan = company.Plan(ruling.Plan);
            var gained = plan.Grants.Any(g => company.IdsOf(departure.Person).Any(id => g.Holdings.Find(id)?.Position().Released > 0));
            Duty Task(DutyKind kind) => new(kind, plan.Id, entry, company.Who(departure.Person), departure.Person);
            company = company
                .With(Treat(company, plan, known, ruling, entry))
                .Oblige(ruling.Clawback && gained ? Task(DutyKind.Clawback) : null)
                .Oblige(ruling.Heirs && departure.Heir is null ? Task(DutyKind.FindHeirs) : null);
        }

        foreach (var plan in company.Plans.Values.Where(plan => departure.On < plan.StartsOn && Departures.EndsEligibility(departure.Reason)))
        {
            var lines = plan.Pools.SelectMany(pool => pool.Roster).Where(line => company.Identity(line.Id) == company.Identity(departure.Person));
            var task = new Duty(DutyKind.CheckPeople, plan.Id, entry, StillListed(company, departure), departure.Person);
            company = company.Oblige(lines.Any(line => !(line.HiredOn > departure.On)) ? task : null);
        }

        return PassToHeir(company, known.Id);
    }

    /// <summary>The heir takes over the page and the mail.</summary>
    public static Company PassToHeir(Company company, string departure) =>
        company.Departures.GetValueOrDefault(departure) is { Inherited: true, Departure: var death } && company.People.TryGetValue(death.Person, out var person)
            ? company.With([person with { Email = death.HeirEmail }], new(company.Reached.Day, company.Departures[departure].Entry))
            : company;

    /// <summary>An edit made someone a supervisor or an independent director. It counts unless that change is recorded as a departure too.</summary>
    public static Company OfBarredPost(Company company, string person, Entry entry)
    {
        var recorded = company.Departures.Values.Where(d => d.Departure.Reason == LeaverReason.IneligiblePost && !IsFromAnEdit(d.Id));
        if (recorded.Any(d => company.Identity(d.Departure.Person) == company.Identity(person) && !Departures.CameBack(company, d.Departure, entry.On)))
        {
            return company;
        }

        var known = new KnownDeparture($"{FromAnEdit}{entry.Number}", new(person, LeaverReason.IneligiblePost, entry.On)) { Entry = entry.Number };
        return AskTheBoard(company, Apply(company, known, entry), entry);
    }

    /// <summary>
    /// A roster may still list someone who has left since the plan began, and their leaving applies to it too. They have come back if they were
    /// hired again later, or if a reserve's roster was given with their leaving already on record. That case is raised, and so is
    /// someone who left before the plan began.
    /// </summary>
    public static Company OnRoster(Company company, string id, string part, Entry entry)
    {
        var plan = company.Plan(id);
        var left = company.Departures.Values.Where(d => d.Effective).OrderBy(d => d.Departure.On).ToList();
        var listed = (left.Count == 0 ? [] : plan.Pool(part).Roster).ToLookup(line => company.Identity(line.Id));
        var doubts = new List<Text>();
        foreach (var known in left.Where(d => !plan.AwaitingCommittee.Contains(d.Id)))
        {
            var (departure, lines) = (known.Departure, listed[company.Identity(known.Departure.Person)]);
            if (!lines.Any() || lines.Any(line => line.HiredOn > departure.On))
            {
                continue;
            }

            if (departure.On < plan.StartsOn || (part == ReserveTerms.Id && known.Entry < entry.Number))
            {
                var isGone = Departures.EndsEligibility(departure.Reason) && !Departures.CameBack(company, departure, entry.On);
                doubts.AddRange(isGone ? [StillListed(company, departure)] : []);
                continue;
            }

            plan = plan.Treated.Find(t => t.Departure == known.Id) is { } treated
                ? plan.With(Treatments.Strike(plan.Pool(part), [.. lines.Select(line => line.Id)], treated))
                : Treat(company, plan, known, RulingOf(company.With(plan), plan, departure), entry);
        }

        return company.With(plan).Oblige(Identities.InShort(doubts) is { } about ? new Duty(DutyKind.CheckPeople, id, entry, about, about.En) : null);
    }

    /// <summary>One task for each plan in which options were cancelled or type 2 stock lapsed between the two states.</summary>
    public static Company AskTheBoard(Company before, Company after, Entry entry)
    {
        foreach (var plan in after.Plans.Values.Where(plan => !ReferenceEquals(plan, before.Plan(plan.Id))))
        {
            var cancelled = plan
                .Grants.Where(g => g.Instrument != Instrument.Type1)
                .Select(g => (g.Instrument, Shares: g.Position().Cancelled - before.Plan(plan.Id).Grant(g.Id).Position().Cancelled))
                .Where(g => g.Shares > 0)
                .ToList();
            var kind = cancelled.Any(g => g.Instrument == Instrument.Option) ? DutyKind.ResolveCancellation : DutyKind.ResolveLapse;
            var about = LeaverWords.ForfeitedOn(entry.On);
            after = after.Oblige(cancelled.Count == 0 ? null : new Duty(kind, plan.Id, entry, about));
        }

        return after;
    }

    private static Text StillListed(Company company, Departure departure) =>
        company.Who(departure.Person) + Text.Plain($" · {departure.On.Iso()} ") + departure.Reason.Name() + LeaverWords.TakenAsBack;

    private static Ruling RulingOf(Company company, Plan plan, Departure departure)
    {
        var (rule, ids) = (plan.Terms.RuleFor(departure.Reason), company.IdsOf(departure.Person).ToList());
        var holds = ids.Any(plan.HasUnreleased);
        var isOwed = ids.Any(id => plan.Grants.Any(g => g.Holdings.Find(id)?.Forfeits.IsEmpty == false));
        Treatment? treatment =
            rule.Treatments is [not Treatment.Reduce and var only] ? only
            : holds ? null
            : Treatment.Continue;
        return new(plan.Id, treatment, rule.Clawback, rule.Heirs && (holds || isOwed));
    }

    // The committee's choice counts from the day of leaving, whenever it was made.
    private static Plan Treat(Company company, Plan plan, KnownDeparture known, Ruling ruling, Entry entry)
    {
        var learnt = Math.Max(entry.Number, known.Entry);
        var treated = plan.Chosen.GetValueOrDefault(known.Id) ?? (ruling.Treatment is { } only ? new Treated(known.Id, only, null, learnt) : null);
        return treated is null
            ? plan with
            {
                AwaitingCommittee = plan.AwaitingCommittee.Add(known.Id),
            }
            : Treatments.Apply(plan, [.. company.IdsOf(known.Departure.Person)], known.Departure.On, treated);
    }
}
