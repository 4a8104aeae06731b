using System.Collections.Concurrent;
using static EquityWorkflows.Domain.LeaverReason;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Each filing's chapter on 异动, as what happens to a holder once the first tranche is released.</summary>
public class LeaverTableTests
{
    private static readonly ConcurrentDictionary<string, CompanyRecord> Starts = [];

    private static readonly (string Example, string Through, string Grant)[] Plans =
    [
        ("xingshuaier-2022", "2023-10-16", "first"),
        ("moons-2021", "2022-07-08", "stock"),
        ("xinghua-2023", "2024-05-20", "first"),
        ("hoymiles-2022", "2024-01-15", "first"),
        ("shuaifeng-2021", "2023-02-06", "first"),
    ];

    // "price" and "interest" are repurchases; "ask" waits for the committee; "unrated" and "next" drop the personal rating.
    [Theory]
    [InlineData(PostChange, "keep", "keep", "ask", "ask")]
    [InlineData(Demotion, "ask", "keep", "ask", "ask")]
    [InlineData(Reorganisation, "ask", "keep", "ask", "ask")]
    [InlineData(Secondment, "ask", "keep", "keep", "ask")]
    [InlineData(IneligiblePost, "interest", "price", "lapse", "lapse")]
    [InlineData(Misconduct, "price clawback", "price", "lapse clawback", "lapse clawback")]
    [InlineData(Incompetence, "ask", "price", "lapse", "lapse")]
    [InlineData(Resignation, "price", "interest", "lapse", "lapse")]
    [InlineData(ContractEnded, "price", "interest", "lapse", "lapse")]
    [InlineData(MutualAgreement, "ask", "interest", "lapse", "lapse")]
    [InlineData(Layoff, "interest", "interest", "lapse", "lapse")]
    [InlineData(RetiredRehired, "keep", "unrated", "ask", "keep")]
    [InlineData(Retirement, "interest", "unrated", "next", "lapse")]
    [InlineData(DisabledOnDuty, "ask", "unrated", "unrated", "unrated")]
    [InlineData(DisabledOffDuty, "interest", "interest", "next", "lapse")]
    [InlineData(DiedOnDuty, "ask heirs", "unrated heirs", "unrated heirs", "unrated heirs")]
    [InlineData(DiedOffDuty, "interest heirs", "interest heirs", "lapse", "lapse")]
    [InlineData(SubsidiarySold, "interest", "ask", "ask", "lapse")]
    [InlineData(Disqualified, "price", "price", "lapse", "lapse")]
    [InlineData(NonCompeteBreach, "price clawback", "ask", "ask", "lapse clawback")]
    [InlineData(Other, "ask", "ask", "ask", "ask")]
    public void Every_reason_of_every_plan(LeaverReason reason, string xingshuaier, string moons, string xinghua, string hoymiles) =>
        Assert.Equal([xingshuaier, moons, xinghua, hoymiles, "ask"], Plans.Select(p => Outcome(p.Example, p.Through, p.Grant, reason)));

    private static string Outcome(string example, string through, string grant, LeaverReason reason)
    {
        const string person = "0001";
        var start = Starts.GetOrAdd(example, _ => Scenario.Of(example, through).Record);
        var day = Day(through).AddDays(1);
        var company = Decider
            .Decide(start, new RecordDepartures([new(person, reason, day)]), new("left", Operator, ChinaTime.StartOf(day), PlanFile.Read))
            .After.Company;
        var plan = company.Plans.Values.Single();
        var (before, after) = (start.Company.Plan(plan.Id).Grant(grant).Holdings.Of(person), plan.Grant(grant).Holdings.Of(person));
        Assert.Equal(before.Position().Released, after.Position().Released);

        var (unrated, kept) = (plan.Unrated.ContainsKey(person), after.Locked);
        var fate =
            !plan.AwaitingCommittee.IsEmpty && kept == before.Locked ? "ask"
            : kept == before.Locked
                ? unrated ? "unrated"
                    : "keep"
            : kept == before.Lots[1].Locked && unrated ? "next"
            : kept > 0 ? $"{kept}"
            : after.Position().Cancelled == before.Locked ? "lapse"
            : after.Forfeits.Select(f => f.Basis).Distinct().Single() == RepurchaseBasis.Price ? "price"
            : "interest";
        return fate
            + string.Concat(
                company.Duties.Values.Select(d =>
                    d.Kind switch
                    {
                        DutyKind.Clawback => " clawback",
                        DutyKind.FindHeirs => " heirs",
                        _ => "",
                    }
                )
            );
    }
}
