namespace EquityWorkflows.Domain.Tests;

/// <summary>Ledgers in which release 1.0.0 approved a wrong figure.</summary>
public class FirstReleaseCases
{
    [Theory]
    [InlineData("action-before-meeting", "the price was 10.00, and the facts give 6.79")]
    [InlineData("leaver-before-meeting", "Left on 2022-05-20 B 10000 0")]
    [InlineData("second-history-loses-leaver", "Left on 2023-03-01 B 3000 0")]
    [InlineData("late-dividend-before-repurchase-paid", "The payment was 100,000.00, and the facts give 95,000.00")]
    [InlineData("roster-after-exdate-scaled", "D 4200 3000")]
    [InlineData("unit-transfer", "B 3000 0")]
    [InlineData("odd-share-rounds-up", "the number was 842, and the facts give 841")]
    public void The_approved_figures_stand_and_the_operator_is_shown_a_difference(string name, string line)
    {
        var company = new Meeting(name).AsFirstReleased().Company;
        var difference = Assert.Single(Differences.Of(company));

        Assert.Contains(difference.Lines, l => $"{l.What.En} {l.Person} {l.Was} {l.Now}".Contains(line));
        Assert.Contains(Agenda.Of(company, company.Day), o => o.Key == $"difference:{difference.Approval.Id}");
        Assert.All(company.Approvals.Values, approval => Assert.Equal(approval.Fingerprint, Json.Fingerprint(approval.Figures)));
        Assert.Empty(company.EntriesWithoutBasis);
    }

    [Fact]
    public void A_grant_a_release_and_a_payment_stay_as_they_were_made()
    {
        static Plan Of(string name, string plan = "p") => new Meeting(name).AsFirstReleased().Company.Plan(plan);

        Assert.Equal((30_000, 10), (Of("action-before-meeting").Grants[0].Position().Granted, Of("action-before-meeting").Grants[0].Price));
        Assert.Equal(9_000, Of("second-history-loses-leaver", "q").Grants[0].Position().Released);
        Assert.Equal(100_000, Of("late-dividend-before-repurchase-paid").Repurchases[0].Lines.Sum(l => l.Amount()));
    }

    [Fact]
    public void A_position_that_nobody_approved_is_simply_corrected()
    {
        var company = new Meeting("type1-leaver-before-board-adjusts").AsFirstReleased().Company;
        Assert.Equal(42_000, company.Plan("p").Grants[0].Position(Day("2022-12-31")).Outstanding);
        Assert.Empty(Differences.Of(company));
    }
}
