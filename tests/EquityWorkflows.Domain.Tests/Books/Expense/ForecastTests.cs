using QLNet;

namespace EquityWorkflows.Domain.Tests;

public class ForecastTests
{
    [Theory]
    [InlineData("xinghua-2023", "first", "498.23: 204.09 193.27 82.45 18.42")]
    [InlineData("moons-2021", "stock", "3,889.97: 1,474.95 1,620.82 632.12 162.08")]
    public void The_filings_tables_follow_from_their_inputs(string example, string grant, string published) =>
        Assert.Equal(published, InWan(Forecast(example, grant)));

    // The filings print 131.05: 43.68 53.61 26.36 7.40 and 3,289.72: 959.50 1,425.55 685.36 219.31, which their own stated inputs do not give.
    [Theory]
    [InlineData("moons-2021", "options", "131.08: 43.69 53.63 26.37 7.40")]
    [InlineData("xingshuaier-2022", "first", "3,289.66: 959.48 1,425.52 685.35 219.31")]
    public void Two_filings_differ_slightly_from_their_inputs(string example, string grant, string computed) =>
        Assert.Equal(computed, InWan(Forecast(example, grant)));

    [Fact]
    public void A_first_month_counted_by_days_gives_the_table_of_光云科技()
    {
        var valuation = new Valuation(
            ValuationMethod.BlackScholes,
            14.96m,
            [0.200979m, 0.170459m, 0.158984m],
            [0.015m, 0.021m, 0.0275m],
            null,
            0.009511m,
            FirstMonth.ByDays,
            2,
            new(2025, 7, 4)
        );
        var grant = new GrantTerms(
            "first",
            Instrument.Type2,
            1_200_000,
            6.91m,
            [new([new(0.4m, 12, 24, 2025), new(0.3m, 24, 36, 2026), new(0.3m, 36, 48, 2027)])],
            Valuation: valuation
        );

        Assert.Equal(
            "968.76: 307.02 439.43 172.17 50.14",
            InWan(ExpenseForecast.Of(PlanFile.Read(Books.PlanText("xinghua-2023")) with { Grants = [grant] })[0])
        );
    }

    [Fact]
    public void A_plan_without_inputs_is_refused() =>
        Assert.Equal("grants.first.valuation", Assert.Throws<RefusedException>(() => Forecast("hoymiles-2022", "first")).Problems.Single().Place?.En);

    [Fact]
    public void Calls_and_puts_agree_with_QLNet()
    {
        var random = new Random(6);
        decimal Between(double least, double most) => Math.Round((decimal)(least + (random.NextDouble() * (most - least))), 4);
        for (var i = 0; i < 500; i++)
        {
            var (spot, strike, years, volatility, rate, yield) = (
                Between(1, 1200),
                Between(1, 1200),
                Between(0.1, 6),
                Between(0.05, 1),
                Between(0, 0.06),
                Between(0, 0.05)
            );
            double Oracle(Option.Type type) =>
                Utils.blackFormula(
                    type,
                    (double)strike,
                    (double)spot * Math.Exp((double)((rate - yield) * years)),
                    (double)volatility * Math.Sqrt((double)years),
                    Math.Exp((double)(-rate * years))
                );

            Assert.Equal(Oracle(Option.Type.Call), (double)FairValue.Call(spot, strike, years, volatility, rate, yield), 1e-8);
            Assert.Equal(Oracle(Option.Type.Put), (double)FairValue.Put(spot, strike, years, volatility, rate, yield), 1e-8);
        }
    }

    private static ExpenseForecast Forecast(string example, string grant) =>
        ExpenseForecast.Of(PlanFile.Read(Books.PlanText(example))).Single(f => f.Grant == grant);

    private static string InWan(ExpenseForecast forecast) =>
        $"{Show.Money(Rounding.Fen(forecast.Total / 10_000))}: {string.Join(' ', forecast.Years.Values.Select(y => Show.Money(Rounding.Fen(y / 10_000))))}";
}
