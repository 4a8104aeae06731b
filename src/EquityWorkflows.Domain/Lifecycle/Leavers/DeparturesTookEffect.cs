using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <param name="Treatment">Null where the committee chooses.</param>
public sealed record Ruling(string Plan, Treatment? Treatment, bool Clawback, bool Heirs);

/// <param name="Rulings">Those of the plans that were on record at the time. Each plan applies its own rule, including one that is joined later.</param>
public sealed record DepartureEffect(string Departure, IReadOnlyList<Ruling> Rulings);

[Named("激励对象异动已生效", "Departures took effect")]
public sealed record DeparturesTookEffect(DateOnly On, IReadOnlyList<DepartureEffect> Effects) : LedgerEvent, IDated
{
    /// <summary>Cancelled options and lapsed type 2 stock go to the board. Null in earlier releases' entries, whose steps are long past.</summary>
    [JsonInclude]
    internal bool? AsksTheBoard { get; init; }

    [JsonInclude]
    internal IReadOnlyList<GivenAddress>? YieldsTo { get; init; }

    internal override PartOfDay? When => PartOfDay.Departure;

    // One of several may have been reversed since; the others stand.
    internal override Company Apply(Company company, Entry entry)
    {
        var standing = Effects.Select(e => company.Departures.GetValueOrDefault(e.Departure)).OfType<KnownDeparture>().Where(d => d.Departure.On == On);
        var after = standing.Aggregate(company, (state, known) => DepartureEffects.Apply(state, known, entry));
        return AsksTheBoard == true ? DepartureEffects.AskTheBoard(company, after, entry) : after;
    }
}
