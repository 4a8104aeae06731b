using static EquityWorkflows.Domain.Tests.Colleagues;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Who abstains as a participant.</summary>
public class InterestTests
{
    private const string Third = "third@example.com",
        Fourth = "fourth@example.com";

    [Fact]
    public void Hr_cannot_change_who_votes_and_an_interest_outlasts_its_address()
    {
        var story = Board(3).Approve(new UpdatePerson(Officer, Email: Chair));
        story.Do(TheGrant());
        var asked = story.Asked();

        story.Do(new UpdatePerson(Officer, Email: Elsewhere), Hr);
        story.Do(new UpdatePerson(Ann, Email: Director), Hr);
        story.Do(new UpdatePerson(Bo, Email: Third), Hr);

        Assert.Equal(asked.Id, story.Asked().Id);
        Assert.Equal("must-abstain", story.Refuses(story.Aye(), Chair));
        Assert.Equal("address-waits", story.Refuses(story.Aye(), Director));

        story.Do(new ConfirmAddresses([new(Officer, Elsewhere)]));
        story.Do(new ConfirmAddresses([new(Ann, Director), new(Bo, Third)], Decline: true));
        Assert.Equal([Chair], story.Asked().Panel.Abstaining);
        Assert.Equal([Director, Third], story.Asked().WaitingOn());
    }

