using static EquityWorkflows.Domain.Tests.Given;
using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Files.Tests;

/// <summary>What a step's papers and workbook tell a reader who may not know everything, and what they say of who decides.</summary>
public class PaperSecrecyTests
{
    [Theory]
    [InlineData("finance@example.com", Role.Finance, false)]
    [InlineData("other@example.com", Role.Approver, false)]
    [InlineData(Chair, Role.Approver, true)]
    [InlineData("hr@example.com", Role.Hr, true)]
    public void One_persons_result_is_for_those_who_rate_and_decide_until_the_board_has_approved_it(string email, Role role, bool sees)
    {
        var story = Assessed().Approve(Rate(Officer, "B"));
        var asked = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(entry => entry.Event).OfType<ApprovalRequested>().Single();
        WorkbookRequest Request() => new(story.Record, new(email, [role], []), story.Today, P, asked.Approval);
        bool ShowsTheOfficers() =>
            Workbooks.Find("approval").Build(Request()).Tables.SelectMany(t => t.Rows).Any(row => row.Cells.Any(cell => cell.Number == 2400));

        Assert.Equal((sees, sees), (ShowsTheOfficers(), PaperStep.Of(Request(), story.Company.Approval(asked.Approval)) is not null));
        Array.ForEach([Chair, Director], voter => story.Do(new CastVote(asked.Approval, asked.Fingerprint, true), voter));
        Assert.True(ShowsTheOfficers());
    }

    [Fact]
    public void A_decision_on_an_undisclosed_events_blackout_leaves_the_papers_as_they_were()
    {
        var story = Granted();
        var before = Motion(story);

        story.Approve(new RecordMaterialEvent(Day("2022-06-02"))).Do(new DecideDifference(story.Grant().Approval, DifferenceDecision.Keep, "已核实"));

        Assert.Equal(before, Motion(story));
    }

    [Theory]
    [InlineData(false, "无需提交股东会审议")]
    [InlineData(true, "不足三人，本事项尚需提交股东会审议")]
    public void A_motion_goes_to_the_shareholders_when_too_few_directors_are_unrelated(bool isRelated, string said)
    {
        var story = Approved().Approve(new IdentifyMember(Chair, Officer, isRelated)).On("2022-06-06").Approve(TheGrant());

        Assert.Contains(said, Motion(story));
    }

    [Theory]
    [InlineData("p002@example.com", false)]
    [InlineData("finance@example.com", true)]
    public void A_members_own_coming_leaving_moves_no_date_in_their_workbook(string email, bool isMoved)
    {
        var story = Decided().Approve(new SetMember(email, "财务", [Role.Finance])).Release();
        story.Do(new RecordClosingPrices([new(Day("2022-06-13"), 20), new(story.Today, 30)]));
        story.Approve(new RecordTaxFiling(story.Today, story.Today, Deferred: true)).Do(Leaves(Ann, LeaverReason.Resignation, "2023-12-01"));

        var book = Workbooks.Find("withholding").Build(new(story.Record, Access.Of(story.Company, email), story.Today, Year: 2023));

        Assert.Equal(isMoved, book.Tables.SelectMany(table => table.Rows).SelectMany(row => row.Cells).Any(cell => cell.Date == Day("2023-11-30")));
    }

    private static string Motion(Scenario story)
    {
        var step = PaperStep.Of(new(story.Record, new("finance@example.com", [Role.Finance], []), story.Today), story.Company.Approval(story.Grant().Approval));
        return string.Concat(WordReading.Of(step.Write(PaperKind.Motion)).Select(passage => passage.Words));
    }
}
