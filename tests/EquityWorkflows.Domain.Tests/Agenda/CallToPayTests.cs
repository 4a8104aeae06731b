namespace EquityWorkflows.Domain.Tests;

public class CallToPayTests
{
    [Fact]
    public void A_holder_is_called_on_for_what_is_left_until_the_last_day()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant());
        story.Do(new RecordPayments(P, First, [new(Ann, 40_000, story.Today)]));
        var call = Calls(story).Single();

        // People keep their reference for years, so its method is pinned.
        Assert.Equal((60_000m, Day("2022-06-10"), "GQ576481235344"), (call.Yuan, call.Due, call.Reference));
        Assert.Empty(Calls(story.On("2022-06-13")));
    }

    [Fact]
    public void Each_holder_hears_of_a_grant_when_it_is_approved_and_the_mail_has_no_figure()
    {
        var story = Approved().On("2022-06-06");
        story.Approve(TheGrant());
        var mail = story.Mail.FindAll(notice => notice.Kind == NoticeKind.Grant);

        Assert.Equal(Three.Select(person => person.Email), mail.Select(notice => notice.To));
        Assert.DoesNotMatch("10,?000|100,?000", Json.Write(mail));
    }

    [Fact]
    public void A_leaver_is_called_on_by_their_own_last_day()
    {
        var story = Decided(PlanText(Instrument.Type2).Replace("resignation: forfeit", "resignation: {treatment: forfeit, keeps-cleared-months: 3}"));
        story.On("2023-06-07").Do(Leaves(Ann, LeaverReason.Resignation, "2023-06-07"));

        Assert.Equal((30_000m, Day("2023-09-07")), (Calls(story).Single().Yuan, Calls(story).Single().Due));
        Assert.Equal([Officer, Bo], story.Item("pay:first:1").Named.Order());
    }

    [Fact]
    public void A_leaver_whose_time_ends_before_the_window_opens_is_promised_and_asked_nothing()
    {
        var file = PlanText(Instrument.Type2, rules: ", further-lock-months: 6")
            .Replace("resignation: forfeit", "resignation: {treatment: forfeit, keeps-cleared-months: 3}");
        var story = Decided(file).On("2023-06-07").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-07"));

        Assert.Equal(3000, story.Of(Ann).Cleared);
        Assert.Empty(Calls(story));
        Assert.Empty(Prospect.Of(story.Company, story.Plan, story.Grant(), story.Grant().Holdings.Of(Ann)));
    }

    [Fact]
    public void A_day_that_was_set_and_has_passed_is_still_given() =>
        Assert.Equal(
            Day("2023-06-20"),
            Calls(Decided(PlanText(Instrument.Type2)).Approve(new SetPaymentDay(P, First, "1", Day("2023-06-20"))).On("2023-06-26")).Single().BestBy
        );

    [Fact]
    public void Nobody_is_called_on_while_the_price_awaits_the_board() =>
        Assert.Empty(Calls(Decided(PlanText(Instrument.Type2)).On("2023-06-20").Approve(new RecordCorporateAction(Day("2023-06-20"), 9.5m))));

    private static IReadOnlyList<CallToPay> Calls(Scenario story) =>
        CallToPay.Of(story.Company, story.Plan, story.Grant(), story.Grant().Holdings.Of(Ann), story.Today);
}
