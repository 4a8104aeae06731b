namespace EquityWorkflows.Functions;

/// <summary>The expense and the tax that one of finance's entries would fix or change.</summary>
internal static class ExpenseAndTaxChanges
{
    public static PreviewSection? Of(Company before, Company after, LedgerEvent happened) =>
        happened switch
        {
            PeriodClosed closed => Closing(before, after, closed),
            ValuationRecorded valued => Expense(before, after) with { Headlines = [.. UnitValues(after, valued)] },
            EstimateRecorded or AddedValueRecorded => Expense(before, after),
            TaxFiled or TaxPaid => Tax(before, after),
            _ => null,
        };

    private static Text Money(decimal? yuan) => yuan is { } known ? Text.Plain(Show.Money(known)) : new("未知", "Unknown");

    private static PreviewSection Closing(Company before, Company after, PeriodClosed closed)
    {
        var months = ExpenseBook
            .Months(after)
            .Where(m => m.Month <= closed.Through && !(m.Month <= before.ClosedThrough))
            .AggregateBy(m => m.Month, 0m, (sum, m) => sum + m.Amount)
            .OrderBy(m => m.Key)
            .ToList();
        return new(new("将固定的费用", "The expense to be fixed"))
        {
            Notes =
            [
                new(
                    new("结账不能撤销。此后得知的事项将计入未结账的月份。", "Closing cannot be undone. What is learnt later goes into the open months."),
                    "warn"
                ),
            ],
            Table =
                months.Count == 0
                    ? null
                    : PreviewTable.Of(
                        [new(new("月份", "Month")), new(new("费用（元）", "Expense (yuan)"), true)],
                        months,
                        m => [Text.Plain(m.Key.Iso()[..7]), Money(m.Value)],
                        [new Text("合计", "Total"), Money(months.Sum(m => m.Value))]
                    ),
        };
    }

    private static IEnumerable<Headline> UnitValues(Company company, ValuationRecorded valued)
    {
        var plan = company.Plan(valued.Plan);
        var grant = plan.Grant(valued.Grant);
        static Text PerShare(decimal yuan) => Text.Plain(Show.Number(Math.Round(yuan, 4, MidpointRounding.AwayFromZero))) + new Text(" 元/股", " yuan a share");
        return valued.Tranches.Select(t => new Headline(
            plan.NameOf(grant, grant.Tranche(t.Tranche)),
            PerShare(t.UnitValue) + (t.OfficerValue is { } theirs ? new Text("；董事、高管 ", "; officers ") + PerShare(theirs) : Text.Plain(""))
        ));
    }

    private static PreviewSection Expense(Company before, Company after)
    {
        static Dictionary<int, decimal> Years(Company company) =>
            ExpenseBook.Months(company).AggregateBy(m => m.Month.Year, 0m, (sum, m) => sum + m.Amount).ToDictionary();
        var (was, now) = (Years(before), Years(after));
        return new(new("公司的股份支付费用", "The company's expense"))
        {
            Table = PreviewTable.Of(
                [new(new("年度", "Year")), new(new("费用（元）", "Expense (yuan)"), true)],
                was.Keys.Union(now.Keys).Order().ToList(),
                year => [Text.Plain($"{year}"), PreviewCell.Change(Money(was.GetValueOrDefault(year)), Money(now.GetValueOrDefault(year)))],
                [new Text("合计", "Total"), PreviewCell.Change(Money(was.Values.Sum()), Money(now.Values.Sum()))]
            ),
        };
    }

    private static PreviewSection Tax(Company before, Company after)
    {
        static (DateOnly?, DateOnly?) TaxDates(Company company, TaxLine line) =>
            (company.FilingOf(line.Release)?.FiledOn, company.FilingOf(line.Release)?.PaidBy(line.Person));
        static Text Sum(IEnumerable<TaxLine> lines) => Money(lines.Aggregate((decimal?)0, (sum, line) => sum + line.Tax));
        var years = after.Plans.Values.SelectMany(p => p.Releases).Where(r => before.FilingOf(r) != after.FilingOf(r)).Select(r => r.On.Year).Distinct();
        var people = years.SelectMany(year => IncomeTax.Of(after, year)).Where(l => TaxDates(before, l) != TaxDates(after, l)).GroupBy(l => l.Person).ToList();
        return new(new("涉及的税款", "The tax concerned"))
        {
            Table = PreviewTable.Of(
                [new(new("激励对象", "Participant")), new(new("税额（元）", "Tax (yuan)"), true)],
                people,
                own => [after.Who(own.Key), Sum(own)],
                [new Text("合计 ", "Total, ") + FigureText.People(people.Count), Sum(people.SelectMany(own => own))]
            ),
        };
    }
}
