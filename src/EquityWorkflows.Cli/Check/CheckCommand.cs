using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <summary><c>equity check</c>: a plan file, and its rosters, against the legal limits.</summary>
internal sealed class CheckCommand : ICliCommand
{
    public Command Create()
    {
        var plan = new Argument<string>("PLAN.yaml") { Description = "The plan file." };
        var rosters = new Option<string[]>("--roster") { Description = "A roster, for the limits on people. Repeat it for each grant.", HelpName = "FILE" };
        var read = RosterFiles.ReadOption();
        var json = CommandLine.JsonOption();
        var command = new Command("check", "Check a plan against the legal limits.") { plan, rosters, read, json };
        command.SetAction(parsed =>
        {
            var terms = PlanFile.Read(CommandLine.ReadFile(parsed.GetRequiredValue(plan)));
            var lists = Rosters(parsed.GetValue(rosters) ?? [], parsed.GetValue(read) ?? []);
            IReadOnlyList<Finding> findings =
            [
                .. Limits.Check(terms, new() { Roster = [.. lists.SelectMany(list => list)] }),
                .. lists.SelectMany(list => TooSmall(terms, list)),
                .. Namesakes(lists.SelectMany(list => list)),
            ];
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
                                Article = f.Article?.En,
                            }),
                        }
                    )
                    : Describe(terms, findings)
            );
            RefusedException.ThrowIfAny(findings.Where(f => f.Severity == Severity.Breach).Select(f => new Problem(f.Rule, f.Cited(), Text.Plain(f.Rule))));
        });
        return command;
    }

    /// <summary>With several rosters, a choice starts with its roster's number: <c>2:shares=D</c>.</summary>
    private static List<IReadOnlyList<RosterLine>> Rosters(string[] paths, string[] choices)
    {
        var prefixes = paths.Select((_, i) => paths.Length > 1 ? $"{i + 1}:" : "").ToList();
        var own = choices.ToLookup(choice => prefixes.Find(prefix => choice.StartsWith(prefix, StringComparison.Ordinal)));
        if (own[null].FirstOrDefault() is { } stray)
        {
            throw new RefusedException(
                "choice-unknown",
                $"--read {stray} 没有指明是第几份名单。",
                $"--read {stray} is for no roster. With several, start it with the roster's number, as in 2:{stray}."
            );
        }

        List<IReadOnlyList<RosterLine>> lists = [];
        foreach (var (path, prefix) in paths.Zip(prefixes))
        {
            var reading = RosterFiles.Reading(own[prefix].Select(choice => choice[prefix.Length..]), prefix);
            lists.Add(Roster(path, reading, lists.SelectMany(list => list)));
        }

        return lists;
    }

    /// <summary>A name that has an id on one roster and none on another is counted as two people.</summary>
    private static IEnumerable<Finding> Namesakes(IEnumerable<RosterLine> lines) =>
        lines
            .GroupBy(line => line.Name)
            .Where(same => same.Any(line => line.Id == line.Name) && same.Any(line => line.Id != line.Name))
            .Select(same => new Text(
                $"{same.Key} 在一份名单中有工号，在另一份中没有，已按两人计算。如为同一人，请补上工号。",
                $"{same.Key} has an id on one roster and none on another, and is counted as two people. If they are one, add the id."
            ))
            .Select(message => new Finding("person-in-doubt", Severity.Warning, message, null));

    private static IEnumerable<Finding> TooSmall(PlanTerms terms, IReadOnlyList<RosterLine> roster)
    {
        var (shares, least) = (
            roster.Sum(line => line.Shares),
            terms.Grants.Select(grant => grant.Shares).Append(terms.Reserve?.Shares ?? long.MaxValue).Min()
        );
        Text message = new(
            $"名单合计只有 {Show.Count(shares)}。数量是否以万为单位？",
            $"A roster has only {Show.Count(shares)} shares, under a thousandth of any part of the plan. Is it in 万股?"
        );
        return shares <= least / 1000 ? [new("far-from-record", Severity.Warning, message, null)] : [];
    }

    private static IReadOnlyList<RosterLine> Roster(string path, SheetReading reading, IEnumerable<RosterLine> known)
    {
        var file = CommandLine.ReadFile(path);
        try
        {
            return Imports.Roster(file, reading, known);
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
                .. findings.Select(f => $"{f.Severity.Code(), -9}  {f.Rule}: {f.Cited().En}{(f.Clause is null ? "" : $" [{f.Clause}]")}"),
                $"Breaches: {Count(Severity.Breach)}. Warnings: {Count(Severity.Warning)}. Unchecked: {Count(Severity.Unchecked)}.",
            ]
        );
    }
}
