namespace EquityWorkflows.Domain;

/// <summary>
/// 管理办法 arts. 44 to 48 and 58 to 63: the committee gives its opinion on a grant, a tranche and an amendment. Counsel gives one on those, and on
/// an adjustment, a repurchase and a termination. Each is published with its resolution.
/// </summary>
internal static class Opinions
{
    public static IEnumerable<Errand> Of(Company company, Plan plan, DateOnly today)
    {
        DateOnly Announced(DateOnly resolvedOn) => company.Calendar.AddTradingDays(resolvedOn, 2);
        var approvals = company.Approvals.Values.Where(a => a.Plan == plan.Id && a.Status is ApprovalStatus.Open or ApprovalStatus.Approved);
        var ofApprovals = approvals.SelectMany(a =>
            On(plan, a.Id, a.Title(company), a.Closed is { } closed ? Announced(closed.On) : a.LastDay, a.Figures is GrantFigures or TrancheFigures)
                .Select(errand => errand with { Papers = a.Id })
        );
        var ofAmendments = plan.Amendments.SelectMany(change =>
            On(plan, $"e{change.Entry}", FormalityWords.AmendmentOf(change.On), Announced(change.On), true)
        );
        var ofTheEnd =
            plan.End is { Reason: not EndReason.DeadlineMissed } end && (plan.ApprovedOn is not null || plan.Draft is not null)
                ? On(plan, $"e{end.Entry}", FormalityWords.Termination, Announced(end.On), false).Select(errand => errand with { Papers = StepIds.End })
                : [];
        return [.. ofApprovals, .. ofAmendments, .. ofTheEnd];
    }

    private static IEnumerable<Errand> On(Plan plan, string subject, Text about, DateOnly due, bool needsTheCommittee)
    {
        Formality[] kinds = needsTheCommittee ? [Formality.CommitteeOpinion, Formality.CounselOpinion] : [Formality.CounselOpinion];
        return kinds.Select(kind => Errand.Of(plan, kind, subject, about, FormalityWords.OpinionRule, null, due));
    }
}
