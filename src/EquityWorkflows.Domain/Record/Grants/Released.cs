using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>An event that a plan also keeps as state. What it does to the holdings is in Lifecycle/Releases.</summary>
[Named("已解除限售、归属或行权", "Released")]
public sealed partial record Released(string Plan, string Grant, string Tranche, DateOnly On, decimal Price, IReadOnlyList<PersonShares> Lines)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    /// <summary>The unit of its counts: what one granted share had become, as far as was known. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal decimal? Growth { get; init; }

    /// <summary>The holders exercised through a broker, so this is also their request and their payment.</summary>
    [JsonInclude]
    internal bool? ByBroker { get; init; }

    /// <summary>In a plan's releases: the entry that recorded it.</summary>
    internal long Entry { get; init; }

    /// <summary>In a plan's releases: the dividends that the company had held back on each of these shares.</summary>
    internal decimal Withheld { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    public long Total() => Lines.Sum(l => l.Shares);
}
