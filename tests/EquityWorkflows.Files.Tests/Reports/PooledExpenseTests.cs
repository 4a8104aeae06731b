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
}
