using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>A repurchase by cause, and what each person is paid.</summary>
internal static class RepurchaseTables
{
    private static readonly PrintColumn Price = new("回购价格", "Price", ColumnKind.Price),
        Quantity = Shares("回购数量", "Shares");

    private static readonly PrintColumn[] Money =
    [
        Yuan("本金", "Principal"),
        Yuan("利息", "Interest"),
        Yuan("扣除分红", "Dividends deducted"),
        Yuan("应付金额", "To pay"),
    ];

    public static PrintTable[] Of(Company company, Plan plan, RepurchaseFigures figures)
    {
        var names = figures.Lines.Select(l => l.Grant).Distinct().ToDictionary(g => g, g => NameOf(company, plan.Id, g));
        PrintColumn[] columns =
        [
            Id,
            Name,
            ReportParts.Grant,
            Quantity,
            Price,
            new("计息天数", "Days", ColumnKind.Count),
            new("年利率", "Rate", ColumnKind.Percent),
            .. Money,
        ];
        List<PrintRow> rows = [];
        foreach (var cause in Causes(figures))
        {
            var lines = cause
                .Select(l => PrintRow.Of([l.Person, Person(company, l.Person).Name, names[l.Grant], l.Shares, l.Price, l.Days, l.Rate, .. Amounts([l])]))
                .ToList();
            rows.AddRange([
                PrintRow.Section(cause.Key.Cause.Name() + Text.Plain(" · ") + cause.Key.Basis.Name()),
                .. lines,
                PrintRow.Sum(Subtotal, columns, lines, RowKind.Subtotal),
            ]);
        }

        return
        [
            ByCause(company, plan, figures),
            Totalled(new("回购明细", "People"), new("回购明细（按原因）", "The repurchase for each person, by cause"), columns, rows),
            Payments(company, [(null, figures.Lines)]),
        ];
    }

    public static PrintTable ByCause(Company company, Plan plan, RepurchaseFigures figures) =>
        Totalled(
            new("回购汇总", "By cause"),
            new("回购注销情况", "The repurchase by cause"),
            [new("回购原因", "Cause"), ReportParts.Grant, new("定价依据", "Basis"), new("人数", "People", ColumnKind.Count), Quantity, Price, .. Money],
            Causes(figures)
                .SelectMany(cause =>
                    cause
                        .GroupBy(l => (l.Grant, l.Price))
                        .Select(same =>
                            PrintRow.Of([
                                cause.Key.Cause.Name(),
                                NameOf(company, plan.Id, same.Key.Grant),
                                cause.Key.Basis.Name(),
                                company.Heads(same, l => l.Person),
                                same.Sum(l => l.Shares),
                                same.Key.Price,
                                .. Amounts([.. same]),
                            ])
                        )
                )
        );

    /// <summary>Every resolved repurchase as it now stands, which after a later distribution is not as it was approved.</summary>
    public static PrintTable Payments(Company company, Plan plan) =>
        Payments(
            company,
            plan.Repurchases.Select(r =>
                (
                    (Text?)(
                        company.Approval(r.Id).Title(company)
                        + (
                            r.DoneOn(RepurchaseStep.Paid) is { } paid
                                ? new Text($" · 已于 {paid.Iso()} 支付", $" · paid on {paid.Iso()}")
                                : new(" · 尚未支付", " · not yet paid")
                        )
                    ),
                    r.Lines
                )
            )
        ) with
        {
            Subtitle = Text.Plain($"{company.Name} · {plan.Terms.Name}"),
        };

    private static PrintTable Payments(Company company, IEnumerable<(Text? Title, IReadOnlyList<RepurchaseLine> Lines)> repurchases)
    {
        PrintColumn[] columns = [Id, Name, Unit, Quantity, .. Money];
        List<PrintRow> rows = [];
        foreach (var (title, lines) in repurchases)
        {
            var people = lines
                .GroupBy(l => Person(company, l.Person))
                .Select(own => PrintRow.Of([own.Key.Id, own.Key.Name, own.Key.Unit, own.Sum(l => l.Shares), .. Amounts([.. own])]))
                .ToList();
            rows.AddRange(title is { } heading ? [PrintRow.Section(heading), .. people, PrintRow.Sum(Subtotal, columns, people, RowKind.Subtotal)] : people);
        }

        return Totalled(new("付款清单", "Payments"), new("回购款支付清单", "Payment list"), columns, rows);
    }

    private static IEnumerable<IGrouping<(Cause Cause, RepurchaseBasis Basis), RepurchaseLine>> Causes(RepurchaseFigures figures) =>
        figures.Lines.GroupBy(l => (l.Cause, l.Basis)).OrderBy(g => g.Key);

    private static PrintCell[] Amounts(RepurchaseLine[] lines) =>
        [lines.Sum(l => l.Principal), lines.Sum(l => l.Interest), lines.Sum(l => l.Deducted), lines.Sum(l => l.Amount())];
}
