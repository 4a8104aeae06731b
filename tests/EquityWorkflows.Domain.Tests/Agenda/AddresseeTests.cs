using static EquityWorkflows.Domain.Tests.WaitingMail;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Mail after an address or a role has changed.</summary>
public class AddresseeTests
{
    private const string Old = "p002@example.com",
        New = "ann@example.com";

    private static readonly UpdatePerson Correction = new(Ann, Email: New);
    private static readonly string[] OwnWork = ["First grant: accept your agreement", "First grant: pay for your shares"];

    [Theory]
    [InlineData("2023-06-19")]
    [InlineData("2023-06-27")]
    public void A_corrected_address_hears_of_a_rating_with_the_same_last_day_to_appeal(string corrected)
    {
        var notice = Assert.Single(Told().On(corrected).Do(Correction).News());

        // 22 and 23 June 2023 were holidays, and Sunday the 25th was worked.
        Assert.Equal((NoticeKind.Rating, New, Day("2023-06-27")), (notice.Kind, notice.To, notice.Items.Single().Due));
    }

    [Fact]
    public void It_hears_nothing_of_an_appeal_that_is_too_late_or_already_made()
    {
        Assert.Empty(Told().On("2023-06-28").Do(Correction).News());
        Assert.Empty(Told().Approve(new FileAppeal(P, 2022, Ann, "评分有误")).Do(Correction).News());
    }

    [Fact]
    public void A_change_of_anything_but_the_address_sends_nothing() => Assert.Empty(Told().Do(new UpdatePerson(Ann, Position: "经理")).Notices);

    [Fact]
    public void A_corrected_address_hears_of_its_own_payment_and_nobody_else_hears_again()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-07");

        var digest = Assert.Single(story.Do(Correction).News());

