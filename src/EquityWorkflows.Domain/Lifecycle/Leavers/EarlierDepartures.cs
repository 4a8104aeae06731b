namespace EquityWorkflows.Domain;

/// <summary>Sets a departure that is being recorded beside those of the same person that are on record.</summary>
internal sealed class KnownDepartures(Company company)
{
    private readonly ILookup<string, KnownDeparture> known = company.Departures.Values.ToLookup(d => company.Identity(d.Departure.Person));

    /// <summary>A way in which employment ends. Misconduct and the like can be found beside one.</summary>
    public static bool IsAWayOut(LeaverReason reason) => reason is >= LeaverReason.Incompetence and <= LeaverReason.SubsidiarySold;

    public bool Holds(Departure departure) => Of(departure).Any(k => k.Departure == departure with { Person = k.Departure.Person });

    /// <summary>
    /// The one that this tells anew: it moves a date still to come, or contradicts the record. A post can change many times, and someone who
    /// came back can leave again, but nobody leaves in two ways on one day.
    /// </summary>
    public KnownDeparture? Replaced(Departure departure) =>
        Of(departure)
            .Where(k => !DepartureEffects.IsFromAnEdit(k.Id))
            .FirstOrDefault(k =>
                k.Departure.Reason == departure.Reason
                    ? !k.Effective || k.Departure.On == departure.On || (departure.Reason > LeaverReason.Secondment && !IsBack(k.Departure, departure.On))
                    : k.Departure.On == departure.On && IsAWayOut(k.Departure.Reason) && IsAWayOut(departure.Reason)
            );

    public Text? Doubts(Departure departure) => Identities.InShort([.. HeirsAddress(departure), .. OtherLeavings(departure)]);

    private IEnumerable<KnownDeparture> Of(Departure departure) => known[company.Identity(departure.Person)];

    private IEnumerable<Text> HeirsAddress(Departure departure) =>
        departure.HeirEmail is null
            ? []
            : Identities.SharedAddresses(company, company.People.Values, [company.Person(departure.Person) with { Email = departure.HeirEmail }]);

    // Both may be true, as when a retiree dies. Or the second was meant to correct the first.
    private IEnumerable<Text> OtherLeavings(Departure departure) =>
        from other in Of(departure)
        let left = other.Departure
        where other != Replaced(departure) && !DepartureEffects.IsFromAnEdit(other.Id)
        where left.On <= departure.On ? IsGone(left, departure) : IsGone(departure, left)
        select company.Who(departure.Person) + LeaverWords.AlsoOnRecord(left.On, left.Reason);

    private bool IsGone(Departure first, Departure second) =>
        Departures.EndsEligibility(first.Reason) && second.Reason > LeaverReason.Secondment && !IsBack(first, second.On);

    private bool IsBack(Departure left, DateOnly by) =>
        Departures.CameBack(company, left, by) || (by > left.On && company.Plans.Values.Any(plan => plan.Pools.Any(pool => IsListedAgain(plan, pool, left))));

    private static bool IsListedAgain(Plan plan, Pool pool, Departure left) =>
        pool.Roster.Any(line => line.Id == left.Person && (pool.IsReserve || line.HiredOn > left.On || left.On < plan.StartsOn));
}
