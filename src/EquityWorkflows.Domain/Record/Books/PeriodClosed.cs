namespace EquityWorkflows.Domain;

[Named("已结账", "Books closed")]
public sealed record PeriodClosed(DateOnly Through, IReadOnlyList<ExpenseLine> Lines, IReadOnlyList<JournalEntry> Journal) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Closings = company.Closings.Add(this) };
}

/// <summary>One person's expense under one grant, in yuan, for consecutive months of which the first ends on <paramref name="From"/>.</summary>
public sealed record ExpenseLine(string Plan, string Grant, string Person, string? Unit, DateOnly From, IReadOnlyList<decimal> Amounts);
