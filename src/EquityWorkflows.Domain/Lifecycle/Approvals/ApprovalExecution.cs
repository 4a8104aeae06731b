namespace EquityWorkflows.Domain;

/// <summary>Hands each kind of approved figures to its topic.</summary>
internal static class ApprovalExecution
{
    /// <summary>
    /// What is known from the approval, on whatever day it came. The board confirms what an ex-date does, before or after the day, and <see
    /// cref="AdjustmentReconciliation"/> compares the two.
    /// </summary>
    public static Company Learn(Company company, Approval approval) =>
        approval.Figures is AdjustmentFigures figures
            ? company.With(approval.Plan, plan => plan with { Adjustments = plan.Adjustments.SetItem(figures.Action.ExDate, figures) })
            : company;

    /// <summary>Carries the figures out on the day of their approval, and notes each <see cref="Mismatch"/> with the holdings of that day.</summary>
    public static Company CarryOut(Company company, Approval approval, Entry entry) =>
        approval.Figures switch
        {
            GrantFigures grant => GrantExecution.CarryOut(company, approval, grant, entry),
            TrancheFigures tranche => new TrancheExecution(company, approval, tranche, entry).CarryOut(),
            RepurchaseFigures repurchase => RepurchaseExecution.CarryOut(company, approval, repurchase, entry),
            _ => company,
        };

    /// <summary>Where facts that move no share by themselves, such as results and report dates, disagree with the figures.</summary>
    public static IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved) =>
        approval.Figures switch
        {
            GrantFigures grant => GrantExecution.Differences(company, company.Plan(approval.Plan).AsAmendedBy(approved), grant),
            TrancheFigures tranche => TrancheDifferences.Of(company, approval, tranche, approved),
            AdjustmentFigures adjustment => AdjustmentReconciliation.Differences(company, company.Plan(approval.Plan), adjustment.Action),
            _ => [],
        };
}
