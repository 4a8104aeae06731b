namespace EquityWorkflows.Domain;

internal static class ExpenseAgenda
{
    // Neither has a date in law, so neither is ever overdue.
    public static IEnumerable<Obligation> Of(Company company, DateOnly today)
    {
        foreach (var (plan, grant) in ExpenseBook.Unvalued(company))
        {
            yield return new($"{plan.Id}:valuation:{grant.Id}", plan.Id, plan.NameOf(grant) + BooksAgendaWords.RecordFairValue, Role.Finance, null, null)
            {
                IfMissed = BooksAgendaWords.GrantIsLeftOut,
                Act = Act.Of<RecordValuation>(("plan", plan.Id), ("grant", grant.Id)),
            };
        }

        var yearEnd = new DateOnly(today.Year - 1, 12, 31);
        if (
            !(company.ClosedThrough >= yearEnd)
            && company.Plans.Values.Any(p => p.Grants.Any(g => p.Valuations.ContainsKey(g.Id) && g.On <= yearEnd && IsRunningIn(p, g, yearEnd.Year)))
        )
        {
            yield return new($"close:{yearEnd.Year}", null, BooksAgendaWords.CloseYear(yearEnd.Year), Role.Finance, null, null)
            {
                IfMissed = BooksAgendaWords.YearStaysOpen,
                Act = Act.Of<ClosePeriod>(("through", yearEnd.Iso())),
            };
        }
    }

    private static bool IsRunningIn(Plan plan, Grant grant, int year) =>
        !(grant.VoidOn?.Year < year) && grant.On.AddMonths(plan.Valuations[grant.Id].Tranches.Max(t => t.Months)).Year >= year;
}
