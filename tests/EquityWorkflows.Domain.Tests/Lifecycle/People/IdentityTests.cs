namespace EquityWorkflows.Domain.Tests;

public class IdentityTests
{
    private const string Second = "second",
        Namesake = "员工002";

    private static readonly RosterLine ByName = new(Namesake, Namesake, 20_000);

    [Fact]
    public void An_approver_abstains_under_each_id_of_their_participant()
    {
        var story = Granted().Approve(new CreatePlan(Second, PlanText())).Approve(new SetRoster(Second, First, [new("X", "员工001", 1000)]));
        story.Approve(new SetMember(Director, "李董事", [Role.Approver], Person: Officer)).Approve(new MergePeople(Officer, "X"));
        story.Approve(new RecordShareholderApproval(Second, story.Today)).Do(new ProposeGrant(Second, First, story.Today, PayBy: story.Today));
        Assert.Equal([Director], story.Company.Approvals.Values.Single(approval => approval.Plan == Second).Panel.Abstaining);
    }

    [Fact]
    public void An_appeal_that_is_upheld_counts_for_both_records()
    {
        var story = Granted().On("2023-04-20").Approve(new MergePeople(Ann, Bo)).Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110));
        story.Approve(new RecordRatings(P, 2022, Others: "C")).Approve(new TellRatings(P, 2022)).Approve(new FileAppeal(P, 2022, Ann, "有异议"));
        story.Approve(new DecideAppeal(P, 2022, Ann, "成立", "A")).On("2023-06-06").Approve(new ProposeTranche(P, First, "1"));
        Assert.Equal((3000, 3000), (story.Of(Ann).Cleared, story.Of(Bo).Cleared));
    }

    [Fact]
    public void A_corrected_list_that_gives_an_id_to_another_name_is_raised()
    {
        var story = Drafted().On("2022-05-12").Approve(new SetRoster(P, First, [Three[0], new(Ann, "王新", 10_000), Three[2]]));
        Assert.Contains("was 员工002, and is now given as 王新", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
    }

    [Fact]
    public void An_heir_keeps_the_page_through_a_second_merge()
    {
        var story = Granted();
        foreach (var id in new[] { "b", "c" })
        {
            story.Approve(new CreatePlan(id, PlanText())).Approve(new SetRoster(id, First, [new(id, Namesake, 1000, $"{id}@example.com")]));
        }

        story.On("2022-07-01").Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, story.Today, "继承人", "heir@example.com")]));
        story.On("2022-07-05").Approve(new MergePeople("b", Ann)).On("2022-07-06").Approve(new MergePeople("c", "b"));
        Assert.Equal([Ann, "b", "c"], Access.Of(story.Company, "heir@example.com").People);
        Assert.Empty(Access.Of(story.Company, "c@example.com").People);
    }

    [Fact]
    public void A_name_alone_does_not_make_a_second_person() => Assert.Equal("person-in-doubt", TwoPlans().Refuses(new SetRoster(Second, First, [ByName])));

    [Fact]
    public void The_answer_joins_the_line_to_the_person_on_record()
    {
        var story = TwoPlans().Approve(new SetRoster(Second, First, [ByName], Same: [new(Namesake, Ann)]));
        Assert.Equal((Ann, 3), (story.Company.Plan(Second).Pool(First).Roster.Single().Id, story.Company.People.Count));
    }

    [Fact]
    public void A_name_does_not_take_over_a_namesake_with_another_address()
    {
        var story = TwoPlans().Approve(new SetRoster(P, "reserve", [new("张伟", "张伟", 100, "one@example.com")]));
        RosterLine other = new("张伟", "张伟", 100, "two@example.com");
        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(Second, First, [other])));
        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(Second, First, [other], Different: ["张伟"])));
        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(Second, First, [other with { Id = "E7" }])));
        Assert.Equal(5, story.Approve(new SetRoster(Second, First, [other with { Id = "E7" }], Different: ["E7"])).Company.People.Count);
    }

    [Fact]
    public void A_list_with_no_ids_can_be_replaced_by_one_that_has_them()
    {
        var story = TwoPlans()
            .Approve(new SetRoster(Second, First, [new("张伟", "张伟", 100)]))
            .Approve(new SetRoster(Second, First, [new("E7", "张伟", 100)]));
        Assert.Equal([Officer, Ann, Bo, "E7"], story.Company.People.Keys.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(Ann, "员工002", "new@example.com", "had the address p002@example.com")]
    [InlineData("0009", "员工009", "p002@example.com", "was given as the address of 2 people")]
    [InlineData("0004", "别人", null, "was 员工004, and is now given as 别人")]
    public void What_may_be_another_person_is_raised(string id, string name, string? email, string doubt)
    {
        var story = TwoPlans()
            .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 100)]))
            .Approve(new SetRoster(Second, First, [new(id, name, 100, email)]));
        Assert.Contains(doubt, story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
    }

    [Fact]
    public void Those_at_one_address_are_named_in_the_order_of_their_ids()
    {
        List<RosterLine> factory = [.. Enumerable.Range(1, 8).Select(i => new RosterLine($"E{i}", $"工人{i}", 100, "works@example.com"))];
        var story = TwoPlans().Approve(new SetRoster(Second, First, factory)).Approve(new UpdatePerson(Ann, Email: "works@example.com"));
        var named = "(员工002 (0002), 工人1 (E1), 工人2 (E2), 工人3 (E3), 工人4 (E4), 工人5 (E5), 工人6 (E6), 工人7 (E7), 工人8 (E8))";
        Assert.Contains(story.Company.Duties.Values, duty => duty.About.En.Contains(named, StringComparison.Ordinal));
    }

    [Fact]
    public void Merged_records_share_the_limit_the_leaving_and_the_page()
    {
        var story = TwoPlans(95_000).Approve(new SetRoster(Second, First, [ByName with { Shares = 95_000 }], Different: [Namesake]));
        story.Approve(new RecordShareholderApproval(Second, story.Today)).Approve(new ProposeGrant(Second, First, story.Today));
        story.Approve(new RecordAnnouncement(Second, First, story.Today)).On("2022-07-01").Approve(new MergePeople(Ann, Namesake));
        Assert.Contains(CompanyLimits.Check(story.Company, story.Company.Plan(Second)), f => f is { Rule: "person-cap", Severity: Severity.Breach });
        Assert.Contains(story.Company.Duties.Values, d => d.Kind == DutyKind.CheckLimits && d.About.En.Contains("105,000", StringComparison.Ordinal));
        Assert.Equal([Ann, Namesake], Access.Of(story.Company, "p002@example.com").People);

        story.Do(Leaves(Ann, LeaverReason.Resignation, "2022-06-30"));
        Assert.Equal(95_000, story.Company.Plan(Second).Grant(First).Position().Cancelled);
        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));
        Assert.Equal(0, story.Company.Plan(Second).Grant(First).Position().Cancelled);
        Assert.Equal([Ann], Access.Of(story.Company, "p002@example.com").People);
    }

    [Theory]
    [InlineData("2022-12-20", Ann, Namesake)]
    [InlineData("2023-01-10", Ann, Namesake)]
    [InlineData("2023-01-10", Namesake, Ann)]
    public void Merged_records_have_one_unit_at_a_time_whenever_they_were_merged(string day, string kept, string duplicate)
    {
        var story = TwoPlans().On("2022-09-01").Approve(new SetRoster(Second, First, [ByName with { Unit = "母公司" }], Different: [Namesake]));
        var company = story.On(day).Approve(new MergePeople(kept, duplicate)).Company;
        Assert.Equal((Three[1].Unit, "母公司"), (company.PersonOn(Ann, Day("2022-08-31")).Unit, company.UnitIn(Ann, 2022)));
    }

    [Fact]
    public void A_roster_that_was_given_during_a_wrong_merge_is_its_own_persons_once_that_is_reversed()
    {
        var story = TwoPlans().Approve(new SetRoster(Second, First, [new("0009", Namesake, 100, "p009@example.com")])).Approve(new MergePeople(Ann, "0009"));
        story.Approve(new SetRoster(P, "reserve", [new("0009", Namesake, 2_000, "p009@example.com")]));
        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));
        Assert.Equal(("0009", "p002@example.com"), (story.Company.Plan(P).Pool("reserve").Roster.Single().Id, story.Company.Person(Ann).Email));
        Assert.Equal(["0009"], Access.Of(story.Company, "p009@example.com").People);
    }

    [Fact]
    public void An_address_that_the_first_release_gave_to_two_people_is_raised()
    {
        var story = TwoPlans();
        var roster = new RosterSet(Second, First, [new("0009", "员工009", 100, "p002@example.com")]);
        var company = story.Record.Append([new(story.Record.Version + 1, "old", Operator, ChinaTime.StartOf(story.Today), story.Today, roster)]).Company;
        Assert.Contains("the address of 2 people", company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
    }

    [Fact]
    public void A_joined_plan_that_takes_someone_above_one_percent_is_raised()
    {
        var file = PlanText(Instrument.Type2).Replace("shares: 30000", "shares: 95000");
        Command[] steps =
        [
            new CreatePlan(Second, file),
            new SetRoster(Second, First, [Three[1] with { Shares = 95_000 }]),
            new RecordShareholderApproval(Second, Day("2022-03-01")),
            new ProposeGrant(Second, First, Day("2022-03-01")),
            new RecordAnnouncement(Second, First, Day("2022-03-01")),
        ];
        var story = Granted().Approve(new RecordHistory([.. steps.Select(step => new HistoryStep(Day("2022-03-01"), step))]));
        Assert.Contains("105,000", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckLimits).About.En);
    }

    [Fact]
    public void Merged_records_in_one_plan_have_one_rating()
    {
        var story = Granted().On("2023-04-20").Approve(new MergePeople(Ann, Bo)).Approve(new RecordRatings(P, 2022, [new(Ann, "D")], Others: "A"));
        story.Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110)).On("2023-06-06").Approve(new ProposeTranche(P, First, "1"));
        Assert.Equal((0, 0), (story.Of(Ann).Cleared, story.Of(Bo).Cleared));
    }

    [Fact]
    public void Two_ratings_from_before_a_merge_are_raised_and_one_entry_corrects_both()
    {
        var story = Assessed().Approve(Rate(Ann, "D")).Approve(new MergePeople(Ann, Bo));
        Assert.Contains("two different ratings for 2022", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
        story.Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1"));
        Assert.Equal((1_800, 1_800), (story.Of(Ann).Cleared, story.Of(Bo).Cleared));
    }

    [Fact]
    public void A_late_bonus_that_takes_someone_above_one_percent_is_raised()
    {
        var file = PlanText(Instrument.Type2).Replace("shares: 30000", "shares: 88000");
        var story = Granted().On("2022-09-01").Approve(new CreatePlan(Second, file)).Approve(new SetRoster(Second, First, [Three[1] with { Shares = 88_000 }]));
        story.Approve(new RecordShareholderApproval(Second, story.Today)).Approve(new ProposeGrant(Second, First, story.Today));
        story.Do(new RecordCorporateAction(Day("2022-07-01"), Bonus: 0.4m));
        Assert.Contains("102,000", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckLimits).About.En);
    }

    [Fact]
    public void Becoming_a_supervisor_starts_the_plans_rule()
    {
        var story = Assessed().Approve(new UpdatePerson(Bo, Position: "职工代表监事", On: Day("2022-09-01")));
        Assert.Equal("departure-undecided", story.Refuses(new ProposeTranche(P, First, "1")));
        story.Approve(new DecideDeparture(P, Bo, Treatment.Forfeit)).Approve(new ProposeTranche(P, First, "1")).Release();
        Assert.Equal((0, 10_000), (story.Of(Bo).Released, story.Grant().Holdings.Of(Bo).Position(Day("2022-09-01")).Repurchasing));
    }

    [Fact]
    public void Recording_that_change_as_a_departure_too_asks_the_committee_once()
    {
        var story = Granted().Approve(new UpdatePerson(Bo, Position: "监事")).Approve(Leaves(Bo, LeaverReason.IneligiblePost, "2022-06-13"));
        Assert.Single(story.Plan.AwaitingCommittee);
    }

    [Fact]
    public void A_grant_has_the_post_that_was_edited_after_its_roster()
    {
        var story = Approved().Approve(new UpdatePerson(Bo, Position: "财务总监")).On("2022-06-06").Approve(TheGrant());
        Assert.True(((GrantFigures)story.Company.Approval(story.Grant().Approval).Figures).Lines.Single(l => l.Person.Id == Bo).Person.IsOfficer());
    }

    [Fact]
    public void An_older_roster_entered_later_leaves_todays_post_and_gives_its_own_days()
    {
        var story = Granted().Approve(new UpdatePerson(Bo, Position: "经理", Unit: "子公司乙", Officer: true));
        Command[] older = [new CreatePlan(Second, PlanText()), new SetRoster(Second, First, [Three[2] with { Position = "专员", Unit = "子公司丙" }])];
        story.Do(new RecordHistory([.. older.Select(command => new HistoryStep(Day("2021-03-01"), command))]));
        Assert.Equal(("经理", "子公司乙", true), (story.Company.Person(Bo).Position, story.Company.Person(Bo).Unit, story.Company.Person(Bo).Officer));
        Assert.Equal("子公司丙", story.Company.UnitIn(Bo, 2021));
    }

    [Theory]
    [InlineData("董事、常务副总经理", true, null)]
    [InlineData("董事会秘书", true, null)]
    [InlineData("副总经理兼董事长助理", true, null)]
    [InlineData("总经理助理", false, null)]
    [InlineData("董事会办公室专员", false, null)]
    [InlineData("子公司总经理", false, null)]
    [InlineData("Assistant to the general manager", false, null)]
    [InlineData("非独立董事", true, null)]
    [InlineData("独立董事", true, Ineligibility.IndependentDirector)]
    [InlineData("职工代表监事", false, Ineligibility.Supervisor)]
    [InlineData("监事会办公室专员", false, null)]
    [InlineData("副总经理（原监事）", true, null)]
    [InlineData("原料部经理兼监事", false, Ineligibility.Supervisor)]
    [InlineData("上海示例有限公司监事", false, null)]
    [InlineData("示例股份有限公司监事", false, Ineligibility.Supervisor)]
    [InlineData("销售经理、子公司监事", false, null)]
    public void A_position_is_read_as_the_titles_that_it_holds(string position, bool officer, Ineligibility? bar) =>
        Assert.Equal((officer, bar), ((ByName with { Position = position }).IsOfficer(), (ByName with { Position = position }).Bar()));

    private static Scenario TwoPlans(int shares = 30_000) =>
        Granted().Approve(new CreatePlan(Second, PlanText(Instrument.Type2).Replace("shares: 30000", $"shares: {shares}")));

    [Fact]
    public void A_name_that_was_once_merged_into_someone_does_not_let_a_namesake_take_them_over()
    {
        const string Name = "员工002";
        var story = Granted().On("2022-10-10").Approve(new CreatePlan("q", PlanText(Instrument.Type2)));
        story.Approve(new SetRoster("q", First, [new(Name, Name, 4_000)], Different: [Name])).Approve(new MergePeople(Ann, Name));

        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(P, "reserve", [new(Name, Name, 2_000, "namesake@example.com")])));
    }

    [Fact]
    public void A_newcomer_who_takes_a_leavers_id_on_the_list_is_granted()
    {
        var story = Drafted().On("2022-05-16").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-05-16")).On("2022-05-18");
        story
            .Approve(new SetRoster(P, First, [Three[0], new(Ann, "新人", 9_000), Three[2]]))
            .Approve(new SetRoster(P, First, [Three[0], new(Ann, "新人", 10_000), Three[2]]));

        story.On("2022-05-30").Approve(new RecordShareholderApproval(P, story.Today)).On("2022-06-06").Approve(TheGrant());

        Assert.Equal(30_000, story.Grant().Position().Locked);
    }

    [Theory]
    [InlineData("子公司甲", 1)]
    [InlineData("母公司", 0)]
    public void A_name_that_is_listed_again_with_another_unit_and_no_address_is_raised(string unit, int tasks)
    {
        var story = new Scenario("2022-05-09").Approve(new CreatePlan(P, PlanText()));
        story.Approve(new SetRoster(P, First, [new(Namesake, Namesake, 10_000, "old@example.com", Unit: "母公司")]));

        story.On("2022-05-16").Approve(new SetRoster(P, First, [new(Namesake, Namesake, 8_000, Unit: unit)]));

        Assert.Equal(tasks, story.Company.Duties.Values.Count(duty => duty.Kind == DutyKind.CheckPeople));
    }

    [Theory]
    [InlineData(false, "副总经理", true)]
    [InlineData(true, "高级经理", true)]
    public void An_edit_drops_an_officers_mark_only_if_the_titles_now_read_differently(bool mark, string position, bool isOfficer)
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Position: "经理", Officer: mark)).On("2023-03-01");

        story.Approve(new UpdatePerson(Ann, Position: position));

        Assert.Equal(isOfficer, story.Company.Person(Ann).IsOfficer());
    }

    [Fact]
    public void An_older_plan_is_joined_with_the_name_that_a_holder_had_then()
    {
        var story = Granted().On("2022-10-10").Approve(new UpdatePerson(Ann, Name: "王新")).On("2022-12-01");
        var day = Day("2022-02-25");

        story.Approve(new RecordHistory([new(day, new CreatePlan("q", PlanText())), new(day, new SetRoster("q", First, Three))], true));

        Assert.Equal(("王新", "p002@example.com"), (story.Company.Person(Ann).Name, story.Company.Person(Ann).Email));
    }

    [Fact]
    public void A_former_name_on_a_list_without_ids_is_asked_about()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Name: "王新"));

        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(P, "reserve", [new("员工002", "员工002", 100)])));
    }

    [Fact]
    public void Someone_listed_by_a_name_that_was_then_corrected_is_still_asked_about()
    {
        var story = Plans.GrantedOn("2022-06-06", PlanText(), [new("王午", "王午", 30_000)]).Approve(new UpdatePerson("王午", Name: "王五"));

        Assert.Equal("person-in-doubt", story.Refuses(new SetRoster(P, "reserve", [new("E03", "王五", 100)])));
    }
}
