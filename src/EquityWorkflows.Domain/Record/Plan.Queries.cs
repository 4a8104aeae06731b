namespace EquityWorkflows.Domain;

// Lookups only. What a plan consists of is in Plan.cs.
public sealed partial record Plan
{
    public PlanStatus Status =>
        this switch
        {
            { End: not null } => PlanStatus.Ended,
            { ApprovedOn: null } => PlanStatus.Draft,
            { HasOutstanding: true } => PlanStatus.Live,
            _ => PlanStatus.Complete,
        };

    /// <summary>Something is still to be granted, released or repurchased.</summary>
    public bool HasOutstanding => Pools.Any(p => p.Shares > 0) || Grants.Any(g => g.Position().Outstanding > 0);

    /// <summary>
    /// Distributions and leavers reach the plan from this day on, the day included: the draft's announcement, as nearly as it is known.
    /// With no draft on record it is the plan's first day, which is the day it was started here or its approval if that is earlier.
    /// </summary>
    public DateOnly? StartsOn => Draft?.Done.GetValueOrDefault(DraftStep.Announced, Draft.BoardOn) ?? ChinaTime.Earlier(CreatedOn, ApprovedOn ?? CreatedOn);

    /// <summary>The day that the plan file's share capital is of: the eve of its draft, unless an amendment gave another figure.</summary>
    public DateOnly? CapitalStatedOn => CapitalRestatedOn ?? StartsOn?.AddDays(-1);

    /// <summary>The day before day 1.</summary>
    public DateOnly? CountStartsOn => Terms.GrantWindow.AfterConditions ? ConditionsMetOn : ApprovedOn;

    /// <summary>A plan that only ever existed here bars nothing. One that the board adopted does, even if it ended before the vote.</summary>
    internal DateOnly? BarEnds => ApprovedOn is not null || Draft is not null ? End?.BarEnds : null;

    /// <summary>The first grants that are not yet granted, registered and announced, nor void.</summary>
    public IEnumerable<Pool> UnfinishedParts() => Pools.Where(pool => !pool.IsReserve && IsUnfinished(pool));

    public Pool Pool(string id) => Pools.Find(p => p.Id == id) ?? throw Refuse.NotFound(RecordWords.Part, id);

    public Grant Grant(string id) => Grants.Find(g => g.Id == id) ?? throw Refuse.NotFound(RecordWords.Grant, id);

    public Repurchase Repurchase(string id) => Repurchases.Find(r => r.Id == id) ?? throw Refuse.NotFound(RecordWords.Repurchase, id);

    /// <summary>For the reserve, the first that it may be granted as.</summary>
    internal Instrument InstrumentOf(string part) => Terms.Grants.FirstOrDefault(g => g.Id == part)?.Instrument ?? Terms.Reserve!.Instruments[0];

    public IReadOnlyList<Schedule> SchedulesOf(string part) =>
        (part == ReserveTerms.Id ? Terms.Reserve?.Schedules : Terms.Grants.FirstOrDefault(g => g.Id == part)?.Schedules)
        ?? throw Refuse.NotFound(RecordWords.Part, part);

    public TrancheTerms TermsOf(Grant grant, Tranche tranche) => SchedulesOf(grant.Part)[tranche.Schedule].Tranches[tranche.Index];

    /// <summary>When a tranche can be released, after any further lock. Null until the day that the windows count from is known.</summary>
    public TrancheWindow? Window(Grant grant, Tranche tranche, MarketCalendar calendar) =>
        TrancheDays.Window(this, grant, tranche, calendar, Terms.For(grant.Instrument).FurtherLockMonths ?? 0);

    /// <summary>A further lock is no condition of service, so the expense does not wait for it.</summary>
    internal TrancheWindow? VestingWindow(Grant grant, Tranche tranche, MarketCalendar calendar) => TrancheDays.Window(this, grant, tranche, calendar, 0);

    public DateOnly? AnchorOf(Grant grant) => Terms.For(grant.Instrument).CountedFrom == Anchor.Registration && grant.Registers ? grant.RegisteredOn : grant.On;

    /// <summary>A grant's price at the end of a day.</summary>
    public decimal PriceOn(Grant grant, DateOnly day) =>
        Distributions.Where(d => d.Key <= day).SelectMany(d => d.Value.Grants).LastOrDefault(g => g.Grant == grant.Id)?.PriceAfter ?? grant.GrantPrice;

