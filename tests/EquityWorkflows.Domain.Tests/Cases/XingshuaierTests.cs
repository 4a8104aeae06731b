namespace EquityWorkflows.Domain.Tests;

public class XingshuaierTests
{
    [Fact]
    public void The_first_tranche_gives_the_published_figures()
    {
        var plan = Scenario.Of("xingshuaier-2022", through: "2023-10-16").Plan;

        Assert.Equal(2_117_567, plan.Grant("first").Position(tranche: "1").Released);
        Assert.Equal(186_480, plan.Grant("first").Position(tranche: "1").Cancelled);
        Assert.Equal([5.28m], plan.Repurchases.Single().Lines.Select(l => l.Price).Distinct());
        Assert.Equal(34, plan.Repurchases.Single().Lines.Count);
    }

    [Fact]
    public void The_third_tranche_is_repurchased_whole()
    {
        var plan = Scenario.Of("xingshuaier-2022").Plan;
        var third = plan.Grant("first").Position(tranche: "3");

        Assert.Equal(0, third.Released);
        Assert.Equal(3_072_062, third.Cancelled);
        Assert.Equal(PlanStatus.Complete, plan.Status);
    }
}
