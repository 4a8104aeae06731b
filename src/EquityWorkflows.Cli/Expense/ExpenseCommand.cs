using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <summary><c>equity expense</c>: the forecast that a draft plan prints.</summary>
internal sealed class ExpenseCommand : ICliCommand
{
    public Command Create()
    {
        var plan = new Argument<string>("PLAN.yaml") { Description = "The plan file, with a valuation for each first grant." };
        var json = CommandLine.JsonOption();
        var command = new Command("expense", "Forecast a plan's expense, in yuan. Example: equity expense examples/xinghua-2023/plan.yaml") { plan, json };
        command.SetAction(parsed =>
        {
            var grants = ExpenseForecast.Of(PlanFile.Read(CommandLine.ReadFile(parsed.GetRequiredValue(plan))));
            parsed.Print(
                parsed.GetValue(json)
                    ? Json.Write(
                        new
                        {
                            Grants = grants.Select(g => new
                            {
                                Name = g.Grant,
                                g.Total,
                                g.Years,
                                g.GrantOn,
                                g.Tranches,
                            }),
                        }
                    )
                    : string.Join(Environment.NewLine, grants.SelectMany(Describe))
            );
        });
        return command;
    }

    private static IEnumerable<string> Describe(ExpenseForecast grant) =>
        [
            $"{grant.Grant}, if granted on {grant.GrantOn.Iso()}",
            .. grant.Tranches.Select(t =>
                $"  tranche {t.Tranche}{(t.OfOfficers == true ? ", officers" : "")}: {Show.Number(t.Shares)} shares at {Show.Money(t.UnitValue)} over {t.Months} months"
            ),
            .. grant.Years.Select(y => Amount($"{y.Key}", y.Value)),
            Amount("total", grant.Total),
        ];

    private static string Amount(string label, decimal yuan) => $"  {label,-5} {Show.Money(yuan),18} yuan {Show.Money(Rounding.Fen(yuan / 10_000)),12} 万元";
}
