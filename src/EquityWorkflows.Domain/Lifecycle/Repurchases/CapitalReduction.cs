namespace EquityWorkflows.Domain;

/// <param name="Repurchase">May be left out while only one repurchase lacks this step.</param>
/// <param name="ShareCapital">After the cancellation.</param>
[Named("登记回购注销进展", "Record a step of a repurchase"), AlsoBy(Role.Finance)]
public sealed record RecordRepurchaseStep(string Plan, RepurchaseStep Step, DateOnly On, string? Repurchase = null, long? ShareCapital = null) : Command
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
        RequireInOrder(repurchase, context);
        var recorded = new RepurchaseStepRecorded(Plan, repurchase.Id, Step, On, ShareCapital);
        if (Step != RepurchaseStep.Paid)
        {
            return [recorded];
        }

        Adjustments.RequireApproved(company, plan, On);
        Differences.RequireDecided(company, [company.Approval(repurchase.Id)]);
        return [recorded with { Paid = repurchase.Lines }];
    }

    /// <summary>
    /// The vote, then the notice, the announcement and the creditors' 45 days of 公司法 art. 224. The payment and then the cancellation wait for
    /// those.
    /// </summary>
    private void RequireInOrder(Repurchase repurchase, Context context)
    {
        var from = repurchase.From(Step) ?? throw Refuse.With(RepurchaseRefusals.RecordFirst(repurchase.Remaining().First().Name()));
        Refuse.IfBefore(context.NotFuture(On), from, Step == RepurchaseStep.Paid ? RepurchaseWords.CreditorsDaysAreOver : RepurchaseWords.StepBefore);
    }
}
