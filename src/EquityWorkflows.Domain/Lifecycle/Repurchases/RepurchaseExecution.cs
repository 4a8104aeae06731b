namespace EquityWorkflows.Domain;

/// <summary>Opens the capital reduction for a repurchase that the board has resolved.</summary>
internal static class ApprovedRepurchase
{
    public static Company CarryOut(Company company, Approval approval, RepurchaseFigures figures, Entry entry)
    {
        var review = new RepurchaseReview(company, approval, entry);
        var (plan, lines) = review.Resolve(figures);
        var repurchase = new Repurchase(approval.Id, figures.On, plan.Terms.Repurchase.ShareholdersVote, lines, []);
        return company.With(plan with { Repurchases = plan.Repurchases.Add(repurchase) }).WithMismatch(review.Mismatch());
    }
}
