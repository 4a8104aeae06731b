using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Short set-ups for the tests of expense, journal and tax.</summary>
internal static class Books
{
    public static string PlanText(string example) => File.ReadAllText(Repository.File("examples", example, "plan.yaml"));

    /// <summary>Grants an example plan's part to people with the ids 1, 2 and so on, and completes the grant. The plan's id is the example's name.</summary>
    public static Scenario Grant(this Scenario scenario, string example, string part, string day, params long[] shares)
    {
        var on = Day(day);
        scenario.On(on).Do(new CreatePlan(example, PlanText(example)));
        scenario.Do(
            new SetRoster(
                example,
                part,
                [
                    .. shares.Select(
                        (n, i) =>
                            new RosterLine(
                                $"{i + 1}",
                                $"员工{i + 1}",
                                n,
                                Unit: i % 2 == 0 ? "母公司" : "子公司甲",
                                Class: example == "hoymiles-2022" ? "AB"[i % 2].ToString() : null
                            )
                    ),
                ]
            )
        );
        scenario.Do(new RecordShareholderApproval(example, on));
        var instrument = scenario.Company.Plan(example).Terms.Grants.Single(g => g.Id == part).Instrument;
        scenario.Approve(new ProposeGrant(example, part, on, PayBy: instrument == Instrument.Type1 ? on : null));
        if (instrument == Instrument.Type1)
        {
            scenario.Do(new RecordFullPayment(example, part, on));
        }

        if (instrument != Instrument.Type2)
        {
            scenario.Do(new RecordRegistration(example, part, on, shares.Sum()));
        }

        return scenario.Approve(new RecordAnnouncement(example, part, on));
    }

    public static decimal Expense(this Scenario scenario, string period = "") =>
        ExpenseBook.Months(scenario.Company).Where(m => m.Month.Iso().StartsWith(period, StringComparison.Ordinal)).Sum(m => m.Amount);

    public static decimal Balance(this Scenario scenario, BookAccount account) =>
        Journal.Of(scenario.Company).SelectMany(e => e.Postings).Where(p => p.Account == account).Sum(p => p.Amount);

    public static string Refusal(this Scenario scenario, Command command) => Assert.Throws<RefusedException>(() => scenario.Do(command)).Problems[0].Code;
}
