using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Records or corrects what happens on an ex-date. A dividend and new shares that are recorded apart both count.</summary>
/// <param name="Replace">This is all that happens on the day, whatever was recorded for it before.</param>
[Named("登记派息、送转、缩股或配股", "Record a distribution or other corporate action"), AlsoBy(Role.Finance)]
public sealed record RecordCorporateAction(
    DateOnly ExDate,
    decimal Dividend = 0,
    decimal Bonus = 0,
    decimal? DilutedDividend = null,
    decimal? Consolidation = null,
    RightsIssue? Rights = null,
    bool? Replace = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var action = new CorporateAction(ExDate, Dividend, Bonus, DilutedDividend, Consolidation, Rights);
        action.Check();
        Refuse.If(Dividend == 0 && !action.ChangesQuantity(), DistributionRefusals.NothingHappens);
        company.RequireTradingDay(ExDate);
        var known = company.Actions.GetValueOrDefault(ExDate);
        var adds = Replace != true && known is not null;
        if (known?.Action == action || (adds && known!.Parts.Contains(action)))
        {
            return [];
        }

        var recorded = new CorporateActionRecorded(action) { Adds = adds ? true : null };
        bool CountsAfterIt(Plan plan) =>
            plan.Grants.Any(grant => grant.On >= ExDate) || (ExDate < context.Today && plan.Pools.Any(pool => pool.Roster.Count > 0));
        var isLate = action.ChangesQuantity() && company.Plans.Values.Any(CountsAfterIt);
        return [isLate ? recorded with { Breaches = CompanyLimits.NewBreaches(company, context.StateWith([recorded])) } : recorded];
    }
}

[Named("权益分派等事项已登记", "Corporate action recorded")]
public sealed record CorporateActionRecorded(CorporateAction Action) : LedgerEvent
{
    /// <summary>It replaces only those earlier statements for the day that it overlaps. Null where it replaces them all.</summary>
    [JsonInclude]
    internal bool? Adds { get; init; }

    [JsonInclude]
    internal Breaches? Breaches { get; init; }

    internal override bool ChangesThePast(Company company, Entry entry) => !ExDates.IsAhead(company, Action.ExDate);

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Breaches is null ? [] : [Moment.Step(entry.On, entry, company => company.WithTask(Breaches.Task(entry)))];

    internal override Company Apply(Company company, Entry entry)
    {
        var other = Adds == true ? company.Actions.GetValueOrDefault(Action.ExDate)?.Parts.Find(part => !part.Overlaps(Action)) : null;
        var known = other is null ? new(Action, entry.Number) : new KnownAction(Together(other), entry.Number) { Parts = [other, Action] };
        return company with { Actions = company.Actions.SetItem(Action.ExDate, known) };
    }

    private CorporateAction Together(CorporateAction other)
    {
        var (cash, shares) = Action.Dividend > 0 ? (Action, other) : (other, Action);
        return shares with { Dividend = cash.Dividend, DilutedDividend = cash.DilutedDividend };
    }
}
