namespace EquityWorkflows.Domain;

/// <summary>
/// Turns entries into the state. First comes all that is known without a day, such as terms, results and decisions. Then comes each moment in
/// the order of its day, whenever it was recorded.
/// </summary>
internal static class Timeline
{
    /// <param name="through">The state at the end of this day; the latest, if absent.</param>
    public static Company Replay(CompanyRecord record, DateOnly? through = null)
    {
        var standing = record.Standing().ToList();
        var known = standing.Where(entry => entry.Event.When is null).Aggregate(new Company(record.Company.Id), Learn);
        var day = through ?? record.Entries.Select(RecordedOn).DefaultIfEmpty().Max();
        var end = TimePoint.EndOf(through ?? DateOnly.MaxValue);
        var moments = InListOrder([.. standing.SelectMany(entry => entry.Event.Moments(known, entry))], end)
            .Concat(ExDates.Ahead(known, TimePoint.EndOf(day)))
            .Where(moment => !moment.At.IsAfter(end))
            .OrderBy(moment => moment.At.Rank)
            .ThenBy(moment => moment.Entry);
        var company = Walk(known with { Day = day }, moments);
        return through is null ? standing.Aggregate(company, CheckBasis) : company;
    }

    /// <summary>What <see cref="Replay"/> would give with one more entry, without its cost. Null where the entry reaches into the past.</summary>
    public static Company? Extend(Company company, Entry entry)
    {
        if (entry.Event.ChangesThePast(company, entry))
        {
            return null;
        }

        return Attempt(company with { Day = ChinaTime.Later(company.Day, RecordedOn(entry)) }, state => Append(state, entry));
    }

    /// <summary>Throws if the entry has a moment that the state has already passed, or lacks its basis.</summary>
    private static Company Append(Company company, Entry entry)
    {
        var state = entry.Event.When is null ? entry.Event.Apply(company, entry) : company;
        var moments = entry.Event.Moments(state, entry).ToList();
        Refuse.UnlessStill(!moments.Any(moment => company.Reached.IsAfter(moment.At)));
        state = moments.Concat(ExDates.Ahead(state, TimePoint.EndOf(state.Day))).OrderBy(moment => moment.At.Rank).Aggregate(state, Reach);
        return WithItsBasis(state, entry);
    }

    private static DateOnly RecordedOn(Entry entry) => ChinaTime.DateOf(entry.RecordedAt);

    private static Company Reach(Company company, Moment moment) => moment.Apply(company with { Reached = moment.At });

    private static Company Learn(Company company, Entry entry) => Attempt(company, state => entry.Event.Apply(state, entry)) ?? Without(company, entry.Number);

    private static Company CheckBasis(Company company, Entry entry) => Attempt(company, state => WithItsBasis(state, entry)) ?? Without(company, entry.Number);

    private static Company WithItsBasis(Company company, Entry entry)
    {
        entry.Event.RequireBasis(company);
        return company;
    }

    private static Company Without(Company company, long entry) => company with { EntriesWithoutBasis = company.EntriesWithoutBasis.Add(entry) };

    /// <summary>
    /// Keeps the moments about each list in their order of recording. One with a day of its own is no earlier than the one before it, and one
    /// without is no later than the one after it, or than <paramref name="end"/>.
    /// </summary>
    private static List<Moment> InListOrder(List<Moment> moments, TimePoint end)
    {
        var previous = new Dictionary<string, TimePoint>();
        for (var i = 0; i < moments.Count; i++)
        {
            if (moments[i] is { OrderedWithin: { } list, HasNoDayOfItsOwn: false } moment)
            {
                moments[i] = moment with { At = previous[list] = moment.At.NoEarlierThan(previous.GetValueOrDefault(list)) };
            }
        }

        var next = new Dictionary<string, TimePoint>();
        for (var i = moments.Count - 1; i >= 0; i--)
        {
            if (moments[i] is { OrderedWithin: { } list } moment)
            {
                var time = next[list] = moment.At.NoLaterThan(next.GetValueOrDefault(list, end));
                moments[i] = moment.HasNoDayOfItsOwn ? moment with { At = time } : moment;
            }
        }

        return moments;
    }

    // A moment dated before what it rests on, such as an agreement signed the day before the grant, waits for that.
    private static Company Walk(Company company, IEnumerable<Moment> moments)
    {
        var waiting = new List<Moment>();
        foreach (var moment in moments)
        {
            if (Attempt(company, state => Reach(state, moment)) is not { } next)
            {
                company = company with { Reached = moment.At };
                waiting.Add(moment);
                continue;
            }

            company = next;
            foreach (var early in waiting.FindAll(early => early.Entry > moment.Entry))
            {
                if (Attempt(company, early.Apply) is { } caughtUp)
                {
                    company = caughtUp;
                    waiting.Remove(early);
                }
            }
        }

        return waiting.Aggregate(company, (state, moment) => Without(state, moment.Entry));
    }

    private static Company? Attempt(Company company, Func<Company, Company> change)
    {
        try
        {
            return change(company);
        }
        catch (RefusedException)
        {
            return null;
        }
    }
}
