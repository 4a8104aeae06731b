namespace EquityWorkflows.Domain;

/// <summary>How a plan treated a departure, and by which entry.</summary>
public sealed record Treated(string Departure, Treatment Treatment, decimal? Keep, long Entry);

public sealed partial record Plan
{
    public ImmutableList<Treated> Treated { get; init; } = [];

    /// <summary>The ids of the departures on which the committee has yet to choose.</summary>
    public ImmutableList<string> AwaitingCommittee { get; init; } = [];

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

    /// <summary>The first tranche with anything unreleased when <paramref name="day"/> began, even one that the board had approved.</summary>
    internal static string? NextTranche(Holding holding, DateOnly day) =>
        holding
            .Lots.Where(l =>
                l.Locked + l.Cleared > 0 || holding.Movements.Any(m => m.Tranche == l.Tranche && m.Stamp.On >= day && m.From is Bucket.Locked or Bucket.Cleared)
            )
            .Select(l => l.Tranche)
            .FirstOrDefault();

    internal static Plan Apply(Plan plan, KnownDeparture known, Treatment treatment, decimal? keep, Entry entry)
    {
        var (person, on) = (known.Departure.Person, known.Departure.On);
        var stamp = new Stamp(on, entry.Number);
        var listed =
            treatment == Treatment.Reduce ? keep
            : treatment is Treatment.Continue or Treatment.ContinueWithoutRating ? 1
            : 0;
        return plan with
        {
            Treated = plan.Treated.Add(new(known.Id, treatment, keep, entry.Number)),
            AwaitingCommittee = plan.AwaitingCommittee.Remove(known.Id),
            Unrated =
                treatment is Treatment.ContinueWithoutRating or Treatment.NextTrancheOnly && !plan.Unrated.ContainsKey(person)
                    ? plan.Unrated.Add(person, on)
                    : plan.Unrated,
            Pools = plan.Pools.ConvertAll(pool =>
                listed == 1 || pool.Roster.All(l => l.Id != person)
                    ? pool
                    : pool.WithRoster([
                        .. pool.Roster.Select(l => l.Id == person ? l with { Shares = Rounding.Whole(l.Shares * (listed ?? 0)) } : l).Where(l => l.Shares > 0),
                    ])
            ),
            Grants = plan.Grants.ConvertAll(g =>
                listed == 1 || g.Holdings.Find(person) is null ? g : g.With(person, h => Treat(plan, g, h, treatment, keep, stamp))
            ),
        };
    }

    // A tranche approved after the person had left is not touched here: it shows as a difference, for someone to decide.
    private static Holding Treat(Plan plan, Grant grant, Holding holding, Treatment treatment, decimal? keep, Stamp stamp)
    {
        var forfeiture = Forfeiture.Of(
            grant,
            Cause.Departure,
            treatment.Basis() ?? (treatment == Treatment.Reduce ? RepurchaseBasis.Price : RepurchaseBasis.PriceWithInterest),
            stamp
        );
        bool DecidedSince(string tranche) => grant.Tranche(tranche).DecidedOn >= stamp.On;
        var next = NextTranche(holding, stamp.On);
        return treatment switch
        {
            Treatment.Reduce => forfeiture.Leave(holding, Rounding.Whole(holding.Locked * (keep ?? 0)), plan.Cutter(grant)),
            Treatment.NextTrancheOnly => forfeiture.TakeAll(holding, t => t != next && !DecidedSince(t)),
            _ => forfeiture.TakeAll(holding, t => !DecidedSince(t)),
        };
    }
}

/// <summary>The committee's choice among the treatments that the plan allows.</summary>
/// <param name="Keep">For a reduction, the fraction of the undecided shares that the person keeps.</param>
[Named("登记薪酬委员会对异动的决定", "Record the committee's choice for a leaver")]
public sealed record DecideDeparture(string Plan, string Person, Treatment Treatment, decimal? Keep = null, Resolution? Resolution = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (plan.AwaitingCommittee.Select(id => company.Departures[id]).FirstOrDefault(d => d.Departure.Person == Person) is not { } known)
        {
            return plan.Treated.Any(t => company.Departures[t.Departure].Departure.Person == Person && (t.Treatment, t.Keep) == (Treatment, Keep))
                ? []
                : throw Refuse.With("nothing-to-decide", "此人没有待决定的异动。", "No departure of this person awaits a decision.");
        }

        var allowed = plan.Terms.RuleFor(known.Departure.Reason).Treatments;
        var names = Text.Join("、", "; ", allowed.Select(t => t.Name()));
        Refuse.If(!allowed.Contains(Treatment), "treatment-not-allowed", $"本计划对此情形允许：{names.Zh}。", $"For this reason the plan allows: {names.En}.");
        Refuse.If(
            Treatment == Treatment.Reduce ? Keep is not (> 0 and < 1) : Keep is not null,
            "invalid-ratio",
            "只有调减时填写保留比例，且须在 0 与 100% 之间。",
            "A reduction, and nothing else, needs the fraction kept, between 0 and 100%."
        );
        return [new DepartureDecided(Plan, known.Id, Treatment, Keep, Resolution?.Check(company, context) ?? context.Today, Resolution)];
    }
}

[Named("异动处理已决定", "Departure decided")]
public sealed record DepartureDecided(string Plan, string Departure, Treatment Treatment, decimal? Keep, DateOnly On, Resolution? Resolution)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).AwaitingCommittee.Contains(Departure));
        return company.With(Plan, p => Treatments.Apply(p, company.Departures[Departure], Treatment, Keep, entry));
    }
}
