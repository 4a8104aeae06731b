using static EquityWorkflows.Domain.Tests.WaitingMail;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Mail whose news changes while it waits.</summary>
public class OvertakenMailTests
{
    private const string ToAnn = "p002@example.com",
        ToBo = "p003@example.com";

    [Fact]
    public void A_rating_is_not_told_once_the_telling_is_reversed()
    {
        var story = Told();
        var letter = Waiting(story, ToAnn, NoticeKind.Rating);
        Assert.Equal(letter, letter.StillWantedIn(story));

        Assert.Null(letter.StillWantedIn(story.Approve(new ReverseEntry(story.Last<RatingsTold>(), "尚未定稿"))));
    }

    [Fact]
    public void A_new_rating_withdraws_that_persons_letter_alone_and_telling_it_does_not_bring_the_old_date_back()
    {
        var story = Told();
        var (anns, bos) = (Waiting(story, ToAnn, NoticeKind.Rating), Waiting(story, ToBo, NoticeKind.Rating));

        story.On("2023-06-20").Approve(Rate(Ann, "B")).Approve(new TellRatings(P, 2022));

        Assert.Null(anns.StillWantedIn(story));
        Assert.Equal(bos, bos.StillWantedIn(story));
        Assert.Equal(Day("2023-06-28"), Waiting(story, ToAnn, NoticeKind.Rating).StillWantedIn(story).Items.Single().Due);
    }

    [Fact]
    public void Someone_who_has_appealed_is_not_invited_to()
    {
        var story = Told();
        var letter = Waiting(story, ToAnn, NoticeKind.Rating);

        var item = Assert.Single(letter.StillWantedIn(story.Approve(new FileAppeal(P, 2022, Ann, "评分有误"))).Items);

        Assert.Equal(("Your rating for 2022 is ready", null), (item.What.En, item.Due));
    }

    [Fact]
    public void A_new_rating_is_told_to_someone_who_appealed_against_the_old_that_day()
    {
        var story = Told().Approve(new FileAppeal(P, 2022, Ann, "评分有误")).Approve(Rate(Ann, "B"));

        var letter = Stored(Assert.Single(story.Do(new TellRatings(P, 2022)).Notices));

        Assert.Equal(letter, letter.StillWantedIn(story));
        Assert.Equal((ToAnn, null), (letter.To, letter.Items.Single().Due));
    }

    [Theory]
    [InlineData(0, "And 2 more; sign in to see them")]
    [InlineData(2, "And 1 more; sign in to see them")]
    [InlineData(3, null)]
    public void The_rest_of_a_list_that_was_cut_short_is_counted_again(int reviewed, string? last)
    {
        string[] people = [Officer, Ann, Bo];
        var story = Told().Approve(new SetMember("hr@example.com", "人事", [Role.Hr]));
        Array.ForEach(people, person => story.Do(new FileAppeal(P, 2022, person, "评分有误")));
        var digest = Stored(Waiting(story.On("2023-06-20"), "hr@example.com", NoticeKind.Digest).Shortened(1));

        Array.ForEach(people[..reviewed], person => story.Do(new DecideAppeal(P, 2022, person, "维持")));

        Assert.Equal(last, digest.StillWantedIn(story)?.Items[^1].What.En);
    }

    [Fact]
    public void Someone_named_for_escalation_is_not_left_a_count_of_work_that_is_not_overdue()
    {
        string[] people = [Officer, Ann, Bo];
        var story = Told().Approve(new SetMember("audit@example.com", "审计", [Role.Auditor], Escalation: true));
        Array.ForEach(people, person => story.Do(new FileAppeal(P, 2022, person, "评分有误")));
        var whole = Waiting(story.On("2023-07-10"), "audit@example.com", NoticeKind.Digest);
        var digest = Stored((whole with { Items = [.. whole.Items.Where(item => item.WrittenFor.Roles[0] == Role.Hr)] }).Shortened(1));
        Assert.Contains(digest.StillWantedIn(story).Items, item => item.What.En == "And 2 more; sign in to see them");

        Array.ForEach(people, person => story.Do(new DecideAppeal(P, 2022, person, "维持")));
        story.Approve(Rate(Ann, "B"));

        Assert.NotNull(story.Item("tell:2022"));
        Assert.Null(digest.StillWantedIn(story));
    }

