namespace EquityWorkflows.Domain.Tests;

public class ReserveTests
{
    [Fact]
    public void The_reserve_lapses_after_twelve_months_unless_it_was_granted_in_time()
    {
        var story = Granted().Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]));
        Assert.Equal(5_000, story.On("2023-05-30").Plan.Pool("reserve").Shares);
        Assert.Equal(5_000, story.On("2023-05-31").Plan.Pool("reserve").Lapsed);
        Assert.Equal("reserve-lapsed", story.Refuses(new ProposeGrant(P, "reserve", story.Today, story.Today)));

        story.Do(new ProposeGrant(P, "reserve", Day("2023-05-30"), Day("2023-06-09"), Resolution: Passed("2023-05-30")));
        Assert.Equal((2_000, 3_000), (story.Plan.Grant("reserve").Position().Locked, story.Plan.Pool("reserve").Lapsed));
    }

    [Fact]
    public void A_reserve_round_that_nobody_pays_for_is_closed_with_no_shares()
    {
        var story = Granted()
            .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]))
            .Approve(new ProposeGrant(P, "reserve", Day("2022-06-13"), Day("2022-06-20")));
        Assert.Equal("nothing-to-register", story.On("2022-06-20").Refuses(new RecordRegistration(P, "reserve", story.Today, 0)));
        Assert.Equal(2_000, story.On("2022-06-21").Approve(new RecordRegistration(P, "reserve", story.Today, 0)).Plan.Grant("reserve").Position().Waived);
    }

    [Theory]
    [InlineData("2022-10-27", 2022)]
    [InlineData("2022-10-28", 2023)]
    public void A_reserve_follows_the_schedule_for_its_side_of_the_third_quarter_report(string day, int year)
    {
        const string later = "{tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]}";
        const string sooner = "{granted-before-third-quarter-of: 2022, tranches: [{share: 50%, opens: 12, year: 2022}, {share: 50%, opens: 24, year: 2023}]}";
        var story = Granted(PlanText(Instrument.Type2).Replace(later, $"[{sooner}, {later}]", StringComparison.Ordinal))
            .On(day)
            .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]));
        Assert.Equal("report-date-needed", story.Refuses(new ProposeGrant(P, "reserve", story.Today)));

        var grant = story
            .Approve(new RecordReports([new(ReportKind.Quarterly, Day("2022-10-28"))]))
            .Approve(new ProposeGrant(P, "reserve", story.Today))
            .Plan.Grant("reserve");
        Assert.Equal(year, story.Plan.TermsOf(grant, grant.Tranches[0]).Year);
    }
}
