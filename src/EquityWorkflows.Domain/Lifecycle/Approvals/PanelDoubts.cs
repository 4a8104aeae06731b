namespace EquityWorkflows.Domain;

/// <summary>What the proposer and the approvers should know about who is voting.</summary>
public static class PanelDoubts
{
    private const int FewestUnrelated = 3;

    /// <summary>A resolution has no panel of its own, so it is judged by the approvers who are set for its step.</summary>
    public static IReadOnlyList<Text> Of(Company company, Approval approval)
    {
        var plan = company.Plan(approval.Plan);
        var stages = company.Approvers.GetValueOrDefault(approval.Figures.Step())?.Stages ?? [];
        var voters = stages.SelectMany(stage => stage.Approvers).Where(email => !Panels.HasAnInterest(company, plan, email)).ToList();
        return
        [
            .. GoesToShareholders(company, approval) is { } advice ? [advice] : Array.Empty<Text>(),
            .. voters.Where(email => Panels.AwaitsConfirming(company, plan, email)).Select(email => ApprovalWords.AddressWaits(company.NameAt(email))),
            .. from email in voters
            from person in MemberIdentities.Namesakes(company, plan, email)
            select ApprovalWords.Namesake(company.NameAt(email), company.Who(person)),
        ];
    }

    /// <summary>
    /// 公司法 art. 139: where a director is related and fewer than three unrelated ones attend, the shareholders decide. Which stage is the board
    /// is not known, so it is said when none has three.
    /// </summary>
    public static Text? GoesToShareholders(Company company, Approval approval)
    {
        var (stages, abstaining) = (approval.Panel.Stages, approval.Panel.Abstaining);
        if (approval.Proposal.Resolution is not null)
        {
            stages = company.Approvers.GetValueOrDefault(approval.Figures.Step())?.Stages ?? [];
            abstaining = [.. stages.SelectMany(stage => stage.Approvers).Where(email => Panels.HasAnInterest(company, company.Plan(approval.Plan), email))];
        }

        var unrelated = stages.Select(stage => stage.Approvers.Except(abstaining).Count()).DefaultIfEmpty().Max();
        return abstaining.Count > 0 && unrelated < FewestUnrelated ? ApprovalWords.TooFewUnrelated(unrelated) : null;
    }

    /// <summary>Each named approver who may be someone in a plan that has not ended.</summary>
    internal static IEnumerable<(string Email, string Person)> Namesakes(Company company) =>
        (
            from plan in company.Plans.Values
            where plan.Status is PlanStatus.Draft or PlanStatus.Live
            from email in company.NamedApprovers()
            from person in MemberIdentities.Namesakes(company, plan, email)
            where !Panels.HasAnInterest(company, plan, email) && company.WaitingAddressOf(person)?.Now != email
            select (email, person)
        ).Distinct();
}
