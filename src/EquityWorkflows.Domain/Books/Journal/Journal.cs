namespace EquityWorkflows.Domain;

/// <summary>One side of an entry, before it is dated into an open month and given the company's accounts.</summary>
internal readonly record struct JournalLeg(DateOnly On, string Plan, string Grant, JournalKind Kind, BookAccount Account, decimal Amount);

/// <summary>The accounting entries, derived from the ledger. Closed months are as they were stored.</summary>
public static class Journal
{
    /// <summary>Oldest first. It goes on to the last month of expected expense, so callers choose where to stop.</summary>
    public static IReadOnlyList<JournalEntry> Of(Company company) => [.. company.Closings.SelectMany(c => c.Journal), .. Open(company)];

    /// <summary>What the facts call for, less what is closed. A difference in a closed month is posted at the end of the first open one.</summary>
    internal static IEnumerable<JournalEntry> Open(Company company)
    {
        var ofGrants = company.Plans.Values.SelectMany(plan => plan.Grants.SelectMany(grant => new GrantLegs(company, plan, grant).All()));
        var ofExpense = ExpenseBook.Months(company).SelectMany(LegsOf);
        var lessClosed = company.Closings.SelectMany(closing => closing.Journal).SelectMany(Reversed);
        return ofGrants
            .Concat(ofExpense)
            .Concat(lessClosed)
            .GroupBy(leg => (leg.On, leg.Plan, leg.Grant, leg.Kind))
            .Select(legs => EntryOf(company, [.. legs]))
            .Where(entry => entry.Postings.Count > 0)
            .OrderBy(entry => entry.On)
            .ThenBy(entry => entry.Kind);
    }

    private static JournalLeg[] LegsOf(ExpenseMonth month) =>
        [
            new(month.Month, month.Plan, month.Grant, JournalKind.Expense, BookAccount.Expense, month.Amount),
            new(month.Month, month.Plan, month.Grant, JournalKind.Expense, BookAccount.OtherReserve, -month.Amount),
        ];

    private static IEnumerable<JournalLeg> Reversed(JournalEntry entry) =>
        entry.Postings.Select(posting => new JournalLeg(entry.Corrects ?? entry.On, entry.Plan, entry.Grant, entry.Kind, posting.Account, -posting.Amount));

    /// <summary>Nets the legs of one day, grant and kind by account, debits first.</summary>
    private static JournalEntry EntryOf(Company company, List<JournalLeg> legs)
    {
        var postings = legs.GroupBy(leg => leg.Account, (account, same) => new Posting(account, company.TitleOf(account), same.Sum(leg => leg.Amount)));
        var entry = new JournalEntry(legs[0].On, legs[0].Plan, legs[0].Grant, legs[0].Kind, [.. postings.Where(p => p.Amount != 0).OrderBy(p => p.Amount < 0)]);
        return company.ClosedThrough is { } closed && entry.On <= closed ? entry with { On = MonthEnds.Of(closed, 1), Corrects = entry.On } : entry;
    }
}
