using EquityWorkflows.Domain.Tests.Reference;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Random true histories against the reference model. <c>EQUITY_HISTORIES</c> sets how many each test takes.</summary>
public class OrderTests
{
    private static readonly int Histories = int.TryParse(Environment.GetEnvironmentVariable("EQUITY_HISTORIES"), out var count) ? count : 40;

    [Fact]
    public void The_timely_record_agrees_with_the_model() =>
        ForEachHistory(
            (script, model, _) =>
            {
                var clerk = new Clerk(script);
                model.Lived.OrderBy(h => (h.On, h is not Step { Does: "start" })).ToList().ForEach(h => clerk.On(h.On).Enter(h));
                return Compare(model, clerk);
            }
        );

    [Fact]
    public void So_does_a_record_with_delays_and_reversed_mistakes() =>
        ForEachHistory(
            (script, model, random) =>
            {
                var (clerk, waiting) = (new Clerk(script), model.Lived.Where(h => h is not Step).ToList());
                foreach (var step in model.Lived.OfType<Step>())
                {
                    // A plan and its roster name no day, so they are typed on theirs.
                    var isDated = step.Does is not ("start" or "list");
                    var nextUndated = model.Lived.OfType<Step>().FirstOrDefault(s => s.On >= step.On && s.Does is "start" or "list")?.On ?? RandomScript.End;
                    clerk.On(ChinaTime.Earlier(step.On.AddDays(random.Next(3) == 0 ? random.Next(120) : 0), nextUndated));
                    var mistake = isDated && random.Next(6) == 0 ? clerk.Enter(Mistake(clerk, model, random)) : [];
                    var facts = waiting
                        .Where(f => f.On <= step.On ? isDated : isDated && f.On <= clerk.Today && random.Next(2) == 0)
                        .OrderBy(_ => random.Next())
                        .ToList();
                    facts.ForEach(fact => clerk.Enter(fact));
                    waiting.RemoveAll(facts.Contains);
                    clerk.Reverse(mistake);
                    clerk.Enter(step);
                }

                waiting.ForEach(fact => clerk.On(RandomScript.End).Enter(fact));
                return Compare(model, clerk);
            }
        );

    [Fact]
    public void So_does_a_second_plan_that_is_joined_at_the_end() =>
        ForEachHistory(
            (script, model, _) =>
            {
                var clerk = new Clerk(script);
                var lived = model.Lived.OrderBy(h => (h.On, h is not Step { Does: "start" })).ToLookup(h => h is Step { Plan: "b" });
                lived[false].ToList().ForEach(h => clerk.On(h.On).Enter(h));
                var steps = lived[true].SelectMany(h => clerk.CommandsOf(h).Select(command => new HistoryStep(h.On, command)));
                clerk.On(RandomScript.End).Do(new RecordHistory([.. steps], AcceptLapses: true));
                return Compare(model, clerk);
            }
        );

    [Fact]
    public void A_result_approved_on_the_wrong_facts_is_a_difference_and_settling_it_gives_the_models_figures()
    {
        var settled = 0;
        ForEachHistory(
            (script, model, random) =>
            {
                var (clerk, waiting) = (new Clerk(script), model.Lived.Where(h => h is not Step).ToList());
                foreach (var step in model.Lived.OfType<Step>())
                {
                    var facts = waiting.FindAll(f => f.On <= step.On && step.Does != "start");
                    var late = step.Does == "decide" ? facts.FindAll(f => f is Leaving or Transfer) : [];
                    facts.Except(late).ToList().ForEach(fact => clerk.On(step.On).Enter(fact));
                    var mistake = step.Does == "decide" && random.Next(2) == 0 ? clerk.On(step.On).Enter(WrongAssessment(clerk, model, step, random)) : [];
                    clerk.On(step.On).Enter(step);
                    clerk.Reverse(mistake);
                    late.ForEach(fact => clerk.Enter(fact));
                    waiting.RemoveAll(facts.Contains);
                    Interlocked.Add(ref settled, SettleAll(clerk));
                }

                waiting.ForEach(fact => clerk.On(RandomScript.End).Enter(fact));
                return Compare(model, clerk);
            }
        );
        Assert.True(settled > Histories);
    }

