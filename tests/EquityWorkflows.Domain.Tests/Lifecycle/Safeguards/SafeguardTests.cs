using static EquityWorkflows.Domain.Tests.Colleagues;

namespace EquityWorkflows.Domain.Tests;

public class SafeguardTests
{
    private static readonly Dictionary<string, Command> Guarded = new()
    {
        ["approvers"] = new SetApprovers([new([Chair])]),
        ["a new operator"] = new SetMember(Elsewhere, "新同事", [Role.Operator]),
        ["an operator less"] = new RemoveMember(Operator),
        ["an approver's address"] = new SetMember(Elsewhere, "王董事长", [Role.Approver], Replaces: Chair),
        ["an approver's interest"] = new IdentifyMember(Chair, Ann, Same: true),
        ["an approver's relative"] = new SetMember(Chair, "王董事长", [Role.Approver], Person: Ann),
        ["the safeguards"] = new SetSafeguards(),
        ["the account"] = new SetPaymentAccount("示例公司", "示例银行", "0000111122223333"),
        ["closing"] = new CloseCompany("示例公司", "不再使用"),
    };

    public static TheoryData<string> EachGuarded => [.. Guarded.Keys];

    [Theory]
    [MemberData(nameof(EachGuarded))]
    public void A_key_change_does_nothing_until_a_second_operator_confirms_it(string what)
    {
        var (story, unguarded) = (Granted().WithDeputy().Approve(new SetSafeguards(SecondPerson: true)), Granted().WithDeputy());
        unguarded.Do(new SetSafeguards(ApproversSignIn: true));

        var asked = story.Do(Guarded[what]);

        var confirm = new DecideChange(Assert.IsType<ChangeRequested>(Assert.Single(asked.Entries).Event).Change.Id, Confirm: true);
        Assert.Equal([Deputy], asked.ToldOfSecurity());
        Assert.Empty(story.Do(Guarded[what]).Entries);
        Assert.Equal(("needs-second-person", "needs-second-person"), (story.Refuses(confirm), story.Refuses(confirm, Chair)));
        Assert.Equal(Events(unguarded.Do(Guarded[what])), Events(story.Do(confirm, Deputy)).Skip(1));
        Assert.Empty(story.Company.WaitingChanges);
    }

    [Fact]
    public void A_lone_operator_sets_the_board_up_freely_and_cannot_then_make_themselves_its_only_member()
    {
        var story = new Scenario().Approve(new SetSafeguards(SecondPerson: true)).Approve(new SetMember(Operator, "林秘书", [Role.Operator, Role.Approver]));

        var asked = story.Do(new RecordHistory([new(story.Today, new SetApprovers([new([Operator])]))]));

        Assert.Equal([Chair, Director], story.Company.Approvers[ApprovalStep.Grant].Stages[0].Approvers);
        Assert.Equal([Chair, Director], SecondPerson.For(story.Company, story.Company.WaitingChanges.Values.Single()));
        Assert.Contains(Agenda.For(story.Company, Access.Of(story.Company, Chair), story.Today), work => work.Act?.Command == "decide-change");
        Assert.Equal("not-history", story.Refuses(new RecordHistory([new(story.Today, new AppointOperator(Elsewhere, "某人", "绕过"))])));
        Assert.Contains(asked.Entries, entry => entry.Event is ChangeRequested);
    }

    [Fact]
    public void With_nobody_to_ask_a_change_stands_at_once()
    {
        var context = new Context("c", Operator, DateTimeOffset.UnixEpoch.AddYears(52), PlanFile.Read);
        Command[] commands = [new CreateCompany("示例公司", "林秘书", Safeguards: new(SecondPerson: true)), new SetMember(Deputy, "吴青", [Role.Operator])];

        var record = commands.Aggregate(CompanyRecord.Empty("acme"), (known, command) => Decider.Decide(known, command, context).After);

        Assert.Equal([Deputy, Operator], record.Company.Members.Keys);
    }

