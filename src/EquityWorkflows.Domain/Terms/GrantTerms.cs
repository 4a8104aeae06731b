namespace EquityWorkflows.Domain;

/// <summary>The first grant of one instrument. <paramref name="Id"/> is a short lower-case name, never <c>reserve</c>.</summary>
public sealed record GrantTerms(
    string Id,
    Instrument Instrument,
    long Shares,
    decimal Price,
    IReadOnlyList<Schedule> Schedules,
    PriceBasis? PriceBasis = null,
    Valuation? Valuation = null
)
{
    public GrantConditions? Conditions { get; init; }
}

/// <summary>A gate that the results of <paramref name="Year"/> must meet in full before anything is granted.</summary>
public sealed record GrantConditions(int Year, Gate Gate, string? Clause = null);

/// <summary>The reserve, granted in any number of rounds within 12 months of approval.</summary>
/// <param name="Price">Null where each round is priced at its own grant.</param>
public sealed record ReserveTerms(
    long Shares,
    IReadOnlyList<Instrument> Instruments,
    IReadOnlyList<Schedule> Schedules,
    decimal? Price = null,
    int? LifeMonths = null
)
{
    public const string Id = "reserve";

    public GrantConditions? Conditions { get; init; }
}

/// <summary>The average trading prices that a price was set against.</summary>
/// <param name="Average">The chosen 20, 60 or 120-day average.</param>
/// <param name="AdviserOpinion">An independent financial adviser has given the opinion that a lower price needs.</param>
public sealed record PriceBasis(decimal OneDay, decimal Average, int AverageDays = 20, bool AdviserOpinion = false)
{
    /// <summary>Per share. A state-controlled company whose price is below it has a higher floor.</summary>
    public decimal? NetAssets { get; init; }
}

/// <summary>A day of the first grant from which a reserve's windows count.</summary>
public enum FirstGrantAnchor
{
    [Named("首次授予日", "the first grant's date")]
    FirstGrant,

    [Named("首次授予登记完成日", "the first grant's registration")]
    FirstRegistration,
}

/// <summary>A series of tranches. Of a grant's schedules, a person follows the first whose conditions all hold.</summary>
/// <param name="Class">Applies to people of this class. A person with no class on the roster is placed by <paramref name="HiredBy"/>.</param>
/// <param name="HiredBy">Applies to people hired on or before this day.</param>
/// <param name="GrantedBeforeThirdQuarterOf">Applies to a grant made before this year's third-quarter report is published.</param>
/// <param name="GrantedBy">Applies to a grant made on or before this day.</param>
public sealed record Schedule(
    IReadOnlyList<TrancheTerms> Tranches,
    string? Class = null,
    DateOnly? HiredBy = null,
    int? GrantedBeforeThirdQuarterOf = null,
    DateOnly? GrantedBy = null
)
{
    /// <summary>Null where its windows count from its own grant.</summary>
    public FirstGrantAnchor? CountedFrom { get; init; }

    /// <summary>A tranche is named by its class and number: <c>2</c>, or <c>B2</c>.</summary>
    public string TrancheId(int index) => $"{Class}{index + 1}";
}

/// <param name="Opens">Months from the anchor.</param>
/// <param name="Year">The financial year that is assessed.</param>
/// <param name="Gate">Null where the tranche has no company condition.</param>
public sealed record TrancheTerms(decimal Share, int Opens, int Closes, int Year, Gate? Gate = null, string? Clause = null);