    [Fact]
    public void A_fact_learnt_after_everything_is_taken_and_each_gap_that_it_opens_is_on_the_agenda()
    {
        var settled = 0;
        ForEachHistory(
            (script, model, random) =>
            {
                var facts = script.Happenings.Where(h => h is Distribution or Leaving { Reason: not "demotion" }).ToList();
                var late = facts.Count == 0 ? [] : new[] { facts[random.Next(facts.Count)] };
                var (clerk, unaware) = (new Clerk(script), new Model(script with { Happenings = [.. script.Happenings.Except(late)] }));
                unaware.Lived.OrderBy(h => (h.On, h is not Step { Does: "start" })).ToList().ForEach(h => clerk.On(h.On).Enter(h));
                Array.ForEach(late, fact => clerk.On(RandomScript.End).Enter(fact));
                var isAsked = Agenda
                    .Of(clerk.Company, clerk.Today)
                    .Any(o => o.Act?.Command is "decide-difference" or "propose-repurchase" or "propose-adjustment" or "record-refunds");

                // Where a leaver's stock was bought back at a later meeting than it might have been, that is what happened, and no gap.
                var gaps = model.Outcome.Against(
                    clerk.Finish(),
                    line => late is not [Leaving] || !(line.Contains("repurchase") || line.Contains("position a/") && !line.Contains("options"))
                );
                Interlocked.Add(ref settled, SettleAll(clerk));
                return isAsked ? "" : gaps;
            }
        );
        Assert.True(settled > Histories / 2);
    }

    private static void ForEachHistory(Func<Script, Model, Random, string> disagreement)
    {
        var faults = Enumerable
            .Range(0, Histories)
            .AsParallel()
            .AsOrdered()
            .Select(seed =>
            {
                var script = new RandomScript(seed).Make();
                try
                {
                    return disagreement(script, new Model(script), new Random(seed)) is { Length: > 0 } lines ? $"Seed {seed}:\n{lines}" : null;
                }
                catch (Exception failure)
                {
                    return $"Seed {seed}: {(failure is InvalidOperationException ? failure.Message : failure)}";
                }
            })
            .OfType<string>()
            .ToList();
        Assert.True(faults.Count == 0, $"{faults.Count} of {Histories} histories disagree.\n{string.Join('\n', faults.Take(4))}");
    }

    private static string Compare(Model model, Clerk clerk) =>
        model.Outcome.Against(clerk.Finish())
        + string.Concat(Differences.Of(clerk.Company).Select(d => $"\nA difference: {d.Approval.Title(clerk.Company)} {d.Lines[0]}"));

    /// <returns>How many differences there were.</returns>
    private static int SettleAll(Clerk clerk)
    {
        var count = 0;
        for (; Differences.Of(clerk.Company).MinBy(d => d.Approval.Closed.Value.Entry) is { } difference; count++)
        {
            Assert.Contains(Agenda.Of(clerk.Company, clerk.Today), o => o.Key == $"difference:{difference.Approval.Id}");
            clerk.Do(new DecideDifference(difference.Approval.Id, DifferenceDecision.Settle, "经核实"));
            Assert.Empty(Differences.Of(clerk.Company, difference.Approval)?.Lines ?? []);
        }

        Assert.Empty(clerk.Company.EntriesWithoutBasis);
        return count;
    }

    private static Happening Mistake(Clerk clerk, Model model, Random random)
    {
        var day = Script.LastTrading(clerk.Today.AddDays(-random.Next(400)));
        var isFree = model.Lived.All(h => h is not Distribution || h.On != day);
        return random.Next(3) switch
        {
            0 when isFree => new Distribution(day, 0.2m, random.Next(2), null, null),
            1 => new Transfer(day, "p0", Script.Parent),
            _ => new Leaving(day, "p0", "resignation", 0),
        };
    }

    private static Happening WrongAssessment(Clerk clerk, Model model, Step decision, Random random)
    {
        var grant = clerk.Company.Plan(decision.Plan).Grant(decision.Part);
        var year = clerk.Company.Plan(decision.Plan).TermsOf(grant, grant.Tranches[decision.Tranche]).Year;
        var rated = model.Lived.OfType<Step>().Single(s => s.Plan == decision.Plan && s.About is Audit audit && audit.Year == year);
        var truth = (Audit)rated.About;
        return random.Next(3) switch
        {
            0 => truth with { Revenue = truth.Revenue < 110 ? 130 : 100 },
            1 when grant.Holdings.Count(h => h.Lot($"{decision.Tranche + 1}").Locked > 0) > 1 && clerk.Today > grant.On.AddDays(60) => new Leaving(
                clerk.Today,
                "p0",
                "resignation",
                0
            ),
            _ => rated with { About = truth with { Attainment = 1, Grades = truth.Grades.ToDictionary(g => g.Key, _ => "B") } },
        };
    }
}