    [Fact]
    public void A_change_lapses_with_its_askers_role_and_can_be_withdrawn()
    {
        var story = new Scenario().Staffed().Approve(new SetSafeguards(SecondPerson: true));
        story.Do(Guarded["the account"], Finance);
        var change = story.Company.WaitingChanges.Keys.Single();
        story.Do(new SetMember(Finance, "赵敏", [Role.Auditor]));

        Assert.Equal("change-overtaken", story.Refuses(new DecideChange(change, Confirm: true)));
        story.Do(new DecideChange(change, Confirm: false));
        Assert.Equal((0, 0), (story.Company.WaitingChanges.Count, story.Company.PaymentAccounts.Count));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Whoever_proposes_does_not_vote_where_the_company_says_so(bool isSet)
    {
        var story = Approved().Approve(new SetMember(Operator, "林秘书", [Role.Operator, Role.Approver])).On("2022-06-06");
        story.Approve(new SetApprovers([new([Operator, Chair, Director])])).Do(TheGrant());

        story.Do(new SetSafeguards(ProposerDoesNotVote: isSet));

        Assert.Equal(!isSet, story.Asked().WaitingOn().Contains(Operator));
        story.WithDeputy().Do(new SetMember(Elsewhere, "林秘书", [Role.Operator, Role.Approver], Replaces: Operator), Deputy);
        Assert.Equal(!isSet, story.Asked().WaitingOn().Contains(Elsewhere));
    }

    [Fact]
    public void A_closed_company_lets_nobody_in_and_records_nothing_until_an_operator_is_appointed()
    {
        var story = Approved().Staffed();
        Assert.Equal("not-its-name", story.Refuses(new CloseCompany("别家", "不再使用")));
        Assert.Equal(story.Company.Members.Keys, story.Do(Guarded["closing"]).ToldOfSecurity());
        var version = story.Record.Version;

        story.On("2022-09-01");

        Assert.Equal((version, 0, 0), (story.Record.Version, Access.Of(story.Company, Operator).Roles.Count, story.Opens(Anns).Count));
        Assert.Empty(Processes.Of(story.Company, story.Today));
        var appointed = story.Do(new AppointOperator(Deputy, "吴青", "误关闭"), "admin@example.com");
        Assert.Equal([Chair, Director, Finance, Hr, Operator], appointed.ToldOfSecurity());
        Assert.Equal((true, PlanStatus.Ended), (Access.Of(story.Company, Deputy).Has(Role.Operator), story.Plan.Status));
    }

    [Fact]
    public void Reversing_the_account_to_pay_into_needs_a_second_person_too()
    {
        var story = Granted().WithDeputy().Approve(Guarded["the account"]).Approve(new SetSafeguards(SecondPerson: true));

        story.Do(new ReverseEntry(story.Last<PaymentAccountSet>(), "账号有误"));

        Assert.Single(story.Company.PaymentAccounts);
        story.Do(new DecideChange(story.Company.WaitingChanges.Keys.Single(), Confirm: true), Deputy);
        Assert.Empty(story.Company.PaymentAccounts);
    }

    [Theory]
    [InlineData("removed")]
    [InlineData("given other roles")]
    [InlineData("tightened")]
    public void A_confirmation_undoes_nothing_that_was_changed_while_it_waited(string meanwhile)
    {
        var story = new Scenario().Staffed().WithDeputy().Approve(new SetSafeguards(ProposerDoesNotVote: true, SecondPerson: true));
        story.Do(meanwhile == "tightened" ? new SetSafeguards(SecondPerson: true) : new SetMember(Hr, "孙悦", [Role.Hr, Role.Operator]));

        story.Do(
            meanwhile switch
            {
                "removed" => new RemoveMember(Hr),
                "tightened" => new SetSafeguards(true, true, true),
                _ => new SetMember(Hr, "孙悦", [Role.Auditor]),
            }
        );

        Assert.Equal("change-overtaken", story.Refuses(new DecideChange(story.Company.WaitingChanges.Keys.Single(), Confirm: true), Deputy));
    }

    [Fact]
    public void One_operator_cannot_unseat_an_approver_by_giving_their_address_to_a_participant()
    {
        var (story, confirm) = (
            Approved().WithDeputy().Approve(new SetSafeguards(SecondPerson: true)).On("2022-06-06"),
            new ConfirmAddresses([new(Ann, Chair)])
        );
        story.Do(TheGrant());

        story.Do(new UpdatePerson(Ann, Email: Chair));

        Assert.Equal((0, "needs-second-person"), (story.Asked().Panel.Abstaining.Count, story.Refuses(confirm)));
        story.Do(confirm, Deputy);
        Assert.Equal([Chair], story.Asked().Panel.Abstaining);
    }

    [Fact]
    public void An_operator_cannot_decline_their_own_removal_while_another_can_decide()
    {
        var story = new Scenario().WithDeputy().Approve(new SetMember(Elsewhere, "第三人", [Role.Operator])).Approve(new SetSafeguards(SecondPerson: true));
        story.Do(new RemoveMember(Deputy));

        Assert.Equal("needs-second-person", story.Refuses(new DecideChange(story.Company.WaitingChanges.Keys.Single(), Confirm: false), Deputy));
    }

    [Fact]
    public void A_removal_is_not_confirmed_as_done_once_its_operator_has_moved()
    {
        var story = new Scenario().WithDeputy().Approve(new SetMember(Hr, "第三人", [Role.Operator])).Approve(new SetSafeguards(SecondPerson: true));
        string Ask(Command command, string actor) => ((ChangeRequested)story.Do(command, actor).Entries[0].Event).Change.Id;
        var removal = Ask(new RemoveMember(Deputy), Operator);

        story.Do(new DecideChange(Ask(new SetMember(Elsewhere, "吴青", [Role.Operator], Replaces: Deputy), Deputy), Confirm: true), Hr);

        Assert.Equal("change-overtaken", story.Refuses(new DecideChange(removal, Confirm: true), Hr));
    }

    [Fact]
    public void A_change_of_approvers_seats_nobody_who_has_been_edited_since()
    {
        var story = Granted()
            .WithDeputy()
            .Approve(new SetMember(Elsewhere, "李四", [Role.Approver], Person: Ann))
            .Approve(new SetSafeguards(SecondPerson: true));
        story.Do(new SetApprovers([new([Chair, Elsewhere])]));

        story.Do(new SetMember(Elsewhere, "李四", [Role.Approver]));

        Assert.Equal("change-overtaken", story.Refuses(new DecideChange(story.Company.WaitingChanges.Keys.Single(), Confirm: true), Deputy));
    }

    [Fact]
    public void A_removed_members_changes_go_with_them_and_no_approver_confirms_their_own_move()
    {
        var story = new Scenario().Staffed().Approve(new SetSafeguards(SecondPerson: true));
        story.Do(Guarded["the account"], Finance);

        story.Approve(new RemoveMember(Finance)).Do(Guarded["an approver's address"]);

        Assert.Equal([Director], SecondPerson.For(story.Company, story.Company.WaitingChanges.Values.Single()));
    }

    private static IEnumerable<string> Events(Decision decision) => decision.Entries.Select(entry => Json.Write(entry.Event));
}
