namespace EquityWorkflows.Domain.Tests;

public class GrantTests
{
    private static readonly RecordReports HalfYear = new([new(ReportKind.HalfYear, Day("2022-08-10"))]);

    [Theory]
    [InlineData("2022-06-03", "not-a-trading-day")]
    [InlineData("2022-07-11", "blackout")]
    [InlineData("2022-08-29", "after-deadline")]
    public void Not_every_day_can_be_the_grant_day(string day, string code) =>
        Assert.Equal(code, Approved().Approve(HalfYear).Refuses(new ProposeGrant(P, First, Day(day), Day(day))));

    [Fact]
    public void The_board_cannot_have_granted_before_the_shareholders_approved() =>
        Assert.Equal("out-of-order", Approved().Refuses(TheGrant(Passed("2022-05-27"))));

    [Fact]
    public void Unpaid_is_waived_and_part_payment_reduces()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-13");
        story.Do(new RecordPayments(P, First, [new(Officer, 100_000, Day("2022-06-10")), new(Ann, 50_005, Day("2022-06-10"))]));
        Assert.Equal("invalid-payment", story.Refuses(new RecordPayments(P, First, [new(Bo, 100_000, Day("2022-06-11"))])));
        Assert.Equal("total-disagrees", story.Refuses(new RecordRegistration(P, First, story.Today, 30_000)));

        story.Do(new RecordRegistration(P, First, story.Today, 15_000));
        Assert.Equal([1_500, 1_500, 2_000], story.Grant().Holdings.Of(Ann).Lots.Select(l => l.Locked));
        Assert.Equal((10_000, -5m), (story.Of(Bo).Waived, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }

    [Theory]
    [InlineData("2021-12-06", 30_000)]
    [InlineData("2021-12-07", 20_000)]
    [InlineData("2022-06-07", 30_000)]
    public void An_officer_who_sold_in_the_six_months_before_the_grant_waits(string sold, long granted)
    {
        var story = Approved(PlanText(more: "grant-window: {officer-sale-months: 6}")).On("2022-06-08").Approve(new RecordOfficerSale(Officer, Day(sold)));
        Assert.Equal(granted, story.Approve(TheGrant(Passed("2022-06-06"))).Grant().Position().Granted);
    }
}