    [Theory]
    [InlineData("2023-06-27", "You may appeal against it")]
    [InlineData("2023-06-28", "Your rating for 2022 is ready")]
    public void An_appeal_is_offered_through_its_last_day(string sent, string says)
    {
        var story = Told();

        Assert.Equal(says, Waiting(story, ToAnn, NoticeKind.Rating).StillWantedIn(story.On(sent)).Items.Single().What.En);
    }

    [Fact]
    public void A_rejection_is_not_told_once_its_request_is_reversed()
    {
        var story = Assessed();
        var request = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(e => e.Event).OfType<ApprovalRequested>().Single();
        var letter = Stored(Assert.Single(story.Do(new CastVote(request.Approval, request.Fingerprint, false, "数字有误"), Chair).Notices));
        Assert.Equal(letter, letter.StillWantedIn(story));

        Assert.Null(letter.StillWantedIn(story.Approve(new ReverseEntry(story.Last<ApprovalRequested>(), "误提"))));
    }

    [Fact]
    public void The_last_day_to_appeal_follows_a_calendar_that_has_come_since()
    {
        var story = Told();
        var letter = Waiting(story, ToAnn, NoticeKind.Rating);

        story.Approve(new SetCalendarYear(2023, [Day("2023-10-02")]));

        // With no holiday on 22 and 23 June, the fifth working day after the 19th is the 26th.
        Assert.Equal((Day("2023-06-27"), Day("2023-06-26")), (letter.Items.Single().Due, letter.StillWantedIn(story).Items.Single().Due));
    }

    [Fact]
    public void A_director_who_has_voted_is_not_asked_to_and_the_other_still_is()
    {
        var story = Assessed();
        var request = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(e => e.Event).OfType<ApprovalRequested>().Single();
        story.On("2023-06-12");
        var (chairs, directors) = (Waiting(story, Chair, NoticeKind.Digest), Waiting(story, Director, NoticeKind.Digest));

        story.Do(new CastVote(request.Approval, request.Fingerprint, true), Chair);

        Assert.Null(chairs.StillWantedIn(story));
        Assert.Equal(directors, directors.StillWantedIn(story));
    }

    [Fact]
    public void A_review_is_not_told_once_it_is_reversed()
    {
        var story = Told().Approve(new FileAppeal(P, 2022, Ann, "评分有误")).Approve(new DecideAppeal(P, 2022, Ann, "改为 B", "B"));
        var letter = Waiting(story, ToAnn, NoticeKind.Rating);
        Assert.Equal("Your appeal for 2022 has been reviewed", letter.StillWantedIn(story).Subject.En);

        Assert.Null(letter.StillWantedIn(story.Approve(new ReverseEntry(story.Last<AppealDecided>(), "记错了人"))));
    }

    [Fact]
    public void Nobody_is_asked_to_pay_for_a_grant_that_is_reversed()
    {
        var story = Paying();
        var digest = Waiting(story, ToAnn, NoticeKind.Digest);

        Assert.Null(digest.StillWantedIn(story.Approve(new ReverseEntry(story.Last<ApprovalGranted>(), "授予日有误"))));
    }

    [Fact]
    public void Someone_who_has_paid_is_not_asked_to_and_the_others_still_are()
    {
        var story = Paying();
        var (anns, bos) = (Waiting(story, ToAnn, NoticeKind.Digest), Waiting(story, ToBo, NoticeKind.Digest));

        story.Approve(new RecordPayments(P, First, [new(Ann, 100_000, story.Today)]));

        Assert.DoesNotContain(anns.StillWantedIn(story)?.Items ?? [], item => item.What.En.Contains("pay", StringComparison.Ordinal));
        Assert.Equal(bos, bos.StillWantedIn(story));
    }

    [Fact]
    public void A_digest_gives_a_date_that_has_moved_as_it_now_stands()
    {
        var story = Approved().On("2022-06-06");
        var digest = Waiting(story, Operator, NoticeKind.Digest);
        var window = digest.Items.Where(item => item.Due == Day("2022-07-29")).Select(item => item.What).ToList();
        Assert.NotEmpty(window);

        story.Approve(new ReverseEntry(story.Last<ShareholdersApproved>(), "日期有误")).Approve(new RecordShareholderApproval(P, Day("2022-05-27")));

        // 60 days from 27 May, where they were from the 30th.
        Assert.Equal(window, digest.StillWantedIn(story).Items.Where(item => item.Due == Day("2022-07-26")).Select(item => item.What));
    }
}
