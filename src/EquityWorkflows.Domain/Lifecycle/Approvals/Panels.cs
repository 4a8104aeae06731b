namespace EquityWorkflows.Domain;

/// <summary>Seats the approvers of a step.</summary>
internal static class Panels
{
    public static ApprovalPolicy PolicyFor(Company company, ApprovalStep step) =>
        company.Approvers.GetValueOrDefault(step) ?? throw Refuse.With(ApprovalRefusals.NoApprovers(step));

    /// <summary>
    /// 管理办法 art. 33: those with an interest abstain. Unless a quorum is set it is a majority of the rest, so of five approvers with one
    /// participant, three decide.
    /// </summary>
    /// <param name="proposer">Left out too, where the company has that safeguard.</param>
    public static Panel For(Company company, Plan plan, ApprovalStep step, string proposer)
    {
        var stages = PolicyFor(company, step).Stages;
        var named = stages.SelectMany(stage => stage.Approvers).ToList();
        var abstaining = named.FindAll(email => HasAnInterest(company, plan, email));
        var standsAside = company.Safeguards.ProposerDoesNotVote && named.Except(abstaining).Contains(proposer) ? proposer : null;
        var seated = stages
            .Select(stage => stage with { Approvers = [.. stage.Approvers.Except(abstaining).Where(email => email != standsAside)] })
            .Select(stage => stage with { Quorum = stage.Quorum ?? (stage.Approvers.Count / 2) + 1 })
            .ToList();
        if (seated.Zip(stages).FirstOrDefault(pair => pair.First.Quorum > pair.First.Approvers.Count).Second is { } tooFew)
        {
            throw Refuse.With(tooFew.Approvers.Contains(standsAside) ? ApprovalRefusals.NoQuorumWithoutProposer : ApprovalRefusals.NoQuorum(abstaining));
        }

        return new(seated, abstaining) { Proposer = standsAside };
    }

    /// <summary>It follows the person: an address that was once theirs counts, and one that no operator has confirmed does not.</summary>
    public static bool HasAnInterest(Company company, Plan plan, string email) => Access.Of(company, email).IdsIn(company).Any(plan.Includes);

    /// <summary>An approver's address waits on someone in the plan. Until an operator decides, they neither vote nor lower the quorum.</summary>
    public static bool AwaitsConfirming(Company company, Plan plan, string email) =>
        company.WaitingAddresses().Any(change => change.Now == email && company.IdsOf(change.Person).Any(plan.Includes));
}