    /// <summary>With the terms that held when something was done. A later amendment does not reach back.</summary>
    internal Plan AsAmendedBy(Stamp done) =>
        Amendments.Find(later => later.On > done.On || (later.On == done.On && later.Entry > done.Entry)) is { } next
            ? this with
            {
                Terms = next.Before,
            }
            : this;

    /// <summary>Each amendment, with the terms that stood until the next one, or that stand now.</summary>
    internal IEnumerable<(Amendment Amendment, PlanTerms After)> AmendmentsWithTerms() =>
        Amendments.Zip(Amendments.Skip(1).Select(next => next.Before).Append(Terms));

    /// <summary>The last day on which a leaver may take what was approved in a tranche. Null for everyone else.</summary>
    public DateOnly? LeaversLastDay(Grant grant, string person, string tranche) =>
        Graces.Where(grace => grace.Lots.Contains((grant.Id, person, tranche))).Min(grace => (DateOnly?)grace.LastDay);

    /// <summary>False for a day before the amendment that brought self-exercise in.</summary>
    internal bool IsSelfExercisedOn(DateOnly day)
    {
        static bool States(PlanTerms terms) => terms.Instruments.Any(own => own.SelfExercise == true);
        return Traits.SelfExercise && (!States(Terms) || States(AsAmendedBy(new(day, long.MaxValue)).Terms));
    }

    public IncidentRule RuleFor(IncidentKind kind) => Terms.Incidents.FirstOrDefault(r => r.Kind == kind) ?? IncidentRule.Default(kind);

    /// <summary>Holds a grant under this plan, or is listed for one.</summary>
    public bool Includes(string person) => Grants.Any(g => g.Holdings.Find(person) is not null) || Pools.Any(p => p.Roster.Any(l => l.Id == person));

    /// <summary>Ratings are on record for a tranche that the board has not decided, so any figure for one person that rests on them gives them away.</summary>
    public bool HasUndecidedRatings() =>
        Grants.Any(grant => grant.Tranches.Any(own => own.DecidedOn is null && !Assessment(TermsOf(grant, own).Year).Ratings.IsEmpty));

    public IEnumerable<string> People() =>
        Grants.SelectMany(g => g.Holdings.Select(h => h.Person)).Concat(Pools.SelectMany(p => p.Roster.Select(l => l.Id))).Distinct();

    internal bool HasUnreleased(string person) =>
        Grants.Any(g => g.Holdings.Find(person)?.Lots.Any(l => l.Unreleased > 0) == true) || Pools.Any(p => p.Roster.Any(l => l.Id == person));

    public Assessment Assessment(int year) => Assessments.GetValueOrDefault(year) ?? Domain.Assessment.None;

    public IReadOnlyList<int> AssessedYears() => [.. Grants.SelectMany(g => g.Tranches.Select(t => TermsOf(g, t).Year)).Distinct().Order()];

    /// <summary>Those with a tranche of that year still to be decided.</summary>
    public IEnumerable<string> AssessedIn(int year) =>
        Grants
            .SelectMany(g => g.Tranches.Where(t => TermsOf(g, t).Year == year).SelectMany(t => g.Holdings.Where(h => h.Lot(t.Id).Locked > 0)))
            .Select(h => h.Person)
            .Distinct();

    /// <summary>Splits a number of shares among a grant's tranches by the plan's percentages.</summary>
    internal TrancheCutter CutterFor(Grant grant)
    {
        var shares = grant.Tranches.ToDictionary(t => t.Id, t => TermsOf(grant, t).Share);
        return (total, tranches) => Rounding.Cut(total, [.. tranches.Select(t => shares[t])], Terms.Rounding.Tranches);
    }

    private bool IsUnfinished(Pool pool) => Grants.Find(g => g.Id == pool.Id) is { } grant ? grant is { CompletedOn: null, VoidOn: null } : pool.Shares > 0;

    /// <summary>A part or a grant as filings call it, such as 首次授予 or 预留授予（第 2 批）.</summary>
    public Text NameOf(string part, int round = 1) => round == 1 ? Terms.NameOf(part) : Terms.NameOf(part) + RecordWords.Round(round);

    public Text NameOf(Grant grant) => NameOf(grant.Part, grant.Round);

    public Text NameOf(Grant grant, Tranche tranche)
    {
        var group = SchedulesOf(grant.Part)[tranche.Schedule].Class;
        return NameOf(grant) + RecordWords.TrancheOf(group, tranche.Index + 1, grant.Instrument.Release());
    }
}