        Assert.Equal((NoticeKind.Digest, New), (digest.Kind, digest.To));
        Assert.Contains(digest.Items, item => item.What.En.EndsWith("pay for your shares", StringComparison.Ordinal) && item.Due == Day("2022-06-10"));
    }

    [Fact]
    public void Reversing_a_correction_tells_the_address_that_returns()
    {
        var story = Told().Approve(Correction);

        Assert.Equal(Old, Assert.Single(story.Do(new ReverseEntry(story.Last<PersonUpdated>(), "改错了")).News()).To);
    }

    [Theory]
    [InlineData("2023-07-20", 1)]
    [InlineData("2023-07-21", 0)]
    public void A_corrected_address_hears_of_a_review_for_thirty_days(string corrected, int letters)
    {
        var story = Told().Approve(new FileAppeal(P, 2022, Ann, "评分有误")).On("2023-06-20").Approve(new DecideAppeal(P, 2022, Ann, "维持"));

        var notices = story.On(corrected).Do(Correction).News();

        Assert.Equal(Enumerable.Repeat((New, "Your appeal for 2022 has been reviewed"), letters), notices.Select(n => (n.To, n.Subject.En)));
    }

    [Fact]
    public void A_members_address_given_to_a_participant_is_told_of_the_members_work_too()
    {
        var story = Paying(new SetMember(New, "安", [Role.Finance]));
        var own = Waiting(story, New, NoticeKind.Digest).Items.Select(item => item.What).ToHashSet();

        var again = Assert.Single(story.Do(Correction).News());

        Assert.NotEmpty(own);
        Assert.ProperSuperset(own, again.Items.Select(item => item.What).ToHashSet());
    }

    [Fact]
    public void A_removed_operator_who_holds_awards_gets_only_a_participants_items()
    {
        var story = Paying(new SetMember(Old, "员工002", [Role.Operator]));
        var (digest, welcome) = (Waiting(story, Old, NoticeKind.Digest), Waiting(story, Old, NoticeKind.Welcome));
        Assert.Equal(digest, digest.StillWantedIn(story));
        Assert.True(digest.Items.Count > 2);

        story.Approve(new RemoveMember(Old));

        var left = digest.StillWantedIn(story);
        Assert.Equal(OwnWork, left.Items.Select(item => item.What.En));
        Assert.Equal("Equity plans: reminders", left.Subject.En);
        Assert.Null(welcome.StillWantedIn(story));
        Assert.Null((digest with { Kind = NoticeKind.ApprovalReturned }).StillWantedIn(story));
    }

    [Fact]
    public void A_members_long_list_hides_none_of_a_participants_items_and_its_last_line_goes_with_the_role()
    {
        var story = Paying(new SetMember(Old, "员工002", [Role.Finance]));
        var digest = Waiting(story, Old, NoticeKind.Digest);
        var own = digest.Items.Where(item => OwnWork.Contains(item.What.En)).ToList();
        var shortened = Stored((digest with { Items = [.. Enumerable.Repeat(digest.Items.Except(own).First(), 45), .. own] }).Shortened(20));

        Assert.Equal(["And 25 more; sign in to see them", .. OwnWork], shortened.Items.Skip(20).Select(item => item.What.En));
        Assert.Equal(own, shortened.StillWantedIn(story.Approve(new RemoveMember(Old))).Items);
    }

    [Theory]
    [InlineData(Role.Operator, false)]
    [InlineData(Role.Auditor, true)]
    public void Overdue_work_of_others_outlasts_the_loss_of_a_role_that_had_no_part_in_it(Role kept, bool escalation)
    {
        var story = Granted().Approve(new SetMember(New, "安", [kept, Role.Approver], Escalation: escalation)).On("2023-05-04");
        var digest = Waiting(story, New, NoticeKind.Digest);
        Assert.Contains(digest.Items, item => item is { Overdue: true, What.En: "Hand in the audited results for 2022" });

        Assert.Equal(digest, digest.StillWantedIn(story.Approve(new SetMember(New, "安", [kept], Escalation: escalation))));
        Assert.Null(digest.StillWantedIn(story.Approve(new RemoveMember(New))));
    }

    [Theory]
    [InlineData(Role.Operator, true, false)]
    [InlineData(Role.Finance, false, true)]
    public void An_auditor_gets_overdue_work_if_named_for_escalation_when_the_letter_goes(Role was, bool wasNamed, bool isNamed)
    {
        var story = Granted().Approve(new SetMember(New, "安", [was], Escalation: wasNamed)).On("2023-05-04");
        var digest = Waiting(story, New, NoticeKind.Digest);

        var left = digest.StillWantedIn(story.Approve(new SetMember(New, "安", [Role.Auditor], Escalation: isNamed)));

        Assert.Equal(isNamed ? digest.Items.Where(item => item.Overdue) : null, left?.Items);
    }

    [Fact]
    public void A_long_list_of_one_role_hides_no_overdue_item_of_another_from_a_member_named_for_escalation()
    {
        var story = Granted().Approve(new SetMember(New, "安", [Role.Hr, Role.Finance], Escalation: true)).On("2023-05-04");
        var digest = Waiting(story, New, NoticeKind.Digest);
        var ratings = digest.Items.Single(item => item.What.En == "Hand in the ratings for 2022");
        var results = digest.Items.Single(item => item.What.En == "Hand in the audited results for 2022");

        Assert.Contains(results, (digest with { Items = [.. Enumerable.Repeat(ratings, 45), results] }).Shortened(20).Items);
    }

    [Theory]
    [InlineData("xingshuaier-2022")]
    [InlineData("beichen-2020")]
    [InlineData("xinghua-2023")]
    [InlineData("moons-2021")]
    public void No_digest_of_a_plans_life_loses_an_item_while_nothing_changes(string example)
    {
        var steps = Story(example).Steps;
        var (story, digests) = (new Scenario(steps[0].On.Iso()), 0);
        foreach (var step in steps)
        {
            story.Mail.Clear();
            foreach (var digest in story.On(step.On).Mail.Where(n => n.Kind == NoticeKind.Digest))
            {
                Assert.Equal(digest, digest.StillWantedIn(story));
                digests++;
            }

            story.Approve(step.Do);
        }

        Assert.NotEqual(0, digests);
    }

    [Fact]
    public void A_member_whose_address_a_participant_had_keeps_only_the_members_items()
    {
        var story = Paying(new SetMember(Old, "财务", [Role.Finance]));
        var digest = Waiting(story, Old, NoticeKind.Digest);

        var left = digest.StillWantedIn(story.Approve(Correction));

        Assert.NotEmpty(left.Items);
        Assert.Equal(OwnWork, digest.Items.Except(left.Items).Select(item => item.What.En));
    }

    [Theory]
    [InlineData(true, Role.Finance, Role.Auditor)]
    [InlineData(true, Role.Finance)]
    [InlineData(false, Role.Approver)]
    public void An_item_lasts_as_long_as_the_role_that_owns_it(bool sent, params Role[] roles)
    {
        var story = Paying(new SetMember(New, "安", [Role.Finance, Role.Approver]));
        var digest = Waiting(story, New, NoticeKind.Digest);

        Assert.Equal(sent ? digest : null, digest.StillWantedIn(story.Approve(new SetMember(New, "安", roles))));
    }

    [Theory]
    [InlineData(NoticeKind.Digest)]
    [InlineData(NoticeKind.Rating)]
    public void An_address_that_has_passed_to_someone_else_gets_nothing_that_was_written_for_the_first(NoticeKind kind)
    {
        var story = kind == NoticeKind.Rating ? Told() : Paying();
        var waiting = Waiting(story, Old, kind);

        Assert.Null(waiting.StillWantedIn(story.Approve(Correction).Approve(new UpdatePerson(Bo, Email: Old))));
    }

    [Fact]
    public void A_shared_address_gets_no_rating_that_was_only_for_the_one_who_left_it()
    {
        var story = Granted().Approve(new UpdatePerson(Bo, Email: Old)).On("2023-06-19");
        story.Approve(new RecordRatings(P, 2022, [new(Bo, "A")])).Approve(new TellRatings(P, 2022));
        var waiting = Waiting(story, Old, NoticeKind.Rating);

        Assert.Equal("员工003", waiting.Name);
        Assert.Null(waiting.StillWantedIn(story.Approve(new UpdatePerson(Bo, Email: New))));
    }

    [Fact]
    public void A_letter_for_two_at_one_address_names_neither_and_then_the_one_who_stays()
    {
        var story = Assessed().Approve(new UpdatePerson(Bo, Email: Old)).Approve(new TellRatings(P, 2022));
        var waiting = Waiting(story, Old, NoticeKind.Rating);

        Assert.Equal(Old, waiting.Name);
        Assert.Equal("员工003", waiting.StillWantedIn(story.Approve(Correction)).Name);
    }

    [Fact]
    public void A_letter_does_not_keep_the_name_of_a_member_who_has_left_its_address()
    {
        var story = Assessed().Approve(new SetMember(Old, "员工002", [Role.Hr])).Approve(new UpdatePerson(Bo, Email: Old)).Approve(new TellRatings(P, 2022));
        var waiting = Waiting(story, Old, NoticeKind.Rating);

        Assert.Equal("员工003", waiting.StillWantedIn(story.Approve(new RemoveMember(Old)).Approve(Correction)).Name);
    }

    [Fact]
    public void A_digest_for_a_whole_factory_at_one_address_stays_small_and_is_dropped_once_all_have_left_it()
    {
        var factory = Enumerable.Range(0, 200).Select(i => new RosterLine($"EMP-2022-{i:D6}", $"工人{i}", 150, Old)).ToList();
        var story = new Scenario("2022-05-09").Approve(new CreatePlan(P, PlanText())).Approve(new SetRoster(P, First, factory));
        story.On("2022-05-30").Approve(new RecordShareholderApproval(P, story.Today)).On("2022-06-06").Approve(TheGrant()).On("2022-06-07");
        var digest = Waiting(story, Old, NoticeKind.Digest);

        Assert.Equal(OwnWork, digest.StillWantedIn(story).Items.Select(item => item.What.En));
        Assert.DoesNotContain("EMP-", Json.Write(digest));

        story.Approve(new SetMember(Old, "审计", [Role.Auditor]));
        factory.ForEach(person => story.Do(new UpdatePerson(person.Id, Email: New)));
        Assert.Null(digest.StillWantedIn(story));
    }

    [Fact]
    public void The_only_member_for_finance_is_not_told_of_their_own_coming_leaving_and_the_operator_gets_the_task()
    {
        const string Theirs = "p001@example.com";
        var story = Decided().Release().Approve(new SetMember(Theirs, "员工001", [Role.Finance], Person: Officer)).On("2023-07-10");
        story.Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today, true)).On("2023-10-16").Approve(Leaves(Officer, LeaverReason.Layoff, "2023-12-01"));
        var task = Agenda.Of(story.Company, story.Today).Single(o => o.Key.StartsWith("tax-leaver", StringComparison.Ordinal));

        Assert.DoesNotContain(Agenda.For(story.Company, Access.Of(story.Company, Theirs), story.Today), o => o.Key == task.Key);
        var mail = story.MailThrough("2023-11-30");
        Assert.Empty(mail.DaysOf(Theirs, task.Key));
        Assert.NotEmpty(mail.DaysOf(Operator, task.Key));
    }

    [Fact]
    public void A_member_who_is_on_the_roster_under_another_address_is_warned_of_a_colleagues_leaving_and_not_of_their_own()
    {
        const string Theirs = "cfo@example.com";
        var story = Decided().Approve(new SetMember(Theirs, "员工001", [Role.Finance], Escalation: true, Person: Officer)).On("2023-10-16");
        story.Approve(Leaves(Officer, LeaverReason.Layoff, "2023-12-01"));
        var key = Agenda.Of(story.Company, story.Today).Single(o => o.Key.Contains("leavers", StringComparison.Ordinal)).Key;
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01"));

        Assert.DoesNotContain(Agenda.For(story.Company, Access.Of(story.Company, Theirs), story.Today), o => o.Key == key);
        var mail = story.MailThrough("2023-11-30");
        Assert.Empty(mail.DaysOf(Theirs, key));
        Assert.NotEmpty(mail.DaysOf(Theirs, "plan:leavers:2023-12-01:lapse"));
        Assert.NotEmpty(mail.DaysOf(Operator, key));
    }
}
