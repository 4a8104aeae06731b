namespace EquityWorkflows.Domain;

/// <summary>How a plan treated a departure, and by which entry.</summary>
public sealed record Treated(string Departure, Treatment Treatment, decimal? Keep, long Entry);

public sealed partial record Plan
{
    public ImmutableList<Treated> Treated { get; init; } = [];

    /// <summary>The ids of the departures on which the committee has yet to choose.</summary>
    public ImmutableList<string> AwaitingCommittee { get; init; } = [];

    /// <summary>The committee's choices, by departure.</summary>
    internal ImmutableDictionary<string, Treated> Chosen { get; init; } = [];

    /// <summary>Those whose personal rating no longer counts, and since when.</summary>
    public ImmutableDictionary<string, DateOnly> Unrated { get; init; } = [];

    internal bool HasUnreleased(string person) =>
        Grants.Any(g => g.Holdings.Find(person)?.Lots.Any(l => l.Locked + l.Cleared > 0) == true) || Pools.Any(p => p.Roster.Any(l => l.Id == person));
}

public static class Treatments
{
    /// <summary>Null for a treatment that does not forfeit everything.</summary>
    public static RepurchaseBasis? Basis(this Treatment treatment) =>
        treatment switch
        {
            Treatment.Forfeit => RepurchaseBasis.Price,
            Treatment.ForfeitWithInterest => RepurchaseBasis.PriceWithInterest,
            Treatment.ForfeitAtLowerOfMarket => RepurchaseBasis.LowerOfMarket,
            _ => null,
        };

    /// <summary>What type 1 stock is bought back at, also where only part of it is.</summary>
    internal static RepurchaseBasis PriceBasis(this Treatment treatment) =>
        treatment.Basis() ?? (treatment == Treatment.Reduce ? RepurchaseBasis.Price : RepurchaseBasis.PriceWithInterest);

    /// <param name="ids">All the ids of one person.</param>
    internal static Plan Apply(Plan plan, IReadOnlyList<string> ids, DateOnly on, Treated treated)
    {
        var isUnrated = treated.Treatment is Treatment.ContinueWithoutRating or Treatment.NextTrancheOnly;
        var unrated = ids.Where(id => isUnrated && !plan.Unrated.ContainsKey(id)).Select(id => KeyValuePair.Create(id, on));
        Holding Rated(Holding holding) => isUnrated ? holding with { UnratedSince = holding.UnratedSince ?? on } : holding;
        Grant Treated(Grant grant) =>
            ids.Where(id => grant.Holdings.Find(id) is not null)
                .Aggregate(grant, (g, id) => g.With(id, holding => Treat(plan, g, Rated(holding), treated, new(on, treated.Entry))));
        return plan with
        {
            Treated = plan.Treated.Add(treated),
            Unrated = plan.Unrated.AddRange(unrated),
            Pools = plan.Pools.ConvertAll(pool => Strike(pool, ids, treated)),
            Grants = plan.Grants.ConvertAll(Treated),
        };
    }

    /// <summary>Takes a leaver off a roster, or reduces their line.</summary>
    internal static Pool Strike(Pool pool, IReadOnlyList<string> ids, Treated treated)
    {
        if (treated.Treatment == Treatment.Continue || !pool.Roster.Any(line => ids.Contains(line.Id)))
        {
            return pool;
        }

        if (treated.Treatment == Treatment.ContinueWithoutRating)
        {
            return pool with { Unrated = pool.Unrated.AddRange(ids) };
        }

        var lines = pool.Roster.Select(line => ids.Contains(line.Id) ? line with { Shares = Rounding.Whole(line.Shares * (treated.Keep ?? 0)) } : line);
        var own = pool.Roster.Where(line => ids.Contains(line.Id));
        return pool.WithRoster([.. lines.Where(line => line.Shares > 0)]) with
        {
            Struck = pool.Struck.Add(treated),
            BeforeStriking = pool.BeforeStriking.SetItems(own.Select(line => KeyValuePair.Create(line.Id, line.Shares))),
        };
    }

    private static Holding Treat(Plan plan, Grant grant, Holding holding, Treated treated, Stamp stamp)
    {
        var forfeiture = Forfeiture.Of(grant, Cause.Departure, treated.Treatment.PriceBasis(), stamp);

        // The first tranche with anything unreleased, even one that the board has approved.
        var next = holding.Lots.Where(l => l.Locked + l.Cleared > 0).Select(l => l.Tranche).FirstOrDefault();
        return treated.Treatment switch
        {
            Treatment.Continue or Treatment.ContinueWithoutRating => holding,
            Treatment.Reduce => forfeiture.Leave(holding, Rounding.Whole(holding.Locked * (treated.Keep ?? 0)), plan.Cutter(grant)),
            Treatment.NextTrancheOnly => forfeiture.TakeAll(holding, tranche => tranche != next),
            _ => forfeiture.TakeAll(holding, _ => true),
        };
    }
}

/// <summary>The committee's choice among the treatments that the plan allows.</summary>
/// <param name="Keep">For a reduction, the fraction of the undecided shares that the person keeps.</param>
[Named("登记薪酬委员会对异动的决定", "Record the committee's choice for a leaver")]
public sealed record DecideDeparture(string Plan, string Person, Treatment Treatment, decimal? Keep = null, Resolution? Resolution = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution?.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        bool IsTheirs(KnownDeparture known) => company.Identity(known.Departure.Person) == company.Identity(Person);
        if (plan.AwaitingCommittee.Select(id => company.Departures[id]).FirstOrDefault(IsTheirs) is not { } known)
        {
            return plan.Treated.Any(t => IsTheirs(company.Departures[t.Departure]) && (t.Treatment, t.Keep) == (Treatment, Keep))
                ? []
                : throw Refuse.With(LeaverRefusals.NothingToDecide);
        }

        var allowed = plan.Terms.RuleFor(known.Departure.Reason).Treatments;
        var names = Text.Join("、", "; ", allowed.Select(t => t.Name()));
        Refuse.If(!allowed.Contains(Treatment), LeaverRefusals.TreatmentNotAllowed(names));
        Refuse.If(Treatment == Treatment.Reduce ? Keep is not (> 0 and < 1) : Keep is not null, LeaverRefusals.InvalidReduction);
        return [new DepartureDecided(Plan, known.Id, Treatment, Keep, Resolution?.Check(company, context) ?? context.Today, Resolution)];
    }
}

[Named("异动处理已决定", "Departure decided")]
public sealed record DepartureDecided(string Plan, string Departure, Treatment Treatment, decimal? Keep, DateOnly On, Resolution? Resolution)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p with { Chosen = p.Chosen.SetItem(Departure, new(Departure, Treatment, Keep, entry.Number)) });

    // A change of post that was read from an edit gives way to a recorded one, and the committee is then asked about that.
    internal override void RequireBasis(Company company) =>
        Refuse.UnlessStill(company.Departures.ContainsKey(Departure) || DepartureEffects.IsFromAnEdit(Departure));
}
