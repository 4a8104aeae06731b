using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>The dividends that the company held back: what each unlock makes payable, and what it still holds.</summary>
internal static class DividendTable
{
    public static PrintTable Of(Company company, Plan plan)
    {
        PrintColumn[] columns =
        [
            Id,
            Name,
            Shares("数量", "Shares"),
            Yuan("代管分红", "Dividends"),
            Yuan("已支付", "Paid"),
            new("支付日", "Paid on", ColumnKind.Date),
        ];
        List<PrintRow> rows = [];
        void Add(Text title, List<PrintRow> lines) =>
            rows.AddRange(lines.Count == 0 ? [] : [PrintRow.Section(title), .. lines, PrintRow.Sum(Subtotal, columns, lines, RowKind.Subtotal)]);
        foreach (var unlock in WithheldDividends.Of(plan).GroupBy(d => d.Release))
        {
            var grant = plan.Grant(unlock.Key.Grant);
            Add(
                Text.Plain($"{unlock.Key.On.Iso()} ") + plan.NameOf(grant, grant.Tranche(unlock.Key.Tranche)),
                [.. unlock.Select(d => PrintRow.Of(d.Person, Person(company, d.Person).Name, d.Shares, d.Amount, d.Paid, d.PaidOn))]
            );
        }

        foreach (var grant in plan.Grants)
        {
            var held = grant.Holdings.Select(h => (h.Person, Shares: h.Unreleased, Yuan: WithheldDividends.Held(grant, h)));
            Add(
                plan.NameOf(grant) + new Text("：尚未解除限售，继续代管", ": not yet unlocked, and still held"),
                [.. held.Where(h => h.Yuan > 0).Select(h => PrintRow.Of(h.Person, Person(company, h.Person).Name, h.Shares, h.Yuan, 0m, default(PrintCell)))]
            );
        }

        return Totalled(new("代管分红", "Withheld dividends"), new("限制性股票代管现金分红", "Dividends held back on restricted stock"), columns, rows) with
        {
            Subtitle = Text.Plain($"{company.Name} · {plan.Terms.Name}"),
            Notes =
            [
                new(
                    "金额为税前数。回购注销的股份，其分红由公司收回，不在此列。",
                    "Amounts are before tax. The company keeps the dividends on repurchased shares, so they are not listed."
                ),
            ],
        };
    }
}
