using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

public class ImportTemplateTests
{
    [Theory]
    [InlineData(Language.Zh)]
    [InlineData(Language.En)]
    public async Task What_a_template_holds_reads_back(Language language)
    {
        RosterLine[] roster = [.. People, new("05", "=1+1", 5, "p@example.com", "董事", "母公司", "A", new(2020, 1, 2), false, Ineligibility.MajorHolder)];
        Assert.Equal(roster, Imports.Roster(await ImportTemplates.Roster(roster).ToXlsxAsync(language)));

        var (scores, units) = (Plan("shuaifeng-2021").Ratings, Plan("xingshuaier-2022").Ratings);
        Rating[] ratings = [new("0001", Score: 79.5m), new("0004", "C")];
        Assert.Equal(ratings, Imports.Ratings(await ImportTemplates.Ratings(People, scores, 2022, ratings).ToXlsxAsync(language), People, scores, 2022));

        string[] names = ["子公司甲", "子公司乙"];
        UnitResult[] results = [new("子公司甲", Attainment: 0.925m)];
        Assert.Equal(results, Imports.UnitResults(await ImportTemplates.UnitResults(names, units, 2022, results).ToXlsxAsync(language), names, units, 2022));

        PlanTerms[] plans = [Plan("shuaifeng-2021"), Plan("xingshuaier-2022")];
        ResultFigure[] figures =
        [
            new("revenue", 2021, 977_923_456.78m),
            new(Metrics.Expense, 2022, 9_595_000),
            new("revenue", 2022, 5, new ResultWords(plans, null).Peers.First()),
        ];
        Assert.Equal(figures, Imports.Results(await ImportTemplates.Results(plans, 2022, figures).ToXlsxAsync(language), plans));

        Report[] reports =
        [
            .. Enum.GetValues<ReportKind>().Select(kind => new Report(kind, new(2023, 4, 27), new(2023, 4, 20))),
            new(ReportKind.Forecast, new(2023, 7, 1), Period: "2023H1"),
        ];
        Assert.Equal(reports, Imports.Reports(await ImportTemplates.Reports(reports).ToXlsxAsync(language)));

        ClosingPrice[] closes = [new(new(2022, 6, 6), 15.51m)];
        Assert.Equal(
            closes,
            Imports.ClosingPrices(await ImportTemplates.ClosingPrices([new(2022, 6, 13)], closes).ToXlsxAsync(language), MarketCalendar.Shipped)
        );
    }

    [Theory]
    [InlineData(Language.Zh)]
    [InlineData(Language.En)]
    public async Task Only_the_rows_that_were_filled_in_are_read(Language language)
    {
        var payments = Xlsx(
            book => book.Worksheet(1).Cell("D4").InsertData(new object[][] { [1536, new DateTime(2022, 6, 6)] }),
            await ImportTemplates.Payments(People.Select(p => (p, p.Shares * 7.68m))).ToXlsxAsync(language)
        );
        var leavers = Xlsx(
            book => book.Worksheet(1).Cell("C6").InsertData(new object[][] { [LeaverReason.Layoff.Name().In(language), "2023/1/5"] }),
            await ImportTemplates.Leavers(People).ToXlsxAsync(language)
        );

        Assert.Equal(new("0002", 1536, new(2022, 6, 6)), Assert.Single(Imports.Payments(payments, People)));
        Assert.Equal(new("0004", LeaverReason.Layoff, new(2023, 1, 5)), Assert.Single(Imports.Leavers(leavers, People)));
    }
}