    [Fact]
    public void An_address_that_was_a_slip_leaves_no_interest_once_it_is_reversed_or_denied()
    {
        var story = Board(3).Approve(new UpdatePerson(Officer, Email: Chair));
        story.Do(new ReverseEntry(story.Last<PersonUpdated>(), "填错了"));
        story.Approve(new UpdatePerson(Ann, Email: Director)).Approve(new UpdatePerson(Ann, Email: Anns)).Do(TheGrant());
        Assert.Equal([Director], story.Asked().Panel.Abstaining);

        story.Do(new IdentifyMember(Director, Ann, Same: false));

        Assert.Empty(story.Asked().Panel.Abstaining);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_namesake_on_the_board_is_raised_until_someone_says_who_they_are(bool same)
    {
        var story = Board(4).Approve(new SetMember(Third, "员工002（董事）", [Role.Approver]));
        bool IsRaised() => Agenda.Of(story.Company, story.Today).Any(work => work.Act?.Command == "identify-member");

        Assert.Contains("员工002 (0002)", Assert.Single(story.Warnings(TheGrant()), warning => warning.Kind == ConsequenceKind.WhoVotes).Message.En);
        Assert.True(IsRaised());
        story.Do(new IdentifyMember(Third, Ann, same));

        Assert.False(IsRaised());
        Assert.Equal(same, story.Asked().Panel.Abstaining.Contains(Third));
        Assert.Empty(PanelDoubts.Of(story.Company, story.Asked()));
    }

    [Fact]
    public void An_id_in_the_wrong_case_still_names_its_person()
    {
        var story = Board(4)
            .Approve(new SetRoster(P, "reserve", [new("B", "员工乙", 1000)]))
            .Approve(new SetMember(Third, "董事丙", [Role.Approver], Person: "b"));

        story.Do(TheGrant());

        Assert.Equal([Third], story.Asked().Panel.Abstaining);
    }

    [Theory]
    [InlineData(4, 1, false)]
    [InlineData(3, 1, true)]
    [InlineData(4, 2, true)]
    [InlineData(2, 0, false)]
    public void With_fewer_than_three_unrelated_directors_the_matter_goes_to_the_shareholders(int directors, int related, bool goes)
    {
        var story = Board(directors);
        new[] { (Chair, Officer), (Director, Ann) }[..related].ToList().ForEach(pair => story.Do(new IdentifyMember(pair.Item1, pair.Item2, Same: true)));

        Assert.Equal(goes, story.Warnings(TheGrant()).Any(warning => warning.Message.En.Contains("art. 139")));
        Assert.Equal(goes, story.Mail.Last(notice => notice.Kind == NoticeKind.ApprovalRequest).Items[0].Note?.En.Contains("art. 139") == true);
        Assert.Equal(goes, story.Warnings(TheGrant(Passed("2022-06-06"))).Any(warning => warning.Message.En.Contains("art. 139")));
    }

    [Fact]
    public void A_member_who_moves_to_another_address_is_one_member_with_the_same_seat_and_interest()
    {
        var story = Board(3).Approve(new UpdatePerson(Officer, Email: Chair));
        story.Do(TheGrant());

        var moved = story.Do(new SetMember(Elsewhere, "王董事长", [Role.Approver], Replaces: Chair));

        Assert.Equal([Chair], moved.ToldOfSecurity());
        Assert.Equal([Elsewhere], story.Company.Members.Values.Where(member => member.Name == "王董事长").Select(member => member.Email));
        Assert.Equal([Elsewhere], story.Asked().Panel.Abstaining);
        Assert.Equal("already-a-member", story.Refuses(new SetMember(Third, "王董事长", [Role.Approver], Replaces: Elsewhere)));
    }

    [Theory]
    [InlineData("renamed and moved")]
    [InlineData("renamed, then moved")]
    [InlineData("dropped and listed again")]
    public void A_director_on_the_list_abstains_however_hr_moves_their_address(string how)
    {
        var story = Board(4).Approve(new UpdatePerson(Officer, Email: Chair));
        Command[] steps = how switch
        {
            "renamed and moved" => [new UpdatePerson(Officer, "别名", Elsewhere)],
            "renamed, then moved" => [new UpdatePerson(Officer, "别名"), new UpdatePerson(Officer, Email: Elsewhere)],
            _ => [new SetRoster(P, First, Three[1..]), new SetRoster(P, First, Three)],
        };

        Array.ForEach(steps, step => story.Do(step, Hr));
        story.Do(TheGrant());

        Assert.Equal([Chair], story.Asked().Panel.Abstaining);
    }

    [Fact]
    public void A_holder_who_joins_the_board_under_a_former_address_abstains()
    {
        var story = Assessed().Approve(new UpdatePerson(Ann, Email: Elsewhere)).Approve(new SetMember(Anns, "Ann Zhang", [Role.Approver]));

        story.Approve(new SetApprovers([new([Chair, Director, Anns])])).Do(new ProposeTranche(P, First, "1"));

        Assert.Equal([Anns], story.Asked().Panel.Abstaining);
    }

    [Fact]
    public void A_roster_of_hrs_that_changes_who_votes_returns_the_request_to_the_operator()
    {
        RosterLine director = new("9", "员工九", 1000, Director);
        var story = Board(4).Approve(new CreatePlan("other", PlanText())).Approve(new SetRoster("other", First, [director]));
        var asked = story.Do(TheGrant()).Entries.Select(entry => entry.Event).OfType<ApprovalRequested>().Single().Approval;

        var changed = story.Do(new SetRoster(P, "reserve", [director]), Hr);

        Assert.Equal([(asked, ApprovalStatus.Void)], story.Company.Approvals.Values.Select(approval => (approval.Id, approval.Status)));
        Assert.Contains(changed.Notices, notice => (notice.Kind, notice.To) == (NoticeKind.ApprovalReturned, Operator));
    }

    [Theory]
    [InlineData("员工001", "p001@example.com", true)]
    [InlineData("员工一", "p001@example.com", true)]
    [InlineData("员工001", Elsewhere, false)]
    public void A_director_under_a_new_id_abstains_by_their_address_and_is_raised_by_their_name(string name, string address, bool abstains)
    {
        var story = Board(4).Approve(new IdentifyMember(Chair, Officer, Same: true));

        story.Do(new SetRoster(P, First, [new("A-1", name, 10_000, address), Three[1], Three[2]]), Hr);
        story.Do(new UpdatePerson("A-1", "又一个名字"), Hr);
        story.Do(TheGrant());

        Assert.Equal((abstains, !abstains), (story.Asked().Panel.Abstaining.Contains(Chair), PanelDoubts.Of(story.Company, story.Asked()).Count == 1));
    }

    [Theory]
    [InlineData("p001@example.com", true)]
    [InlineData(Elsewhere, false)]
    public void So_does_one_whom_a_second_plan_lists_under_another_id(string address, bool abstains)
    {
        var story = Board(4).Approve(new IdentifyMember(Chair, Officer, Same: true)).Approve(new CreatePlan("next", PlanText()));
        story.Approve(new SetRoster("next", First, [new("101", "员工001", 1000, address)])).Approve(new RecordShareholderApproval("next", story.Today));

        story.Do(TheGrant() with { Plan = "next" });

        Assert.Equal((abstains, !abstains), (story.Asked().Panel.Abstaining.Contains(Chair), PanelDoubts.Of(story.Company, story.Asked()).Count == 1));
    }

    [Fact]
    public void An_interest_that_is_stated_cannot_be_denied() =>
        Assert.Equal("interest-is-stated", Board(3).Approve(new UpdatePerson(Ann, Email: Chair)).Refuses(new IdentifyMember(Chair, Ann, Same: false)));

    private static Scenario Board(int directors) =>
        Approved()
            .Staffed()
            .Approve(new SetMember(Third, "董事丙", [Role.Approver]))
            .Approve(new SetMember(Fourth, "董事丁", [Role.Approver]))
            .Approve(new SetApprovers([new(new[] { Chair, Director, Third, Fourth }[..directors])]))
            .On("2022-06-06");
}
