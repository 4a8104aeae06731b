namespace EquityWorkflows.Domain;

/// <param name="Effective">Its day has come, and every plan has applied its rule or passed it to the committee.</param>
public sealed record KnownDeparture(string Id, Departure Departure, bool Effective = false)
{
    /// <summary>The entry that recorded it.</summary>
    internal long Entry { get; init; }

    /// <summary>A plan passed the holding to an heir whose address is known.</summary>
    internal bool Inherited { get; init; }
}

public sealed partial record Company
{
    public ImmutableSortedDictionary<string, KnownDeparture> Departures { get; init; } = Sorted.Of<KnownDeparture>();
}

public static class Departures
{
    /// <summary>A reason that the plan does not list goes to the committee, with every treatment open to it that the law allows.</summary>
    public static LeaverRule RuleFor(this PlanTerms terms, LeaverReason reason) =>
        terms.Leavers.FirstOrDefault(r => r.Reason == reason)
        ?? new(
            reason,
            reason switch
            {
                LeaverReason.Disqualified => [Treatment.Forfeit, Treatment.ForfeitAtLowerOfMarket],
                LeaverReason.IneligiblePost => [Treatment.Forfeit, Treatment.ForfeitWithInterest, Treatment.ForfeitAtLowerOfMarket],
                _ => Enum.GetValues<Treatment>(),
            }
        );

    internal static void RequireDecided(Company company, Plan plan, DateOnly day) =>
        Refuse.IfAny(
            plan.AwaitingCommittee.Select(id => company.Departures[id].Departure)
                .Where(d => d.On <= day)
                .Select(d => LeaverRefusals.Undecided.At(company.Who(d.Person)))
        );

    /// <summary>The person has no place on a new roster, unless they come back.</summary>
    internal static bool EndsEligibility(LeaverReason reason) => reason is > LeaverReason.Secondment and not LeaverReason.RetiredRehired;

    /// <summary>The earliest departures still to take effect.</summary>
    internal static DeparturesTookEffect? Next(Company company)
    {
        var waiting = company.Departures.Values.Where(d => !d.Effective).ToList();
        if (waiting.Count == 0)
        {
            return null;
        }

        var day = waiting.Min(d => d.Departure.On);
        var effects = waiting.Where(d => d.Departure.On == day).Select(d => new DepartureEffect(d.Id, [.. DepartureEffects.Rulings(company, d.Departure)]));
        return new(day, [.. effects]) { AsksTheBoard = true };
    }

    /// <summary>Whether someone who left had been granted again by a day, and so had come back.</summary>
    internal static bool CameBack(Company company, Departure left, DateOnly by) =>
        company
            .Plans.Values.SelectMany(plan => plan.Grants)
            .Where(grant => grant.On > left.On && grant.On <= by)
            .Any(grant => company.IdsOf(left.Person).Any(id => grant.Holdings.Find(id) is { } holding && !LeftWith(holding, left)));

    // A grant that was made in ignorance of the leaving is forfeited on its own day.
    private static bool LeftWith(Holding holding, Departure left) =>
        holding.Movements.Any(m => m.Cause == Cause.Departure && m.Stamp.On == holding.Movements[0].Stamp.On && m.Stamp.On > left.On);
}

/// <summary>People leave or change post. Each plan applies its own rule on the day, however early or late it is recorded.</summary>
[Named("登记离职或职务变更", "Record leavers or changes of post"), AlsoBy(Role.Hr)]
public sealed record RecordDepartures(IReadOnlyList<Departure> Departures) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Departures.Select(d => $"{d.Person} {d.Reason.Code()}"));
        Refuse.IfRepeated(Departures.Where(d => KnownDepartures.IsAWayOut(d.Reason)).Select(d => $"{d.Person} {d.On.Iso()}"));
        var known = new KnownDepartures(company);
        var fresh = Departures
            .Select(d => d with { HeirEmail = d.HeirEmail is null ? null : Identifiers.RequireEmail(d.HeirEmail) })
            .Where(d => !known.Holds(d))
            .ToList();
        Refuse.IfAny(
            fresh
                .Select(d =>
                    !company.People.ContainsKey(d.Person) ? LeaverRefusals.OnNoRoster.At(company.Who(d.Person))
                    : known.Replaced(d) is { Effective: true } earlier
                        ? LeaverRefusals.AlreadyEffective(earlier.Departure.Reason, earlier.Departure.On).At(company.Who(d.Person))
                    : null
                )
                .OfType<Problem>()
        );
        return fresh.Select((d, i) => new DepartureRecorded(known.Replaced(d)?.Id ?? $"d{context.NextNumber + i}", d) { Doubts = known.Doubts(d) });
    }
}

[Named("激励对象异动已登记", "Departure recorded")]
public sealed record DepartureRecorded(string Id, Departure Departure) : LedgerEvent
{
    /// <summary>What an operator should check about the heir's address, or about another leaving of the same person.</summary>
    public Text? Doubts { get; init; }

    // A change of post that is recorded takes the place of the one that was read from an edit.
    internal override bool ChangesThePast(Company company, Entry entry) => Departure.Reason == LeaverReason.IneligiblePost;

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Departures = company.Departures.SetItem(Id, new(Id, Departure) { Entry = entry.Number }),
        };

    // An heir's address is no older than its entry, so it outlasts what was typed between the death and then.
    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Departure.HeirEmail is null && Doubts is null
            ? []
            :
            [
                Moment.Step(entry.On, entry, company =>
                    DepartureEffects.PassToHeir(company, Id).Oblige(Identities.Task(company, Departure.Person, entry, Doubts))
                ),
            ];

    internal override void RequireBasis(Company company) => company.Person(Departure.Person);
}
