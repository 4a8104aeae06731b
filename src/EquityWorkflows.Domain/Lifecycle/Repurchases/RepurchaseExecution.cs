namespace EquityWorkflows.Domain;

/// <summary>Opens the capital reduction for a repurchase that the board has resolved.</summary>
internal static class RepurchaseExecution
{
    public static Company CarryOut(Company company, Approval approval, RepurchaseFigures figures, Entry entry)
    {
        var reconciliation = new RepurchaseReconciliation(company, approval, entry);
        var (plan, lines) = reconciliation.Resolve(figures);
        var repurchase = new Repurchase(approval.Id, figures.On, plan.Terms.Repurchase.ShareholdersVote, lines, []);
        return company.With(plan with { Repurchases = plan.Repurchases.Add(repurchase) }).WithMismatch(reconciliation.Mismatch());
    }
}
