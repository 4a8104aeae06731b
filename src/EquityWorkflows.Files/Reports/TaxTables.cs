using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>A year's withholding list under all the company's plans, and the working of each release.</summary>
internal static class TaxTables
{
    public static IReadOnlyList<PrintTable> Of(WorkbookRequest request)
    {
        var (company, year) = (request.Company, request.Year ?? request.Today.Year);
        var (lines, rules, dates) = (IncomeTax.Of(company, year), company.TaxRulesIn(year), new TaxDates(company));
        PrintColumn[] columns =
        [
            Id,
            Name,
            Shares("数量", "Shares"),
            new("当日收盘价", "Close", ColumnKind.Price),
            new("登记日收盘价", "Close at registration", ColumnKind.Price),
            Yuan("出资额", "Cost"),
            Yuan("本次所得", "Income"),
            new("本年累计所得（元）", "Income this year (yuan)", ColumnKind.Number),
            new("税率", "Rate", ColumnKind.Percent, 0),
            new("速算扣除数", "Quick deduction", ColumnKind.Number),
            new("已计税额（元）", "Already assessed (yuan)", ColumnKind.Number),
            Yuan("本次应纳税额", "Tax"),
            new("缴纳期限", "Pay by", ColumnKind.Date),
            new("缴纳日", "Paid on", ColumnKind.Date),
        ];
        List<PrintRow> rows = [];
        foreach (var release in lines.GroupBy(l => l.Release))
        {
            var (plan, filing) = (company.Plan(release.Key.Plan), company.FilingOf(release.Key));
            var grant = plan.Grant(release.Key.Grant);
            rows.Add(PrintRow.Section(Text.Plain($"{release.Key.On.Iso()} · {plan.Terms.Name} ") + plan.NameOf(grant, grant.Tranche(release.Key.Tranche))));
            rows.AddRange(
                release.Select(l =>
                    PrintRow.Of(
                        l.Person,
                        company.People[l.Person].Name,
                        l.Shares,
                        l.Close,
                        l.RegistrationClose,
                        l.Cost,
                        l.Income,
                        l.YearIncome,
                        l.Tax is null ? null : (decimal?)rules.RateAt(l.YearIncome!.Value),
                        l.Tax is null ? null : (decimal?)rules.QuickDeduction(l.YearIncome!.Value),
                        l.Assessed,
                        l.Tax,
                        dates.PaymentDue(l.Release, l.Person),
                        filing?.PaidBy(l.Person)
                    )
                )
            );
        }

        // A sum is left blank where any of its parts is unknown.
        static PrintCell Sum(IEnumerable<TaxLine> some, Func<TaxLine, decimal?> part) => some.Aggregate((decimal?)0, (sum, l) => sum + part(l));
        PrintCell[] Sums(IEnumerable<TaxLine> some) => [some.Sum(l => l.Shares), Sum(some, l => l.Income), Sum(some, l => l.Tax), Sum(some, company.UnpaidOf)];

        PrintTable[] tables =
        [
            new(
                new("代扣代缴清单", "Withholding"),
                new("股权激励个人所得税代扣代缴清单", "Income tax to withhold"),
                [Id, Name, Unit, Shares("数量", "Shares"), Yuan("全年所得", "Income"), Yuan("全年应纳税额", "Tax"), Yuan("尚未缴纳", "Unpaid")],
                [
                    .. lines
                        .GroupBy(l => company.People[company.Identity(l.Person)])
                        .Select(own => PrintRow.Of([own.Key.Id, own.Key.Name, own.Key.Unit, .. Sums(own)])),
                    new([Total, default, default, .. Sums(lines)], RowKind.Total),
                ]
            ),
            new(
                new("逐次计算", "Each release"),
                new("股权激励个人所得税计算明细", "Income tax on each release"),
                columns,
                [
                    .. rows,
                    new(
                        [
                            Total,
                            default,
                            lines.Sum(l => l.Shares),
                            default,
                            default,
                            lines.Sum(l => l.Cost),
                            Sum(lines, l => l.Income),
                            default,
                            default,
                            default,
                            default,
                            Sum(lines, l => l.Tax),
                        ],
                        RowKind.Total
                    ),
                ]
            ),
        ];
        var unit = CountUnit.Of(lines.Select(l => l.Release).Distinct().Select(release => company.Plan(release.Plan).Grant(release.Grant).Instrument));
        Text[] notes =
        [
            new("按居民个人计算：全年各次合并，不并入综合所得。", "For residents: a year's releases are added up, and taxed apart from salary."),
            .. lines.Any(l => l.RegistrationClose is not null) && rules.AdjustsRegistrationClose
                ?
                [
                    new Text(
                        "登记日收盘价已按此后的送转股折算，请与主管税务机关确认。",
                        "The close at registration is scaled for later bonus issues. Confirm this with the tax office."
                    ),
                ]
                : Array.Empty<Text>(),
            .. lines
                .Select(l => l.Unknown)
                .OfType<Text>()
                .Distinct()
                .Select(why => why + new Text("，相应金额留空。", ", so amounts that rest on it are blank.")),
        ];
        return [.. tables.Select(t => t.CountedIn(unit) with { Subtitle = request.Whose + Text.Plain($" · {year}"), Notes = notes })];
    }
}
