namespace EquityWorkflows.Domain.Tests;

public class FigureCases
{
    private static readonly DateOnly Ex = Day("2023-06-01");

    [Fact]
    public void Dividends_come_off_before_the_bonus()
    {
        Assert.Equal(16.96m, Of(new(Ex, 0.4m, 0.4m)).Price(Of(new(Ex, 0.2m)).Price(24.34m)));
        Assert.Equal((22.65m, 897_765), (Of(new(Ex, 0.8m, 0.4m)).Price(32.51m), Of(new(Ex, 0.8m, 0.4m)).Shares(641_261)));
        Assert.Equal(6.90m, Of(new(Ex, 0.375m)).Price(7.27m));
    }

    [Fact]
    public void Diluted_dividends_are_rounded_after_each_one()
    {
        var price = 14.56m;
        Assert.Equal(
            [14.32m, 14.18m, 14.04m, 13.85m],
            new[] { 0.2402021m, 0.1441213m, 0.1441213m, 0.1928263m }
                .Select(v => price = Of(new(Ex, 0.25m, DilutedDividend: v), new(UsesDilutedDividend: true)).Price(price))
                .ToList()
        );
    }

    [Theory]
    [InlineData(RightsFormula.Market, 6.79, 11_304)]
    [InlineData(RightsFormula.Subscribed, 7.29, 13_000)]
    [InlineData(RightsFormula.None, 7.68, 10_000)]
    public void A_rights_issue_by_each_formula(RightsFormula rights, decimal price, long shares)
    {
        var formula = Of(new(Ex, Rights: new(0.3m, 6, 12)), new(Rights: rights));
        Assert.Equal((price, shares), (formula.Price(7.68m), formula.Shares(10_000)));
    }

    [Fact]
    public void A_consolidation() =>
        Assert.Equal((15.36m, 5_000), (Of(new(Ex, Consolidation: 0.5m)).Price(7.68m), Of(new(Ex, Consolidation: 0.5m)).Shares(10_001)));

    [Fact]
    public void Tranches_are_cut_cumulatively()
    {
        Assert.Equal([4, 5, 4, 5], Rounding.Cut(18, [0.25m, 0.25m, 0.25m, 0.25m], ShareRounding.Down));
        Assert.Equal([5, 4, 5, 4], Rounding.Cut(18, [0.25m, 0.25m, 0.25m, 0.25m], ShareRounding.Nearest));
    }

    [Theory]
    [InlineData(1_300, 1, 0.7, 910, 0, 390)]
    [InlineData(10_000, 0.7, 0.7, 4_900, 3_000, 2_100)]
    [InlineData(15, 0.7, 0.7, 7, 5, 3)]
    public void The_shortfall_is_attributed_in_order(long planned, decimal unit, decimal person, long released, long byUnit, long byPerson)
    {
        var line = TrancheLine.Of(Ann, null, planned, 1, unit, person, ShareRounding.Down);
        Assert.Equal((released, 0, byUnit, byPerson), (line.Released, line.ByCompany, line.ByUnit, line.ByPerson));
    }

    [Fact]
    public void Interest_on_3000_shares_at_5_28()
    {
        var (days, rate) = Interest.Between(Day("2022-06-13"), Day("2023-07-31"), new());
        var line = new RepurchaseLine(Ann, First, Cause.UnitGate, RepurchaseBasis.PriceWithInterest, 0, 0, days, rate, 0, 0, 0).Priced(3_000, 5.28m, 0, new());
        Assert.Equal((413, 0.015m, 15_840m, 268.85m), (days, rate, line.Principal, line.Interest));
    }

    [Theory]
    [InlineData("2024-06-12", 0.015)]
    [InlineData("2024-06-13", 0.021)]
    [InlineData("2025-06-12", 0.021)]
    [InlineData("2025-06-13", 0.0275)]
    public void The_rate_steps_on_the_anniversary(string to, decimal rate) => Assert.Equal(rate, Interest.Between(Day("2022-06-13"), Day(to), new()).Rate);

    [Fact]
    public void Each_cause_has_its_own_price_in_the_real_plan()
    {
        var story = Scenario
            .Of("xingshuaier-2022", through: "2023-06-06")
            .On("2023-07-31")
            .Approve(new RecordRatings("plan-2022", 2022, [new("0010", "保级")]));
        story.Play(Story("xingshuaier-2022").Steps.Where(s => s.On == story.Today).Select(s => s with { Do = (Proposal)s.Do with { Published = null } }));

        // 20,000 × 1.4 × 30% = 8,400 planned, at 70% twice.
        Assert.Equal(
            [(Cause.UnitGate, 2_520, 13_305.60m, 225.83m), (Cause.PersonGate, 1_764L, 9_313.92m, 0m)],
            story.Plan.Repurchases[0].Lines.Where(l => l.Person == "0010").Select(l => (l.Cause, l.Shares, l.Principal, l.Interest))
        );
    }

    [Theory]
    [InlineData(0.95, 1)]
    [InlineData(0.9499, 0.7)]
    [InlineData(0.85, 0.7)]
    [InlineData(0.8499, 0)]
    public void A_units_attainment_at_each_edge(decimal attainment, decimal ratio) =>
        Assert.Equal(ratio, Terms("xingshuaier-2022").UnitRatio(new("子公司甲", Attainment: attainment)));

    [Theory]
    [InlineData(70, 1)]
    [InlineData(69.9, 0.5)]
    [InlineData(60, 0.5)]
    [InlineData(59.9, 0)]
    public void A_score_at_each_edge(decimal score, decimal ratio) => Assert.Equal(ratio, Terms("shuaifeng-2021").PersonRatio(new(Ann, Score: score), null));

    [Fact]
    public void A_matrix_gives_its_cell_and_charges_the_unit_with_what_its_row_loses()
    {
        var rows = new Dictionary<string, IReadOnlyDictionary<string, decimal>>
        {
            ["A"] = new Dictionary<string, decimal> { ["A"] = 0.9m, ["B"] = 0.7m },
        };
        var (terms, unit) = (new RatingTerms(Matrix: rows), new UnitResult("事业部甲", "A"));
        var line = TrancheLine.Of(Ann, unit.Unit, 1_000, 1, terms.UnitRatio(unit).Value, terms.PersonRatio(new(Ann, "B"), unit).Value, ShareRounding.Down);
        Assert.Equal((700, 100, 200), (line.Released, line.ByUnit, line.ByPerson));
    }

    private static RatingTerms Terms(string example) => PlanFile.Read(File.ReadAllBytes(Repository.File("examples", example, "plan.yaml"))).Ratings;

    private static Formula Of(CorporateAction action, AdjustmentTerms terms = null) => new(action, terms ?? new(), new());
}
