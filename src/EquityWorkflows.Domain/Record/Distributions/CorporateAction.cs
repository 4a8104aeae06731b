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
            Dividend > 0 ? new($"每股派息 {Show.Money(Dividend)} 元", $"a dividend of {Show.Money(Dividend)}") : null,
            Bonus > 0 ? new($"每股送转 {Show.Number(Bonus)} 股", $"{Show.Number(Bonus)} bonus shares per share") : null,
            Consolidation is { } into ? new($"每股缩为 {Show.Number(into)} 股", $"a consolidation to {Show.Number(into)}") : null,
            Rights is { } r
                ? new($"每股配 {Show.Number(r.Ratio)} 股，配股价 {Show.Money(r.Price)} 元", $"rights of {Show.Number(r.Ratio)} at {Show.Money(r.Price)}")
                : null,
        ];
        return Text.Join("，", " and ", parts.OfType<Text>());
    }

    public void Check()
    {
        Refuse.If(
            Dividend < 0 || Bonus is < 0 or > 100,
            "invalid-action",
            "每股派息和送转不能为负，送转不能超过 100 股。",
            "A dividend or bonus per share cannot be negative, nor a bonus above 100."
        );
        Refuse.If(
            DilutedDividend <= 0 || DilutedDividend > Dividend,
            "invalid-action",
            "摊薄后的每股派息须大于 0，且不高于每股派息。",
            "A diluted dividend is above 0 and at most the dividend."
        );
        Refuse.If(
            Consolidation is < 0.0001m or >= 1,
            "invalid-action",
            "缩股比例须在 0 与 1 之间，如两股合一股为 0.5。",
            "A consolidation lies between 0 and 1: two shares into one is 0.5."
        );
        Refuse.If(
            Rights is { Ratio: <= 0 or > 100 } or { Price: <= 0 } or { Close: <= 0 },
            "invalid-action",
            "配股比例、配股价和股权登记日收盘价均须大于 0。",
            "A rights issue needs a ratio, a price and a record-day close, each above 0."
        );
        Refuse.If(
            (Bonus > 0 ? 1 : 0) + (Consolidation is null ? 0 : 1) + (Rights is null ? 0 : 1) > 1,
            "invalid-action",
            "同一除权日只能有送转、缩股、配股中的一种。",
            "One ex-date can have only one of a bonus, a consolidation and a rights issue."
        );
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
        Refuse.If(
            Dividend == 0 && !action.ChangesQuantity(),
            "invalid-action",
            "请填写派息、送转、缩股或配股。增发不作调整，只需登记总股本。",
            "Give a dividend, bonus, consolidation or rights issue. A new issue adjusts nothing; record the share capital instead."
        );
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
