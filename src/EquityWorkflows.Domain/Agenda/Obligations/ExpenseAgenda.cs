namespace EquityWorkflows.Domain;

internal static class ExpenseAgenda
{
    // Neither has a date in law, so neither is ever overdue.
    public static IEnumerable<Obligation> Of(Company company, DateOnly today)
    {
        var stale = company.Plans.Values.SelectMany(p =>
            p.Grants.Where(g => p.Valuations.GetValueOrDefault(g.Id)?.IsStale(company, g) == true).Select(g => (p, g))
        );
        foreach (var (plan, grant) in ExpenseBook.Unvalued(company).Concat(stale))
        {
            yield return new(
                $"{plan.Id}:valuation:{grant.Id}",
                plan.Id,
                plan.NameOf(grant) + new Text("：登记公允价值", ": record the fair value"),
                Role.Finance,
                null,
                null
            )
            {
                IfMissed = plan.Valuations.ContainsKey(grant.Id)
                    ? new("费用仍按更正前的授予价格计算。", "The expense still rests on the grant price from before its correction.")
                    : new("费用和会计分录中不含本次授予，也不能结账。", "The expense leaves this grant out, and the books cannot be closed."),
                Act = Act.Of<RecordValuation>(("plan", plan.Id), ("grant", grant.Id)),
            };
        }

        var yearEnd = new DateOnly(today.Year - 1, 12, 31);
        if (
            !(company.ClosedThrough >= yearEnd)
            && company.Plans.Values.Any(p => p.Grants.Any(g => p.Valuations.ContainsKey(g.Id) && g.On <= yearEnd && IsRunningIn(p, g, yearEnd.Year)))
        )
        {
            yield return new(
                $"close:{yearEnd.Year}",
                null,
                new($"{yearEnd.Year} 年度审计完成后结账", $"Close the books for {yearEnd.Year} once they are audited"),
                Role.Finance,
                null,
                null
            )
            {
                IfMissed = new("此后得知的事项仍会改变该年度的费用。", "Facts learnt later still change that year's expense."),
                Act = Act.Of<ClosePeriod>(("through", yearEnd.Iso())),
            };
        }
    }

    private static bool IsRunningIn(Plan plan, Grant grant, int year) =>
        !(grant.VoidOn?.Year < year) && grant.On.AddMonths(plan.Valuations[grant.Id].Tranches.Max(t => t.Months)).Year >= year;
}
