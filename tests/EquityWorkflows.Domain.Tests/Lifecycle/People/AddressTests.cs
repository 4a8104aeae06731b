namespace EquityWorkflows.Domain.Tests;

/// <summary>An address opens a person's page, so no entry may bring back one that is no longer theirs.</summary>
public class AddressTests
{
    private const string Listed = "p002@example.com",
        Other = "other@example.com",
        Earlier = "earlier";

    [Fact]
    public void Reversing_a_wrong_address_keeps_a_later_change_of_post()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Email: Other));
        var mistake = story.Last<PersonUpdated>();

        // The form sends every field.
        story.Approve(new UpdatePerson(Ann, "员工002", Other, "经理", "子公司甲")).Approve(new ReverseEntry(mistake, "改错了"));

        Assert.Equal(Three[1] with { Position = "经理" }, story.Company.Person(Ann));
    }

    [Fact]
    public void Reversing_any_other_detail_keeps_a_later_address()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, "别人", null, "总监", "母公司", Day("2020-01-02"), true));
        var mistake = story.Last<PersonUpdated>();

        story.Approve(new UpdatePerson(Ann, Email: Other)).Approve(new ReverseEntry(mistake, "改错了人"));

        Assert.Equal(Three[1] with { Email = Other }, story.Company.Person(Ann));
    }

    [Fact]
    public void Reversing_a_death_takes_the_page_from_the_heir_though_the_person_was_edited_since()
    {
        var story = Granted().Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", Other)]));
        Assert.Equal([Ann], Access.Of(story.Company, Other).People);

        story.Approve(new UpdatePerson(Ann, Position: "经理")).Approve(new ReverseEntry(story.Last<DepartureRecorded>(), "记错了人"));

        Assert.Empty(Access.Of(story.Company, Other).People);
        Assert.Equal([Ann], Access.Of(story.Company, Listed).People);
    }

    [Theory]
    [InlineData("2022-05-08", Listed, 0)]
    [InlineData("2022-05-10", Other, 1)]
    public void A_historys_roster_sets_an_address_only_if_it_is_the_later(string listedOn, string address, int letters)
    {
        var story = WaitingMail.Paying();

        var notices = story.Do(History(listedOn, Roster(Other))).News();

        Assert.Equal(address, story.Company.Person(Ann).Email);
        Assert.Equal(Enumerable.Repeat(Other, letters), notices.Select(n => n.To));
    }

    [Fact]
    public void An_address_corrected_since_outlasts_a_historys_roster_and_its_edits()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Email: Other));

        story.Do(History("2022-06-01", Roster(Listed), new UpdatePerson(Ann, Email: "between@example.com", Position: "经理")));

        Assert.Equal((Other, "经理"), (story.Company.Person(Ann).Email, story.Company.Person(Ann).Position));
    }

    [Theory]
    [InlineData("2022-06-01")]
    [InlineData("2022-06-20")]
    public void An_heirs_address_outlasts_a_roster_of_any_day(string listedOn)
    {
        var story = Granted().Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", Other)]));

        story.On("2022-07-01").Do(History(listedOn, Roster(Listed)));

        Assert.Equal(Other, story.Company.Person(Ann).Email);
    }

    [Fact]
    public void A_history_that_repeats_a_granted_roster_is_taken_after_an_address_has_changed()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Email: Other));

        var entries = story.Do(new RecordHistory([new(Day("2022-05-09"), new SetRoster(P, First, Three))])).Entries;

        Assert.IsType<HistoryRecorded>(Assert.Single(entries).Event);
        Assert.Equal(Other, story.Company.Person(Ann).Email);
    }

    [Fact]
    public void Reversing_a_later_address_leaves_the_historys()
    {
        var story = Granted().Approve(new UpdatePerson(Ann, Email: "typo@example.com"));
        var mistake = story.Last<PersonUpdated>();

        story.Approve(History("2022-06-01", Roster(Other))).Approve(new ReverseEntry(mistake, "改错了"));

        Assert.Equal(Other, Reopened(story).Person(Ann).Email);
    }

    [Theory]
    [InlineData(true, "corrected@example.com")]
    [InlineData(false, Other)]
    public void A_death_in_a_history_yields_to_a_later_edit_but_not_to_a_later_roster(bool edited, string address)
    {
        var story = Granted().Approve(edited ? new UpdatePerson(Ann, Email: address) : new UpdatePerson(Ann, Position: "经理"));
        story.Approve(new CreatePlan(Earlier, PlanText())).Approve(Roster(story.Company.Person(Ann).Email));
        var died = Day("2022-06-10");

        story.Approve(new RecordHistory([new(died, new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, died, "继承人", Other)]))]));

        Assert.Equal(address, Reopened(story).Person(Ann).Email);
    }

    [Fact]
    public void An_unlock_recorded_after_a_death_does_not_bring_back_the_heirs_mistyped_address()
    {
        var story = Decided()
            .On("2023-06-20")
            .Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2023-06-20"), "继承人", "typo@example.com")]));

        story.Approve(new UpdatePerson(Ann, Email: Other)).Approve(new RecordRelease(P, First, "1", Day("2023-06-19")));

        Assert.Equal((3_000, Other), (story.Of(Ann).Released, Reopened(story).Person(Ann).Email));
    }

    [Fact]
    public void Histories_entered_newest_first_end_on_the_newest_address()
    {
        var story = Granted();

        story.Approve(new RecordHistory([new(Day("2022-06-10"), new UpdatePerson(Ann, Email: Listed))]));
        story.Approve(new RecordHistory([new(Day("2022-06-01"), new UpdatePerson(Ann, Email: Other))]));

        Assert.Equal(Listed, Reopened(story).Person(Ann).Email);
    }

    [Fact]
    public void An_heirs_address_returns_when_its_correction_is_reversed_though_a_roster_came_since()
    {
        var story = Granted().Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", Other)]));
        story.Approve(new UpdatePerson(Ann, Email: "second@example.com")).Approve(new CreatePlan(Earlier, PlanText())).Approve(Roster(Listed));
        Assert.Equal("second@example.com", story.Company.Person(Ann).Email);

        story.Approve(new ReverseEntry(story.Last<PersonUpdated>(), "改错了"));

        Assert.Equal(Other, Reopened(story).Person(Ann).Email);
    }

    /// <summary>The company as its stored entries give it.</summary>
    private static Company Reopened(Scenario story) => CompanyRecord.Empty("acme").Append(Json.Read<List<Entry>>(Json.Write(story.Record.Entries))).Company;

    private static SetRoster Roster(string address) => new(Earlier, First, [Three[1] with { Email = address }]);

    private static RecordHistory History(string day, params Command[] commands) =>
        new([.. commands.Prepend(new CreatePlan(Earlier, PlanText())).Select(command => new HistoryStep(Day(day), command))]);
}
