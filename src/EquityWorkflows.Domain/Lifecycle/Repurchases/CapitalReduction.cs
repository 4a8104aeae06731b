namespace EquityWorkflows.Domain;

/// <param name="Repurchase">May be left out while only one repurchase lacks this step.</param>
/// <param name="ShareCapital">After the cancellation.</param>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记回购注销进展", "Record a step of a repurchase"), AlsoBy(Role.Finance)]
public sealed record RecordRepurchaseStep(
    string Plan,
    RepurchaseStep Step,
    DateOnly On,
    string? Repurchase = null,
    long? ShareCapital = null,
    string? Despite = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var named = Repurchase is null ? plan.Repurchases : [plan.Repurchase(Repurchase)];
        var open = named.Where(r => r.Remaining().Contains(Step)).ToList();
        if (named.Any(r => r.DoneOn(Step) == On) && (open.Count == 0 || Repurchase is null))
        {
            return [];
        }

        Refuse.If(open.Count == 0, RepurchaseRefusals.StepNotNeeded);
        Refuse.If(open.Count > 1, RepurchaseRefusals.ChooseRepurchase);
        Refuse.If(ShareCapital is not null && (Step != RepurchaseStep.Cancelled || ShareCapital <= 0), RepurchaseRefusals.InvalidShareCapital);
        var repurchase = open[0];
        var tolerance = new Tolerance(Despite);
        context.NotFuture(On);
        tolerance.Check(() => RequireInOrder(repurchase));
        var recorded = new RepurchaseStepRecorded(Plan, repurchase.Id, Step, On, ShareCapital) { OutOfOrder = tolerance.WasUsed ? true : null };
        if (Step == RepurchaseStep.Paid)
        {
            Adjustments.RequireApproved(company, plan, On);
            Differences.RequireDecided(company, [company.Approval(repurchase.Id)]);
            recorded = recorded with { Paid = repurchase.Lines };
        }

        return tolerance.Flagged([recorded], this, Plan, context);
    }

    /// <summary>
    /// 公司法 art. 224: the payment waits for the vote, the notice, the announcement and the creditors' 45 days, and the cancellation for the payment.
    /// Creditors may be told from the board's resolution on.
    /// </summary>
    private void RequireInOrder(Repurchase repurchase)
    {
        var from = repurchase.From(Step) ?? throw Refuse.With(RepurchaseRefusals.RecordFirst(repurchase.Remaining().First().Name()));
        Refuse.IfBefore(On, from, Step == RepurchaseStep.Paid ? RepurchaseWords.CreditorsDaysAreOver : RepurchaseWords.StepBefore);
    }
}
