namespace EquityWorkflows.Domain;

/// <summary>
/// The rules on when, and in which order, a step is taken. A date that breaks one is far more often a slip than a fact, so it is refused until
/// someone says why it really happened so. Then it is recorded, and flagged.
/// </summary>
/// <param name="despite">Their reason; null if none was given.</param>
/// <param name="isAFact">False for a step that is only proposed, which must be lawful whatever the reason.</param>
internal sealed class Tolerance(string? despite, bool isAFact = true)
{
    private readonly List<Problem> broken = [];

    public bool WasUsed => broken.Count > 0;

    public void Check(Action rule)
    {
        try
        {
            rule();
        }
        catch (RefusedException refusal)
        {
            Refuse.IfAny(refusal.Problems.Select(Of).ToList());
        }
    }

    /// <summary>What is left to refuse: the problem, with the way past it, or null once a reason is given.</summary>
    public Problem? Of(Problem? problem)
    {
        if (problem is null || !isAFact)
        {
            return problem;
        }

        if (despite is null)
        {
            return problem with { Message = problem.Message + CorrectionWords.IfItHappenedSo, YieldsToFact = true };
        }

        broken.Add(problem);
        return null;
    }

    /// <summary>The events of a step, followed by its flag if it broke a rule.</summary>
    public IEnumerable<LedgerEvent> Flagged(IEnumerable<LedgerEvent> events, Command step, string plan, Context context)
    {
        List<LedgerEvent> own = [.. events];
        return own.Count == 0 || despite is null || Text.InShort(broken.Select(Describe).Distinct()) is not { } rules
            ? own
            : [.. own, new RuleBroken(plan, context.NextNumber + own.Count - 1, Names.Of(step.GetType()) + Text.Colon + rules, despite)];
    }

    // Auditors read the flag, and a blackout may be inside information.
    private static Text Describe(Problem problem) =>
        problem switch
        {
            { Code: "blackout" } => CorrectionWords.NotAllowedThatDay,
            { Place: { } place } => place + Text.Colon + problem.Message,
            _ => problem.Message,
        };
}

/// <param name="Step">The entry that broke it. The two are reversed together.</param>
[Named("与规则不符，已如实登记", "Recorded though it broke a rule")]
public sealed record RuleBroken(string Plan, long Step, Text Rules, string Reason) : LedgerEvent, IPlanEvent
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company.WithTask(new Duty(DutyKind.CheckStep, company.Plan(Plan).Id, entry, Rules + CorrectionWords.ReasonGiven(Reason)));
}
