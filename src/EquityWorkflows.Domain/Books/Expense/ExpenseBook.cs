using BookedExpense = System.Collections.Generic.OrderedDictionary<(string Plan, string Grant, string Person), (string? Unit, decimal Yuan)>;

namespace EquityWorkflows.Domain;

public sealed record ExpenseMonth(string Plan, string Grant, DateOnly Month, decimal Amount);

public enum ExpensePeriod
{
    [Named("月", "Month")]
    Month = 1,

    [Named("季度", "Quarter")]
    Quarter = 3,

    [Named("年", "Year")]
    Year = 12,
}

/// <summary>
/// The actual expense. Closed months are as they were stored. The first open month catches up with all that was learnt since,
/// and months to come are what is now expected.
/// </summary>
public static class ExpenseBook
{
    private static readonly Memo<Company, bool, IReadOnlyList<ExpenseMonth>> Totals = new(
        (company, _) =>
            [
                .. Sum(Lines(company), line => (line.Plan, line.Grant), ExpensePeriod.Month)
                    .SelectMany(grant => grant.Periods.Select(month => new ExpenseMonth(grant.Key.Plan, grant.Key.Grant, month.Key, month.Value)))
                    .OrderBy(m => m.Month),
            ]
    );

    /// <summary>Each grant's expense in each month in which it has any, oldest first.</summary>
    public static IReadOnlyList<ExpenseMonth> Months(Company company) => Totals.Get(company, true);

    /// <summary>Computed as it is read. A person has a line for each closing, and one for the open months.</summary>
    public static IEnumerable<ExpenseLine> Lines(Company company, string? plan = null) =>
        company.Closings.SelectMany(c => c.Lines).Where(l => (plan ?? l.Plan) == l.Plan).Concat(Open(company, plan));

    /// <summary>Adds lines up by plan, unit, person or any other key. A period is known by its last day.</summary>
    public static IReadOnlyList<(TKey Key, IReadOnlyDictionary<DateOnly, decimal> Periods)> Sum<TKey>(
        IEnumerable<ExpenseLine> lines,
        Func<ExpenseLine, TKey> key,
        ExpensePeriod period
    )
        where TKey : notnull
    {
        OrderedDictionary<TKey, SortedList<DateOnly, decimal>> sums = [];
        foreach (var line in lines)
        {
            var periods = sums.TryGetValue(key(line), out var known) ? known : sums[key(line)] = [];
            for (var i = 0; i < line.Amounts.Count; i++)
            {
                if (line.Amounts[i] != 0 && period.EndOf(MonthEnds.Of(line.From, i)) is var end)
                {
                    periods[end] = periods.GetValueOrDefault(end) + line.Amounts[i];
                }
            }
        }

        return [.. sums.Select(s => (s.Key, (IReadOnlyDictionary<DateOnly, decimal>)s.Value))];
    }

    public static DateOnly EndOf(this ExpensePeriod period, DateOnly day) => MonthEnds.Of(day, (12 - day.Month) % (int)period);

    /// <summary>Grants whose expense is missing from the book, for want of a fair value. One that was never completed has none.</summary>
    public static IEnumerable<(Plan Plan, Grant Grant)> Unvalued(Company company) =>
        company.Plans.Values.SelectMany(plan => plan.Grants.Where(g => !plan.Valuations.ContainsKey(g.Id) && !WasNeverCompleted(g)).Select(g => (plan, g)));

    /// <summary>A year's expense under all plans, to offer as the add-back in profit gates. Null while a grant made by then is not valued.</summary>
    public static ResultFigure? AddBack(Company company, int year) =>
        Unvalued(company).Any(u => u.Grant.On.Year <= year)
            ? null
            : new(Metrics.Expense, year, Months(company).Where(m => m.Month.Year == year).Sum(m => m.Amount));

    /// <summary>The results on record, then the add-back of each year up to <paramref name="year"/> that has an expense and no recorded figure.</summary>
    public static IEnumerable<ResultFigure> KnownResults(Company company, int year) =>
        [
            .. company.Results.Select(r => new ResultFigure(r.Key.Metric, r.Key.Year, r.Value, r.Key.Peer)),
            .. Months(company)
                .Select(m => m.Month.Year)
                .Distinct()
                .Where(y => y <= year)
                .Select(y => AddBack(company, y))
                .OfType<ResultFigure>()
                .Where(f => !company.Results.ContainsKey(f.Key())),
        ];

    internal static IEnumerable<ExpenseLine> Open(Company company, string? only = null)
    {
        var firstOpen = company.ClosedThrough is { } closed ? MonthEnds.Of(closed, 1) : DateOnly.MinValue;
        var booked = Booked(company, only);
        var plans = company.Plans.Values.Where(plan => (only ?? plan.Id) == plan.Id);
        foreach (var (plan, grant) in plans.SelectMany(plan => plan.Grants.Where(g => plan.Valuations.ContainsKey(g.Id)).Select(g => (plan, g))))
        {
            var expense = new GrantExpense(company, plan, grant, plan.Valuations[grant.Id].AtThePriceOf(company, grant));
            var from = ChinaTime.Later(firstOpen, expense.Months[0]);
            var skipped = Math.Min(MonthEnds.Between(expense.Months[0], from), expense.Months.Length - 1);
            foreach (var holding in grant.Holdings)
            {
                var amounts = Monthly(expense.Cumulative(holding)[skipped..], TakeFrom(booked, (plan.Id, grant.Id, holding.Person)));
                yield return new(plan.Id, grant.Id, holding.Person, company.People[holding.Person].Unit, from, amounts);
            }
        }

        // What was closed for a grant or a valuation that has since been reversed.
        foreach (var (key, (unit, yuan)) in booked.Where(b => b.Value.Yuan != 0))
        {
            yield return new(key.Plan, key.Grant, key.Person, unit, firstOpen, [-yuan]);
        }
    }

    private static bool WasNeverCompleted(Grant grant) => grant.VoidOn is not null && (grant.Registers ? grant.RegisteredOn is null : grant.Missed);

    /// <summary>What the closed months hold for each person and grant.</summary>
    private static BookedExpense Booked(Company company, string? only)
    {
        var booked = new BookedExpense();
        foreach (var line in company.Closings.SelectMany(c => c.Lines).Where(l => (only ?? l.Plan) == l.Plan))
        {
            var key = (line.Plan, line.Grant, line.Person);
            booked[key] = (line.Unit, booked.GetValueOrDefault(key).Yuan + line.Amounts.Sum());
        }

        return booked;
    }

    private static decimal TakeFrom(BookedExpense booked, (string Plan, string Grant, string Person) key)
    {
        if (booked.TryGetValue(key, out var earlier))
        {
            booked[key] = default;
        }

        return earlier.Yuan;
    }

    /// <summary>Turns running totals into each month's amount, in place. The first catches up from <paramref name="before"/>.</summary>
    private static decimal[] Monthly(decimal[] cumulative, decimal before)
    {
        for (var i = 0; i < cumulative.Length; i++)
        {
            (cumulative[i], before) = (cumulative[i] - before, cumulative[i]);
        }

        return cumulative;
    }
}
