namespace EquityWorkflows.Domain;

public enum PlanStatus
{
    [Named("草案", "Draft")]
    Draft,

    [Named("实施中", "Live")]
    Live,

    [Named("已终止", "Ended early")]
    Ended,

    [Named("已实施完毕", "Complete")]
    Complete,
}

/// <summary>What is not yet granted of one part of a plan: a first grant, or the reserve.</summary>
/// <param name="Price">Null for a reserve that is priced at each grant.</param>
/// <param name="Roster">Who is to be granted next. After a first grant, the officers whose grant is deferred.</param>
public sealed record Pool(string Id, long Shares, decimal? Price, IReadOnlyList<RosterLine> Roster, int Rounds = 0, long Lapsed = 0)
{
    public bool IsReserve => Id == ReserveTerms.Id;

    /// <summary>The whole part, granted or not.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public DatedShares Size { get; internal init; } = new(Shares, DateOnly.MinValue);

    /// <summary>The treatments of leavers that have cut the present roster.</summary>
    internal ImmutableList<Treated> Struck { get; init; } = [];

    /// <summary>What each of those leavers had on the roster before their last cut, in today's shares.</summary>
    internal ImmutableDictionary<string, long> BeforeStriking { get; init; } = [];

    /// <summary>Those on the present roster whose personal rating will not count.</summary>
    internal ImmutableList<string> Unrated { get; init; } = [];

    internal Pool Lapse() => this with { Shares = 0, Roster = [], Lapsed = Lapsed + Shares };
}

/// <param name="File">The text of the plan file that <paramref name="Terms"/> were read from.</param>
public sealed partial record Plan(string Id, PlanTerms Terms, string File, ImmutableList<Pool> Pools)
{
    public DateOnly? ApprovedOn { get; init; }

    public ImmutableList<Grant> Grants { get; init; } = [];

    public PlanStatus Status =>
        End is not null ? PlanStatus.Ended
        : ApprovedOn is null ? PlanStatus.Draft
        : HasOutstanding ? PlanStatus.Live
        : PlanStatus.Complete;

    /// <summary>Something is still to be granted, released or repurchased.</summary>
    public bool HasOutstanding => Pools.Any(p => p.Shares > 0) || Grants.Any(g => g.Position().Outstanding > 0);

    public Pool Pool(string id) => Pools.Find(p => p.Id == id) ?? throw Refuse.NotFound(RecordWords.Part, id);

    public Grant Grant(string id) => Grants.Find(g => g.Id == id) ?? throw Refuse.NotFound(RecordWords.Grant, id);

    /// <summary>For the reserve, the first that it may be granted as.</summary>
    internal Instrument InstrumentOf(string part) => Terms.Grants.FirstOrDefault(g => g.Id == part)?.Instrument ?? Terms.Reserve!.Instruments[0];

    public IReadOnlyList<Schedule> SchedulesOf(string part) =>
        (part == ReserveTerms.Id ? Terms.Reserve?.Schedules : Terms.Grants.FirstOrDefault(g => g.Id == part)?.Schedules)
        ?? throw Refuse.NotFound(RecordWords.Part, part);

    public TrancheTerms TermsOf(Grant grant, Tranche tranche) => SchedulesOf(grant.Part)[tranche.Schedule].Tranches[tranche.Index];

    /// <summary>Null until the day that the windows count from is known.</summary>
    public TrancheWindow? Window(Grant grant, Tranche tranche, MarketCalendar calendar) =>
        AnchorOf(grant) is { } anchor && TermsOf(grant, tranche) is var terms
            ? TrancheWindow.From(anchor, terms.Opens, terms.Closes, calendar, Terms.WindowsShifted)
            : null;

    public DateOnly? AnchorOf(Grant grant) => Terms.For(grant.Instrument).CountedFrom == Anchor.Registration && grant.Registers ? grant.RegisteredOn : grant.On;

    /// <summary>Holds a grant under this plan, or is listed for one.</summary>
    public bool Includes(string person) => Grants.Any(g => g.Holdings.Find(person) is not null) || Pools.Any(p => p.Roster.Any(l => l.Id == person));

    public IEnumerable<string> People() =>
        Grants.SelectMany(g => g.Holdings.Select(h => h.Person)).Concat(Pools.SelectMany(p => p.Roster.Select(l => l.Id))).Distinct();

    /// <summary>A part or a grant as filings call it, such as 首次授予 or 预留授予（第 2 批）.</summary>
    public Text NameOf(string part, int round = 1)
    {
        var name = part == ReserveTerms.Id ? RecordWords.ReserveGrant : RecordWords.FirstGrant;
        if (Terms.Grants.Count > 1 && Terms.Grants.FirstOrDefault(g => g.Id == part) is { } terms)
        {
            var which = Terms.Grants.Count(g => g.Instrument == terms.Instrument) == 1 ? terms.Instrument.Name() : Text.Plain(part);
            name += RecordWords.InBrackets(which);
        }

        return round == 1 ? name : name + RecordWords.Round(round);
    }

    public Text NameOf(Grant grant) => NameOf(grant.Part, grant.Round);

    public Text NameOf(Grant grant, Tranche tranche)
    {
        var group = SchedulesOf(grant.Part)[tranche.Schedule].Class;
        return NameOf(grant) + RecordWords.TrancheOf(group, tranche.Index + 1, grant.Instrument.Release());
    }

    internal Plan With(Pool pool) => this with { Pools = Pools.Replace(Pool(pool.Id), pool, ReferenceEqualityComparer.Instance) };

    internal Plan With(Grant grant) => this with { Grants = Grants.SetItem(Grants.FindIndex(g => g.Id == grant.Id), grant) };

    internal DateOnly RequireApproved() => ApprovedOn ?? throw Refuse.With(RecordRefusals.NotApproved);

    internal void RequireNotEnded() => Refuse.If(End is not null, RecordRefusals.PlanEnded(End?.On.Iso()));
}
