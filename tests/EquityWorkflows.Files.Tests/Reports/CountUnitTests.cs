using System.Text.RegularExpressions;

namespace EquityWorkflows.Files.Tests;

/// <summary>Moons grants stock and options in one plan.</summary>
public class CountUnitTests
{
    private static readonly Scenario Moons = Scenario.Of("moons-2021");

    [Theory]
    [InlineData("allocation", "股/份 万股/万份")]
    [InlineData("register", "股/份")]
    [InlineData("movements", "股/份")]
    [InlineData("forecast", "万股/万份 股/份")]
    [InlineData("repurchase-payments", "股")]
    public void A_table_of_the_whole_plan_names_what_it_counts(string kind, string units) =>
        Assert.Equal(
            units,
            Units(Workbooks.Find(kind).Build(new(Moons.Record, Access.Of(Moons.Company, Scenario.Operator), Moons.Today, Moons.Plan.Id)).Tables)
        );

    [Theory]
    [InlineData("stock", "股 万股", "股")]
    [InlineData("options", "份 万份", "份")]
    [InlineData("reserve.2", "份 万份", "份")]
    public void A_grant_and_its_tranches_are_counted_in_their_own_unit_and_share_capital_in_shares(string grant, string granted, string released)
    {
        var tranche = Moons.Company.Approvals.Values.First(a => a.Figures is TrancheFigures { Tranche: "1" } figures && figures.Grant == grant);
        var isCapital = Workbooks.ForApproval(Moons.Company, tranche).Tables.ToLookup(table => table.Name.En == "Share capital");

        Assert.Equal(granted, Units(Workbooks.ForApproval(Moons.Company, Moons.Company.Approval(Moons.Plan.Grant(grant).Approval)).Tables));
        Assert.Equal((released, "股"), (Units(isCapital[false]), Units(isCapital[true])));
    }

    private static string Units(IEnumerable<PrintTable> tables) =>
        string.Join(
            ' ',
            tables
                .SelectMany(table => table.Columns)
                .Where(column => column.Kind is ColumnKind.Shares or ColumnKind.WanShares)
                .Select(column => Regex.Match(column.Heading.Zh, "（([^（]*)）$").Groups[1].Value)
                .Distinct()
        );
}
