namespace EquityWorkflows.Domain;

public sealed partial record Company
{
    public DateOnly? ClosedThrough => Closings.IsEmpty ? null : Closings[^1].Through;

    internal ImmutableList<PeriodClosed> Closings { get; init; } = [];
}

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

[Named("已结账", "Books closed")]
public sealed record PeriodClosed(DateOnly Through, IReadOnlyList<ExpenseLine> Lines, IReadOnlyList<JournalEntry> Journal) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Closings = company.Closings.Add(this) };
}
