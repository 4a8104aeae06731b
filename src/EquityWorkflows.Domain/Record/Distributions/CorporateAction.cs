using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <param name="Ratio">New shares offered per share.</param>
/// <param name="Close">The closing price on the record day.</param>
public sealed record RightsIssue(decimal Ratio, decimal Price, decimal Close);

/// <summary>All that takes effect on one ex-date, per share. A new issue adjusts nothing, so it is only a change of share capital.</summary>
/// <param name="Bonus">New shares per share, by bonus, capitalisation or split.</param>
/// <param name="DilutedDividend">The dividend spread over all shares, where treasury shares take no part.</param>
/// <param name="Consolidation">What one share becomes, below 1.</param>
public sealed record CorporateAction(
    DateOnly ExDate,
    decimal Dividend = 0,
    decimal Bonus = 0,
    decimal? DilutedDividend = null,
    decimal? Consolidation = null,
    RightsIssue? Rights = null
)
{
    public bool ChangesQuantity() => Bonus > 0 || Consolidation is not null || Rights is not null;

    /// <summary>Whether both say something of the dividend, or both of the number of shares.</summary>
    internal bool Overlaps(CorporateAction other) => (Dividend > 0 && other.Dividend > 0) || (ChangesQuantity() && other.ChangesQuantity());

    public Text Describe()
    {
        Text?[] parts =
        [
            Dividend > 0 ? ActionWords.Dividend(Dividend) : null,
            Bonus > 0 ? ActionWords.Bonus(Bonus) : null,
            Consolidation is { } into ? ActionWords.Consolidation(into) : null,
            Rights is { } r ? ActionWords.Rights(r.Ratio, r.Price) : null,
        ];
        return Text.Join("，", " and ", parts.OfType<Text>());
    }

    public void Check()
    {
        Refuse.If(Dividend < 0 || Bonus is < 0 or > 100, ActionRefusals.InvalidDividendOrBonus);
        Refuse.If(DilutedDividend <= 0 || DilutedDividend > Dividend, ActionRefusals.InvalidDilutedDividend);
        Refuse.If(Consolidation is < 0.0001m or >= 1, ActionRefusals.InvalidConsolidation);
        Refuse.If(Rights is { Ratio: <= 0 or > 100 } or { Price: <= 0 } or { Close: <= 0 }, ActionRefusals.InvalidRights);
        Refuse.If((Bonus > 0 ? 1 : 0) + (Consolidation is null ? 0 : 1) + (Rights is null ? 0 : 1) > 1, ActionRefusals.SeveralChanges);
    }
}

/// <param name="Entry">The ledger entry that last stated it.</param>
public sealed record KnownAction(CorporateAction Action, long Entry)
{
    /// <summary>The one statement that it was made from, or the two where the dividend and the new shares were recorded apart.</summary>
    internal ImmutableList<CorporateAction> Parts { get; init; } = [Action];
}

public sealed partial record Company
{
    public ImmutableSortedDictionary<DateOnly, KnownAction> Actions { get; init; } = ImmutableSortedDictionary<DateOnly, KnownAction>.Empty;
}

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
        var isLate = action.ChangesQuantity() && company.Plans.Values.Any(plan => plan.Grants.Any(grant => grant.On >= ExDate));
        return [isLate ? recorded with { Breaches = CompanyLimits.NewBreaches(company, context.Suppose([recorded])) } : recorded];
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
        Breaches is null ? [] : [Moment.Step(entry.On, entry, company => company.Oblige(Breaches.Task(entry)))];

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
