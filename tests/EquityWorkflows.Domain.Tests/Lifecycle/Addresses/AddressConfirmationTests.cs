using static EquityWorkflows.Domain.Tests.Colleagues;

namespace EquityWorkflows.Domain.Tests;

public class AddressConfirmationTests
{
    private static readonly Dictionary<string, Command> Ways = new()
    {
        ["an edit"] = new UpdatePerson(Ann, Email: Elsewhere),
        ["a roster"] = new SetRoster(P, "reserve", [new(Ann, "员工002", 1000, Elsewhere)]),
        ["a roster without ids"] = new SetRoster(P, "reserve", [new("员工002", "员工002", 1000, Elsewhere)], Same: [new("员工002", Ann)]),
        ["a death"] = new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), HeirEmail: Elsewhere)]),
    };

    public static TheoryData<string> EachWay => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(EachWay))]
    public void A_change_by_hr_is_told_to_the_old_address_and_waits_for_an_operator(string way)
    {
        var story = Granted().Staffed();

        var changed = story.Do(Ways[way], Hr);

        Assert.Equal([Anns], changed.ToldOfSecurity());
        Assert.DoesNotContain(Elsewhere, Json.Write(changed.Notices));
        Assert.Equal([Ann], story.Opens(Anns));
        Assert.Empty(story.Opens(Elsewhere));
        Assert.Contains(Agenda.Of(story.Company, story.Today), work => work.Act?.Fields.GetValueOrDefault("addresses.0.email") == Elsewhere);

        var confirmed = story.Do(new ConfirmAddresses([new(Ann, Elsewhere)]));

        Assert.Equal([Anns], confirmed.ToldOfSecurity());
        Assert.Equal([Ann], story.Opens(Elsewhere));
        Assert.Empty(story.Opens(Anns));
        Assert.NotNull(confirmed.Notices.First(notice => notice.Kind == NoticeKind.Security).StillWantedIn(story.Company, story.Today));
    }

    [Theory]
    [MemberData(nameof(EachWay))]
    public void An_operators_own_change_stands_and_is_told(string way)
    {
        var story = Granted();

        Assert.Equal([Anns], story.Do(Ways[way]).ToldOfSecurity());
        Assert.Equal([Ann], story.Opens(Elsewhere));
    }

    [Fact]
    public void Hr_cannot_waive_for_someone_by_borrowing_their_address()
    {
        var story = Granted(PlanText(Instrument.Option)).Staffed();

        var warning = Assert.Single(story.Warnings(new UpdatePerson(Ann, Email: Hr), Hr));

        Assert.Equal(ConsequenceKind.Waits, warning.Kind);
        Assert.False(Access.Of(story.Company, Hr).MayGive(new Waive(P, First, Ann, Tranche: "2")));
        story.Do(new UpdatePerson(Ann, Email: Anns), Hr);
        Assert.Empty(story.Company.WaitingAddresses());
    }

    [Theory]
    [InlineData(Hr)]
    [InlineData(Operator)]
    public void Nobody_confirms_an_award_to_themselves(string editor)
    {
        var (story, confirm) = (Granted().Staffed().WithDeputy(), new ConfirmAddresses([new(Ann, Operator)]));
        story.Do(new UpdatePerson(Ann, Email: Operator), editor);

        Assert.Equal("own-address", story.Refuses(confirm));
        Assert.Empty(story.Opens(Operator));
        story.Do(confirm, Deputy);
        Assert.Equal([Ann], story.Opens(Operator));
    }

    [Fact]
    public void An_address_that_was_changed_again_is_not_confirmed_unseen()
    {
        var story = Granted().Staffed();
        story.Do(new UpdatePerson(Ann, Email: Elsewhere), Hr);
        story.Do(new UpdatePerson(Ann, Email: Hr), Hr);

        Assert.Equal("address-not-waiting", story.Refuses(new ConfirmAddresses([new(Ann, Elsewhere)])));
        Assert.Equal([Ann], story.Opens(Anns));
    }

    [Fact]
    public void Declining_puts_the_old_address_back_and_reversing_that_confirms_nothing()
    {
        var story = Granted().Staffed();
        story.Do(new UpdatePerson(Ann, Email: Elsewhere), Hr);

        story.Do(new ConfirmAddresses([new(Ann, Elsewhere)], Decline: true));
        Assert.Equal((Anns, null), (story.Company.Person(Ann).Email, story.Company.WaitingAddressOf(Ann)));

        story.Do(new ReverseEntry(story.Last<PersonUpdated>(), "驳回有误"));
        Assert.Equal((Anns, Elsewhere, Hr), (story.Company.AddressOf(Ann), story.Company.WaitingAddressOf(Ann).Now, story.Company.WaitingAddressOf(Ann).By));
    }

    [Fact]
    public void An_heirs_address_that_takes_effect_by_the_passing_of_time_still_waits()
    {
        var story = Granted().Staffed();
        Assert.Empty(story.Do(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-20"), HeirEmail: Hr)]), Hr).ToldOfSecurity());

        story.On("2022-06-20");

        Assert.Equal((Anns, Hr), (story.Company.AddressOf(Ann), story.Company.WaitingAddressOf(Ann).By));
        Assert.Contains(story.Mail, notice => (notice.Kind, notice.To) == (NoticeKind.Security, Anns));
    }

    [Fact]
    public void Whoever_merges_or_reverses_is_shown_the_address_that_the_award_passes_to()
    {
        var story = Granted().Staffed();
        story.Do(new SetRoster(P, "reserve", [new("9", "员工九", 1000, Elsewhere)]), Hr);

        var merging = Assert.Single(story.Warnings(new MergePeople("9", Ann)), warning => warning.Kind == ConsequenceKind.WhoHolds);
        var reversing = story.Warnings(new ReverseEntry(story.Last<PeopleMerged>(), "不是同一人"));

        Assert.Contains($"{Anns} → {Elsewhere}", merging.Message.En);
        Assert.Contains($"{Elsewhere} → {Anns}", Assert.Single(reversing, warning => warning.Kind == ConsequenceKind.WhoHolds).Message.En);
    }

    [Fact]
    public void A_merge_confirms_no_address_that_waits_on_either_record()
    {
        var story = Granted().Staffed();
        story.Do(new SetRoster(P, "reserve", [new("9", "员工九", 1000, Hr)]), Hr);

        story.Do(new MergePeople("9", Ann));

        Assert.Empty(story.Opens(Hr));
        Assert.Equal(Anns, story.Company.AddressOf(Ann));
    }

    [Theory]
    [InlineData(Elsewhere, false)]
    [InlineData(Hr, true)]
    [InlineData(Chair, true)]
    [InlineData(Anns, true)]
    public void A_newcomers_first_address_waits_only_if_it_is_already_somebodys(string address, bool waits)
    {
        var story = Granted().Staffed();

        story.Do(new SetRoster(P, "reserve", [new("9", "员工九", 1000, address)]), Hr);

        Assert.Equal(!waits, story.Opens(address).Contains("9"));
    }

    [Fact]
    public void During_the_vote_a_listed_person_is_guarded_and_a_newcomer_under_their_id_inherits_nothing()
    {
        var story = Approved().Staffed().On("2022-06-06");
        story.Do(TheGrant());

        story.Do(new SetRoster(P, First, [Three[0], Three[1] with { Email = Elsewhere }, new(Bo, "李四", 10_000)]), Hr);

        Assert.Equal((Anns, null), (story.Company.AddressOf(Ann), story.Company.AddressOf(Bo)));
    }

    [Fact]
    public void A_confirmed_address_hears_of_its_open_work_and_not_before()
    {
        var story = Approved().Staffed().On("2022-06-06").Approve(TheGrant()).On("2022-06-07");

        Assert.Empty(story.Do(new UpdatePerson(Ann, Email: Elsewhere), Hr).News());
        Assert.Equal([Elsewhere], story.Do(new ConfirmAddresses([new(Ann, Elsewhere)])).News().Select(notice => notice.To));
    }

    [Fact]
    public void An_address_that_a_death_hid_still_waits_when_the_death_is_reversed()
    {
        var story = Granted().Staffed();
        story.Do(Ways["a death"], Hr);
        story.Do(new SetRoster(P, "reserve", [new(Ann, "员工002", 1000, Hr)]), Hr);

        story.Do(new ReverseEntry(story.Last<DepartureRecorded>(), "误报"));

        Assert.Equal((Anns, Hr), (story.Company.AddressOf(Ann), story.Company.WaitingAddressOf(Ann).Now));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Reversing_an_operators_slip_brings_the_true_address_back_while_hrs_waits(bool slipCameFirst)
    {
        var story = Granted().Staffed();
        long Slip() => story.Do(new UpdatePerson(Ann, Email: "p003@example.com")).Entries[0].Number;
        var slip = slipCameFirst ? Slip() : 0;
        story.Do(new UpdatePerson(Ann, Email: Hr), Hr);

        story.Do(new ReverseEntry(slipCameFirst ? slip : Slip(), "填错了"));

        Assert.Equal((Anns, Hr), (story.Company.AddressOf(Ann), story.Company.WaitingAddressOf(Ann).Now));
    }

    [Theory]
    [InlineData("renamed")]
    [InlineData("dropped")]
    [InlineData("renumbered")]
    public void During_the_vote_no_detour_gets_an_address_past_the_operators(string detour)
    {
        var story = Approved().Staffed().On("2022-06-06");
        story.Do(TheGrant());
        var again = Three[1] with { Id = detour == "renumbered" ? "9" : Ann, Email = Elsewhere };

        var first = story.Do(detour == "renamed" ? new UpdatePerson(Ann, "别名", Elsewhere) : new SetRoster(P, First, [Three[0], Three[2]]), Hr);
        story.Do(detour == "renamed" ? new UpdatePerson(Ann, "员工002") : new SetRoster(P, First, [Three[0], again, Three[2]]), Hr);

        Assert.Equal([Anns], first.ToldOfSecurity());
        Assert.Equal((0, Elsewhere), (story.Opens(Elsewhere).Count, story.Company.WaitingAddresses().Single().Now));
    }

    [Fact]
    public void An_address_that_came_with_a_merge_is_not_declined_into_another_persons_hands()
    {
        var story = Granted().WithDeputy();
        story.Do(new UpdatePerson(Officer, Email: Operator), Deputy);
        story.Do(new MergePeople(Officer, Ann));

        Assert.Equal("address-of-a-merge", story.Refuses(new ConfirmAddresses([new(Ann, Operator)], Decline: true), Deputy));
        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "不是同一人"), Deputy);
        Assert.Equal((Operator, Anns), (story.Company.AddressOf(Officer), story.Company.AddressOf(Ann)));
    }

    [Fact]
    public void Whoever_confirms_an_address_is_told_whose_it_already_is()
    {
        var story = Granted().Staffed();
        story.Do(new UpdatePerson(Ann, Email: Hr), Hr);

        Assert.Contains("belongs to 孙悦", Assert.Single(story.Warnings(new ConfirmAddresses([new(Ann, Hr)]))).Message.En);
    }

    [Fact]
    public void A_roster_cannot_give_a_holders_second_id_to_somebody_else()
    {
        var story = Granted().Staffed().Approve(new SetRoster(P, "reserve", [new("9", "员工002", 1000)])).Approve(new MergePeople(Ann, "9"));

        Assert.Equal("invalid-roster-line", story.Refuses(new SetRoster(P, "reserve", [new("9", "孙七", 1000, Elsewhere)]), Hr));
    }

    [Fact]
    public void Only_a_lone_operator_confirms_their_own_address_on_a_list()
    {
        var confirm = new ConfirmAddresses([new("9", Operator)]);
        Scenario Listed(Scenario story)
        {
            story.Staffed().Do(new SetRoster(P, "reserve", [new("9", "林秘书", 1000, Operator)]), Hr);
            return story;
        }

        Assert.Equal("own-address", Listed(Granted().WithDeputy()).Refuses(confirm));
        Assert.Equal(["9"], Listed(Granted()).Approve(confirm).Opens(Operator));
    }

    [Fact]
    public void An_operators_private_address_is_their_own_too()
    {
        var story = Granted().Approve(new SetMember(Operator, "林秘书", [Role.Operator], Person: Ann)).Approve(new UpdatePerson(Bo, Email: Anns));

        Assert.Equal([Ann], story.Opens(Anns));
        Assert.Equal("own-address", story.Refuses(new ConfirmAddresses([new(Bo, Anns)])));
    }

    [Fact]
    public void An_operator_who_has_moved_still_does_not_confirm_their_old_address()
    {
        var story = Granted().WithDeputy().Approve(new UpdatePerson(Ann, Email: Operator));

        story.Do(new SetMember(Elsewhere, "林秘书", [Role.Operator], Replaces: Operator));

        Assert.Equal("own-address", story.Refuses(new ConfirmAddresses([new(Ann, Operator)]), Elsewhere));
    }

    [Fact]
    public void Giving_everyone_new_ids_during_the_vote_makes_nothing_wait_and_alarms_nobody()
    {
        var story = Approved().Staffed().On("2022-06-06");
        story.Do(TheGrant());

        Assert.Empty(story.Do(new SetRoster(P, First, [.. Three.Select(line => line with { Id = "A" + line.Id })]), Hr).ToldOfSecurity());
        Assert.Equal(["A" + Ann], story.Opens(Anns));
    }
}
