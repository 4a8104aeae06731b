using static EquityWorkflows.Domain.Tests.Given;

namespace EquityWorkflows.Files.Tests;

/// <summary>Equal grants cost different sums once they are rated, which would tell finance the ratings.</summary>
public class PooledExpenseTests
{
    [Theory]
    [InlineData(Role.Finance, false, 1)]
    [InlineData(Role.Finance, true, 3)]
    [InlineData(Role.Auditor, false, 3)]
    public void Finance_sees_no_persons_expense_until_the_board_has_decided_and_the_total_is_the_same(Role role, bool isDecided, int rows)
    {
        var story = Assessed().Approve(new RecordValuation(P, First, 20)).Approve(new RecordRatings(P, 2022, [new(Officer, "A"), new(Ann, "C"), new(Bo, "D")]));
        story = isDecided ? story.Approve(new ProposeTranche(P, First, "1")) : story;

        var tables = Workbooks.All.Single(book => book.Id == "expense").Build(new(story.Record, new("reader@example.com", [role], []), story.Today)).Tables;

        // 30,000 shares at 10.00, less 40% and 100% of two people's 3,000 in the first tranche.
        var (byUnit, byPerson) = (tables.Single(table => table.Name.En == "By unit"), tables.Single(table => table.Name.En == "By person"));
        Assert.Equal((rows + 1, 258_000m), (byPerson.Rows.Count, byPerson.Rows[^1][3].Number));
        Assert.Equal((Math.Min(rows, 2) + 1, 258_000m), (byUnit.Rows.Count, byUnit.Rows[^1][1].Number));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 1)]
    [InlineData(5, 2)]
    public void No_row_is_left_with_fewer_than_five_people(int elsewhere, int rows)
    {
        var roster = Enumerable.Range(1, 12).Select(i => new RosterLine($"p{i}", $"员工{i}", 2500, Unit: i <= elsewhere ? "苏州" : "母公司"));
        var story = Approved().Approve(new SetRoster(P, First, [.. roster])).On("2022-06-06").Approve(TheGrant()).Approve(new RecordValuation(P, First, 20));
        story.Approve(new RecordFullPayment(P, First, story.Today)).Approve(new RecordRegistration(P, First, story.Today, 30_000));
        story.Approve(new RecordAnnouncement(P, First, story.Today)).On("2023-04-20").Do(new RecordRatings(P, 2022, [new("p1", "C")], Others: "A"));

        var tables = Workbooks.Find("expense").Build(new(story.Record, new("reader@example.com", [Role.Finance], []), story.Today)).Tables;

        Assert.Equal(rows + 1, tables.Single(table => table.Name.En == "By unit").Rows.Count);
    }
}
