namespace EquityWorkflows.Domain.Tests;

/// <summary>The totals were worked out from the rosters and the filings' formulas, apart from the product.</summary>
public class WholeLifeTests
{
    [Fact]
    public void Xingshuaier()
    {
        var plan = Scenario.Of("xingshuaier-2022").Plan;

        Ends(plan, ("first", "1", 2_117_567, 186_480), ("first", "2", 2_304_047, 0), ("first", "3", 0, 3_072_062));
        Assert.Equal([1_001_325.84m, 17_193_849.94m], plan.Repurchases.Select(r => r.Lines.Sum(l => l.Amount())));
        Assert.Equal(610_000, plan.Pool("reserve").Lapsed);
    }

    [Fact]
    public void Xinghua()
    {
        var story = Scenario.Of("xinghua-2023");

        Ends(
            story.Plan,
            ("first", "1", 147_906, 10_494),
            ("first", "2", 0, 158_400),
            ("first", "3", 153_000, 10_200),
            ("first.2", "1", 6_600, 0),
            ("first.2", "2", 0, 6_600),
            ("first.2", "3", 6_800, 0),
            ("reserve", "1", 0, 50_000),
            ("reserve", "2", 46_000, 4_000)
        );
        Assert.Equal(360_306 * 11.09m, story.Plan.Grants.SelectMany(g => g.Holdings).Sum(h => h.Account.Applied));
        Assert.Contains("0010", Assert.Single(story.Company.Duties.Values, d => d.Kind == DutyKind.Clawback).About.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Shuaifeng()
    {
        var story = Scenario.Of("shuaifeng-2021");

        Ends(story.Plan, ("first", "1", 600_080, 36_920), ("first", "2", 447_330, 30_420), ("first", "3", 0, 477_750));
        Assert.Equal(9.681m, story.Plan.Grant("first").Price);
        Assert.Equal([712_327.98m, 4_790_640.89m], story.Plan.Repurchases.Select(r => r.Lines.Sum(l => l.Amount())));
        Assert.Equal(Scenario.Day("2021-12-07"), GrantWindow.Of(story.Company, story.Plan).Deadline);
    }

    [Fact]
    public void Moons()
    {
        var plan = Scenario.Of("moons-2021").Plan;

        Ends(
            plan,
            ("stock", "1", 1_696_400, 0),
            ("stock", "2", 596_160, 676_140),
            ("stock", "3", 0, 1_272_300),
            ("options", "1", 44_800, 183_200),
            ("options", "2", 0, 171_000),
            ("options", "3", 0, 171_000),
            ("reserve", "1", 120_000, 30_000),
            ("reserve", "2", 0, 150_000),
            ("reserve.2", "1", 0, 100_000),
            ("reserve.2", "2", 0, 100_000)
        );
        Assert.Equal([8.70m, 17.46m, 7.43m, 16.13m], plan.Grants.Select(g => g.Price));
        Assert.Equal((29_000, 660_000), (plan.Grant("stock").Position().Waived, plan.Pool("reserve").Lapsed));
        Assert.Equal(783_608, plan.Grant("options").Holdings.Of("0105").Account.Applied);
    }

    // Each third is 400,000. Ratings cost the first 6,000 and 4,000; a resignation costs each 10,000, and a retirement the last two 30,000.
    // A failed term review costs a fifth of 90,000, at the market's 5.10 in place of 6.00 − 0.20.
    [Fact]
    public void Beichen_under_the_rules_for_state_control()
    {
        var plan = Scenario.Of("beichen-2020").Plan;
        Ends(plan, ("first", "1", 380_000, 20_000), ("first", "2", 360_000, 40_000), ("first", "3", 342_000, 58_000));
        Assert.Equal([("0003", 18_000L, 5.10m)], plan.Repurchases[^1].Lines.Select(line => (line.Person, line.Shares, line.Price)));
    }

    [Fact]
    public void Hoymiles_once_its_last_two_tranches_are_seen_through()
    {
        var story = Scenario.Of("hoymiles-2022").On("2026-12-21");
        Assert.Equal(PlanStatus.Live, story.Plan.Status);
        foreach (var (grant, tranche) in new[] { ("first", "B3"), ("reserve", "3") })
        {
            story
                .Approve(new ProposeTranche("plan-2022", grant, tranche))
                .Approve(new RecordFullPayment("plan-2022", grant, story.Today))
                .Approve(new RecordRelease("plan-2022", grant, tranche, story.Today));
        }

        Ends(
            story.Plan,
            ("first", "A1", 70_165, 3_223),
            ("first", "A2", 72_228, 1_162),
            ("first", "A3", 0, 97_880),
            ("first", "B1", 84_425, 608),
            ("first", "B2", 0, 63_774),
            ("first", "B3", 63_592, 224),
            ("reserve", "1", 10_000, 2_000),
            ("reserve", "2", 0, 9_000),
            ("reserve", "3", 9_000, 0)
        );
        Assert.Equal((370.02m, 84_320), (story.Plan.Grant("reserve").Price, story.Plan.Pool("reserve").Lapsed));
        Assert.Equal("heir113@example.com", story.Company.Person("0113").Email);
    }

    private static void Ends(Plan plan, params (string Grant, string Tranche, long Released, long Cancelled)[] tranches)
    {
        Assert.Equal(
            tranches,
            plan.Grants.SelectMany(g => g.Tranches.Select(t => (g.Id, t.Id, g.Position(tranche: t.Id).Released, g.Position(tranche: t.Id).Cancelled)))
        );
        Assert.Equal(PlanStatus.Complete, plan.Status);
    }
}
