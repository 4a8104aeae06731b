namespace EquityWorkflows.Domain;

/// <summary>One side of an entry, before it is dated into an open month and given the company's accounts.</summary>
internal readonly record struct Leg(DateOnly On, string Plan, string Grant, JournalKind Kind, BookAccount Account, decimal Amount);

/// <summary>The accounting entries, derived from the ledger. Closed months are as they were stored.</summary>
public static class Journal
{
    /// <summary>Oldest first. It goes on to the last month of expected expense, so callers choose where to stop.</summary>
    public static IReadOnlyList<JournalEntry> Of(Company company) => [.. company.Closings.SelectMany(c => c.Journal), .. Open(company)];

    /// <summary>What the facts call for, less what is closed. A difference in a closed month is posted at the end of the first open one.</summary>
    internal static IEnumerable<JournalEntry> Open(Company company)
    {
        var closed = company.ClosedThrough;
        var booked = company
            .Closings.SelectMany(c => c.Journal)
            .SelectMany(e => e.Postings.Select(p => new Leg(e.Corrects ?? e.On, e.Plan, e.Grant, e.Kind, p.Account, -p.Amount)));
        var expense = ExpenseBook
            .Months(company)
            .SelectMany(m =>
                new Leg[]
                {
                    new(m.Month, m.Plan, m.Grant, JournalKind.Expense, BookAccount.Expense, m.Amount),
                    new(m.Month, m.Plan, m.Grant, JournalKind.Expense, BookAccount.OtherReserve, -m.Amount),
                }
            );
        return company
            .Plans.Values.SelectMany(plan => plan.Grants.SelectMany(grant => new GrantLegs(company, plan, grant).All()))
            .Concat(expense)
            .Concat(booked)
            .GroupBy(leg => (leg.On, leg.Plan, leg.Grant, leg.Kind))
            .Select(legs => new JournalEntry(
                legs.Key.On <= closed ? MonthEnds.Of(closed.Value, 1) : legs.Key.On,
                legs.Key.Plan,
                legs.Key.Grant,
                legs.Key.Kind,
                [
                    .. legs.GroupBy(l => l.Account, (account, same) => new Posting(account, company.TitleOf(account), same.Sum(l => l.Amount)))
                        .Where(p => p.Amount != 0)
                        .OrderBy(p => p.Amount < 0),
                ],
                legs.Key.On <= closed ? legs.Key.On : null
            ))
            .Where(e => e.Postings.Count > 0)
            .OrderBy(e => e.On)
            .ThenBy(e => e.Kind);
    }
}
