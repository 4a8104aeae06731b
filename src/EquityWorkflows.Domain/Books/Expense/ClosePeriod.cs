namespace EquityWorkflows.Domain;

/// <summary>Fixes the expense and the journal of every open month up to <paramref name="Through"/>, for good.</summary>
[Named("结账", "Close the books"), AlsoBy(Role.Finance)]
public sealed record ClosePeriod(DateOnly Through) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Through != MonthEnds.Of(Through), ExpenseRefusals.NotAMonthEnd);
        context.NotFuture(Through);
        if (Through <= company.ClosedThrough)
        {
            return [];
        }

        Refuse.IfAny(
            ExpenseBook
                .Unvalued(company)
                .Where(u => u.Grant.On <= Through)
                .Select(u => ExpenseRefusals.NotValued.At(Text.Plain(u.Plan.Terms.Name + " ") + u.Plan.NameOf(u.Grant)))
        );
        var lines = ExpenseBook
            .Open(company)
            .Select(l => l with { Amounts = [.. l.Amounts.Take(MonthEnds.Between(l.From, Through) + 1)] })
            .Where(l => l.Amounts.Any(a => a != 0));
        return [new PeriodClosed(Through, [.. lines], [.. Journal.Open(company).Where(e => e.On <= Through)])];
    }
}
