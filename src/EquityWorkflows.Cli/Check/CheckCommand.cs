using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <summary><c>equity check</c>: a plan file, and its rosters, against the legal limits.</summary>
internal sealed class CheckCommand : ICliCommand
{
    public Command Create()
    {
        var plan = new Argument<string>("PLAN.yaml") { Description = "The plan file." };
        var rosters = new Option<string[]>("--roster") { Description = "A roster, for the limits on people. Repeat it for each grant.", HelpName = "FILE" };
        var json = CommandLine.JsonOption();
        var command = new Command("check", "Check a plan against the legal limits.") { plan, rosters, json };
        command.SetAction(parsed =>
        {
            var terms = PlanFile.Read(CommandLine.ReadFile(parsed.GetRequiredValue(plan)));
            var findings = Limits.Check(terms, new() { Roster = [.. (parsed.GetValue(rosters) ?? []).SelectMany(Roster)] });
            parsed.Print(
                parsed.GetValue(json)
                    ? Json.Write(
                        new
                        {
                            Findings = findings.Select(f => new
                            {
                                f.Rule,
                                f.Severity,
                                Message = f.Message.En,
                                f.Clause,
                            }),
                        }
                    )
                    : Describe(terms, findings)
            );
            RefusedException.ThrowIfAny(findings.Where(f => f.Severity == Severity.Breach).Select(f => new Problem(f.Rule, f.Message, Text.Plain(f.Rule))));
        });
        return command;
    }

    private static IEnumerable<RosterLine> Roster(string path)
    {
        var file = CommandLine.ReadFile(path);
        try
        {
            return Imports.Roster(file);
        }
        catch (RefusedException refusal)
        {
            throw new RefusedException([
                .. refusal.Problems.Select(p => p with { Place = p.Place is { } place ? Text.Plain($"{path}, ") + place : Text.Plain(path) }),
            ]);
        }
    }

    private static string Describe(PlanTerms terms, IReadOnlyList<Finding> findings)
    {
        int Count(Severity severity) => findings.Count(f => f.Severity == severity);
        return string.Join(
            Environment.NewLine,
            [
                $"{terms.Name}: {Show.Count(terms.TotalShares())} shares",
                .. findings.Select(f => $"{f.Severity.Code(), -9}  {f.Rule}: {f.Message.En}{(f.Clause is null ? "" : $" [{f.Clause}]")}"),
                $"Breaches: {Count(Severity.Breach)}. Warnings: {Count(Severity.Warning)}. Unchecked: {Count(Severity.Unchecked)}.",
            ]
        );
    }
}
