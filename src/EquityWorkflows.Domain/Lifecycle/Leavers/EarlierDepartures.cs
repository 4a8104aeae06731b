namespace EquityWorkflows.Domain;

/// <summary>Sets a departure that is being recorded beside those of the same person that are on record.</summary>
internal sealed class EarlierDepartures(Company company)
{
    private readonly ILookup<string, KnownDeparture> known = company.Departures.Values.ToLookup(d => company.Identity(d.Departure.Person));

    /// <summary>Under another of the person's ids it is recorded again, since the two may yet prove to be two people.</summary>
    public bool Holds(Departure departure) => Of(departure).Any(k => k.Departure == departure);

    /// <summary>The same departure under the person's other ids.</summary>
    public IEnumerable<KnownDeparture> Twins(Departure departure) => Of(departure).Where(other => other.Departure.IsTwinOf(departure));

    /// <summary>The one that this tells anew: it moves a date still to come, or contradicts the record.</summary>
    public KnownDeparture? Replaced(Departure departure) =>
        Of(departure).Except(Twins(departure)).FirstOrDefault(earlier => !DepartureEffects.IsFromAnEdit(earlier.Id) && IsToldAnew(earlier, departure));

    public Text? Doubts(Departure departure) => Text.InShort([.. HeirsAddress(departure), .. OtherLeavings(departure)]);

    /// <summary>The person had gone by the later of the two.</summary>
    public bool AreAtOdds(Departure one, Departure other) => one.On <= other.On ? IsGone(one, other) : IsGone(other, one);

    private IEnumerable<KnownDeparture> Of(Departure departure) => known[company.Identity(departure.Person)];

    private IEnumerable<Text> HeirsAddress(Departure departure) =>
        departure.HeirEmail is null
            ? []
            : Identities.SharedAddresses(company, company.People.Values, [company.Person(departure.Person) with { Email = departure.HeirEmail }]);

    /// <summary>A post can change many times, and someone who came back can leave again, but nobody leaves in two ways on one day.</summary>
    private bool IsToldAnew(KnownDeparture earlier, Departure departure)
    {
        var isSameDay = earlier.Departure.On == departure.On;
        if (earlier.Departure.Reason != departure.Reason)
        {
            return isSameDay && earlier.Departure.Reason.IsAWayOut() && departure.Reason.IsAWayOut();
        }

        var (first, second) = earlier.Departure.On < departure.On ? (earlier.Departure, departure) : (departure, earlier.Departure);
        return !earlier.Effective || isSameDay || (!departure.Reason.IsAChangeOfPost() && !IsBack(first, second.On));
    }

    /// <summary>Both may be true, as when a retiree dies. Or the second was meant to correct the first.</summary>
    private IEnumerable<Text> OtherLeavings(Departure departure)
    {
        var replaced = Replaced(departure);
        foreach (
            var other in Of(departure)
                .Except(Twins(departure))
                .Except(replaced is null ? [] : Twins(replaced.Departure))
                .Where(other => other != replaced && !DepartureEffects.IsFromAnEdit(other.Id))
        )
        {
            if (AreAtOdds(other.Departure, departure))
            {
                yield return company.Who(departure.Person) + LeaverWords.AlsoOnRecord(other.Departure.On, other.Departure.Reason);
            }
        }
    }

    private bool IsGone(Departure first, Departure second) => first.Reason.EndsEligibility() && !second.Reason.IsAChangeOfPost() && !IsBack(first, second.On);

    private bool IsBack(Departure left, DateOnly by) =>
        company.CameBack(left, by) || (by > left.On && company.Plans.Values.Any(plan => plan.Pools.Any(pool => IsListedAgain(plan, pool, left))));

    private static bool IsListedAgain(Plan plan, Pool pool, Departure left) =>
        pool.Roster.Any(line => line.Id == left.Person && (pool.IsReserve || line.HiredOn > left.On || left.On < plan.StartsOn));
}
