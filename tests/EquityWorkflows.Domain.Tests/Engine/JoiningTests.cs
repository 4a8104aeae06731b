namespace EquityWorkflows.Domain.Tests;

public class JoiningTests
{
    private static readonly IReadOnlyList<HistoryStep> Steps = Story("xingshuaier-2022").Steps;
    private static readonly DateOnly Joined = Day("2023-11-01");
    private static readonly List<HistoryStep> Past = [.. Steps.Where(s => s.On < Joined)];

    [Fact]
    public void Joining_after_the_first_tranche_ends_where_the_whole_run_does()
    {
        var story = new Scenario(Joined.Iso());
        Assert.Empty(story.Do(new RecordHistory(Past)).Notices);
        Assert.DoesNotContain(Agenda.Of(story.Company, Joined), o => o.IsOverdue(Joined));
        Assert.Empty(story.Do(new RecordHistory(Past)).Entries);

        Assert.Equal(Outcome(Scenario.Of("xingshuaier-2022").Plan), Outcome(story.Play(Steps.Skip(Past.Count)).Plan));
    }

    [Theory]
    [InlineData("beichen-2020")]
    [InlineData("hoymiles-2022")]
    [InlineData("moons-2021")]
    [InlineData("shuaifeng-2021")]
    [InlineData("xinghua-2023")]
    public void Every_example_can_be_entered_whole(string example)
    {
        var story = new Scenario("2026-12-01");

        Assert.Empty(story.Do(new RecordHistory(Story(example).Steps)).Notices);
        Assert.Equal(Outcome(Scenario.Of(example).On("2026-12-01").Plan), Outcome(story.Plan));
    }

    [Fact]
    public void Every_difference_from_what_was_published_is_shown_at_once_and_nothing_is_entered()
    {
        var story = new Scenario(Joined.Iso());
        var problems = Assert.Throws<RefusedException>(() => story.Do(new RecordHistory(Published(null)))).Problems;

        Assert.Equal(2, problems.Count);
        Assert.StartsWith("Shares: published 2,117,570, computed 2,117,567, a difference of 3.", problems[0].Message.En, StringComparison.Ordinal);
        Assert.StartsWith("Price: published 5.29, computed 5.28", problems[1].Message.En, StringComparison.Ordinal);
        Assert.Empty(story.Company.Plans);
    }

    [Fact]
    public void A_published_figure_stands_with_a_reason()
    {
        var story = new Scenario(Joined.Iso()).Approve(new RecordHistory(Published("以公告为准")));

        Assert.Equal([5.29m], story.Plan.Repurchases[0].Lines.Select(l => l.Price).Distinct());
        Assert.EndsWith("(+3 shares)", Assert.Single(story.Company.Duties.Values).About.En, StringComparison.Ordinal);
        Assert.Equal(Joined.AddDays(30), story.Company.Duties.Values.Single().Due(story.Company.Calendar));
    }

    [Fact]
    public void A_step_left_out_is_not_taken_for_a_missed_deadline()
    {
        var story = new Scenario(Joined.Iso());
        var history = new RecordHistory([.. Past.TakeWhile(s => s.Do is not RecordAnnouncement)]);

        Assert.Equal("lapse-in-history", story.Refuses(history));
        Assert.Equal(PlanStatus.Ended, story.Approve(history with { AcceptLapses = true }).Plan.Status);
    }

    private static List<HistoryStep> Published(string reason) =>
        Past.ConvertAll(step =>
            step with
            {
                Do = step.Do switch
                {
                    ProposeTranche tranche => tranche with { Published = new(Shares: 2_117_570, Reason: reason) },
                    ProposeRepurchase repurchase => repurchase with { Published = new(Price: 5.29m, Reason: reason) },
                    var other => other,
                },
            }
        );

    private static string Outcome(Plan plan) =>
        Json.Write(
            new
            {
                plan.Status,
                plan.Pools,
                Grants = plan.Grants.Select(g => new
                {
                    g.Price,
                    Holdings = g.Holdings.Select(h => new { h.Account, Tranches = g.Tranches.Select(t => h.Position(tranche: t.Id)) }),
                }),
                Repurchases = plan.Repurchases.Select(r => r.Lines),
            }
        );
}
