using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>The actual expense: by year for each grant, unit and person, or with a year chosen by its months.</summary>
internal static class ExpenseTables
{
    private const int FewestInAUnit = 5;

    private static Text Pooled => new("合并列示", "Pooled");

    private static Text WhyPooled =>
        new(
            $"有董事会尚未审议的个人考核结果，其费用按单位合并列示；每行至少 {FewestInAUnit} 人，凑不足的单位再行合并，不列单位名称。",
            $" has ratings that the board has not decided on, so its expense is pooled by unit. Units are pooled further, unnamed, until a row has {FewestInAUnit} people."
        );

    public static IReadOnlyList<PrintTable> Of(WorkbookRequest request)
    {
        var company = request.Company;
        var months = ExpenseBook.Months(company).Where(m => (request.Plan ?? m.Plan) == m.Plan && (request.Year ?? m.Month.Year) == m.Month.Year).ToList();
        var period = request.Year is null ? ExpensePeriod.Year : ExpensePeriod.Month;
        var pooled = request.Access.SeesRatings ? [] : request.Plans.Where(plan => plan.HasUndecidedRatings()).Select(plan => plan.Id).ToHashSet();
        var people = ExpenseBook.Sum(ExpenseBook.Lines(company, request.Plan), KeyOf(company, pooled), period);
        List<DateOnly> periods = [.. people.SelectMany(p => p.Periods.Keys).Distinct().Where(end => (request.Year ?? end.Year) == end.Year).Order()];
        PrintColumn[] amounts = [Yuan("合计", "Total"), .. periods.Select(end => new PrintColumn(Label(period, end), ColumnKind.Yuan))];
        PrintCell[] Spread(Func<DateOnly, decimal> amount) =>
            periods.ConvertAll(end => amount(end)) is var each ? [each.Sum(), .. each.Select(a => (PrintCell)a)] : [];

        PrintTable[] tables =
        [
            Totalled(
                new("按计划", "By plan"),
                new("股份支付费用（按计划）", "Expense by plan"),
                [new("激励计划", "Plan"), ReportParts.Grant, .. amounts],
                months
                    .GroupBy(m => (m.Plan, m.Grant))
                    .Select(g =>
                        PrintRow.Of([
                            PlanName(company, g.Key.Plan),
                            NameOf(company, g.Key.Plan, g.Key.Grant),
                            .. Spread(end => g.Where(m => period.EndOf(m.Month) == end).Sum(m => m.Amount)),
                        ])
                    )
            ),
            ByPeriod(request, months),
            Totalled(
                new("按单位", "By unit"),
                new("股份支付费用（按单位）", "Expense by unit"),
                [Unit, .. amounts],
                people.GroupBy(p => p.Key.Unit).Select(unit => PrintRow.Of([unit.Key, .. Spread(end => unit.Sum(p => p.Periods.GetValueOrDefault(end)))]))
            ),
            Totalled(
                new("按人员", "By person"),
                new("股份支付费用（按人员）", "Expense by person"),
                [Id, Name, Unit, .. amounts],
                people.Select(p =>
                    PrintRow.Of([p.Key.Person, p.Key.Person is { } id ? Person(company, id).Name : Pooled, p.Key.Unit, .. Spread(p.Periods.GetValueOrDefault)])
                )
            ),
        ];
        var closed = company.ClosedThrough is { } through
            ? new Text($"已结账至 {through.Iso()}。", $"The books are closed through {through.Iso()}. ")
            : new("尚未结账。", "No month is closed yet. ");
        Text[] notes =
        [
            closed + new Text($"{request.Today.Iso()} 之后的金额为按目前情况的预计数。", $"Amounts after {request.Today.Iso()} are what is now expected."),
            .. Gaps(request),
            .. pooled.Select(plan => Text.Plain(PlanName(company, plan)) + WhyPooled),
        ];
        return [.. tables.Select(t => t with { Subtitle = request.Whose + Text.Plain(request.Year is { } year ? $" · {year}" : ""), Notes = notes })];
    }

    public static IEnumerable<Text> Gaps(WorkbookRequest request) =>
        ExpenseBook
            .Unvalued(request.Company)
            .Where(u => (request.Plan ?? u.Plan.Id) == u.Plan.Id)
            .Select(u =>
                Text.Plain(u.Plan.Terms.Name + " ")
                + u.Plan.NameOf(u.Grant)
                + new Text("尚未登记公允价值，其费用未能计算。", " has no fair value yet, so its expense is missing.")
            );

    /// <summary>A person's expense follows their rating, so in the <paramref name="pooled"/> plans it is added up with others'.</summary>
    private static Func<ExpenseLine, (string? Person, string? Unit)> KeyOf(Company company, HashSet<string> pooled)
    {
        var named = pooled.SelectMany(plan => NamedUnits(company, plan).Select(unit => (plan, unit))).ToHashSet();
        return line => pooled.Contains(line.Plan) ? (null, named.Contains((line.Plan, line.Unit)) ? line.Unit : null) : (line.Person, line.Unit);
    }

    /// <summary>The largest first, for as long as both the unit and those left over are enough to hide one person in.</summary>
    private static IEnumerable<string?> NamedUnits(Company company, string plan)
    {
        var units = ExpenseBook
            .Lines(company, plan)
            .GroupBy(line => line.Unit, (unit, lines) => (Unit: unit, Heads: company.Heads(lines, l => l.Person)))
            .ToList();
        var left = units.Sum(own => own.Heads);
        foreach (var (unit, heads) in units.Where(own => own.Unit is not null).OrderByDescending(own => own.Heads))
        {
            left -= heads;
            if (heads < FewestInAUnit || left is > 0 and < FewestInAUnit)
            {
                yield break;
            }

            yield return unit;
        }
    }

    private static Text Label(ExpensePeriod period, DateOnly end) =>
        period switch
        {
            ExpensePeriod.Year => new($"{end.Year} 年", $"{end.Year}"),
            ExpensePeriod.Quarter => new($"{end.Year} 年第 {end.Month / 3} 季度", $"{end.Year} Q{end.Month / 3}"),
            _ => Text.Plain(end.Iso()[..7]),
        };

    private static PrintTable ByPeriod(WorkbookRequest request, List<ExpenseMonth> months)
    {
        List<PrintRow> rows = [];
        foreach (var year in months.GroupBy(m => ExpensePeriod.Year.EndOf(m.Month)))
        {
            foreach (var quarter in year.GroupBy(m => ExpensePeriod.Quarter.EndOf(m.Month)))
            {
                rows.AddRange(
                    quarter
                        .GroupBy(m => m.Month)
                        .Select(month =>
                            PrintRow.Of(
                                Label(ExpensePeriod.Month, month.Key),
                                month.Sum(m => m.Amount),
                                month.Key <= request.Company.ClosedThrough ? new Text("已结账", "Closed")
                                    : month.Key <= request.Today ? new("未结账", "Open")
                                    : new("预计", "Expected")
                            )
                        )
                );
                rows.Add(new([Label(ExpensePeriod.Quarter, quarter.Key), quarter.Sum(m => m.Amount)], RowKind.Subtotal));
            }

            rows.Add(new([Label(ExpensePeriod.Year, year.Key), year.Sum(m => m.Amount)], RowKind.Total));
        }

        return Totalled(
            new("按期间", "By period"),
            new("股份支付费用（按月、季度、年度）", "Expense by month, quarter and year"),
            [new("期间", "Period"), Yuan("费用", "Expense"), new("状态", "Status")],
            rows
        );
    }
}
