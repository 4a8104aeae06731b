using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>The expense forecast as a draft plan prints it, and the values behind it.</summary>
internal static class ForecastTables
{
    public static IReadOnlyList<PrintTable> Of(PlanTerms terms)
    {
        var grants = ExpenseForecast
            .Of(terms)
            .Zip(terms.Grants, (forecast, grant) => (Forecast: forecast, Terms: grant, Name: terms.NameOf(grant.Id)))
            .ToList();
        var forecast = ByYear([.. grants.Select(g => (g.Name, g.Terms.Shares, g.Forecast))]);
        var values = new PrintTable(
            new("公允价值", "Fair value"),
            new("各期公允价值", "Fair value by tranche"),
            [
                ReportParts.Grant,
                new("期次", "Tranche", ColumnKind.Id),
                new("估值方法", "Method"),
                new("等待期（月）", "Months", ColumnKind.Count),
                Shares("数量", "Shares"),
                new("单位公允价值", "Unit value", ColumnKind.Price),
            ],
            [
                .. grants.SelectMany(g =>
                    g.Forecast.Tranches.Select(t =>
                        PrintRow.Of(
                            t.OfOfficers == true ? g.Name + new Text("：董事、高管", ": directors and officers") : g.Name,
                            t.Tranche,
                            g.Terms.Valuation!.Method.Name(),
                            t.Months,
                            t.Shares,
                            t.UnitValue
                        )
                    )
                ),
            ]
        );
        var assumed = string.Join(", ", grants.Select(g => g.Forecast.GrantOn.Iso()).Distinct());
        var unit = CountUnit.Of(terms.Grants.Select(g => g.Instrument));
        return
        [
            forecast.CountedIn(unit) with
            {
                Subtitle = Text.Plain(terms.Name),
                Notes =
                [
                    new(
                        $"假设于 {assumed} 授予，且全部条件均能成就；不含预留部分。",
                        $"A grant on {assumed} is assumed, with every condition met. The reserve is left out."
                    ),
                    RoundingNote,
                ],
            },
            values.CountedIn(unit) with
            {
                Subtitle = Text.Plain(terms.Name),
            },
        ];
    }

    public static PrintTable ByYear(IReadOnlyList<(Text Name, long Shares, ExpenseForecast Forecast)> grants)
    {
        var years = grants.SelectMany(g => g.Forecast.Years.Keys).Distinct().Order().ToList();
        return Totalled(
            new("费用测算", "Forecast"),
            new("预计股份支付费用及各年摊销", "Expense forecast by year"),
            [
                ReportParts.Grant,
                new("授予数量", "Granted", ColumnKind.WanShares),
                new("需摊销的总费用", "Total", ColumnKind.WanYuan),
                .. years.Select(y => new PrintColumn($"{y} 年", $"{y}", ColumnKind.WanYuan)),
            ],
            grants.Select(g => PrintRow.Of([g.Name, g.Shares, g.Forecast.Total, .. years.Select(y => (PrintCell)g.Forecast.Years.GetValueOrDefault(y))]))
        );
    }
}
