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
    public static Panel For(Company company, Plan plan, ApprovalStep step)
    {
        var stages = PolicyFor(company, step).Stages;
        var abstaining = stages.SelectMany(stage => stage.Approvers).Where(email => HasAnInterest(company, plan, email)).ToList();
        var seated = stages
            .Select(stage => stage with { Approvers = [.. stage.Approvers.Except(abstaining)] })
            .Select(stage => stage with { Quorum = stage.Quorum ?? (stage.Approvers.Count / 2) + 1 })
            .ToList();
        Refuse.If(seated.Any(stage => stage.Quorum > stage.Approvers.Count), ApprovalRefusals.NoQuorum(abstaining));
        return new(seated, abstaining);
    }

    private static bool HasAnInterest(Company company, Plan plan, string email) =>
        Access
            .Of(company, email)
            .People.Append(company.Members.GetValueOrDefault(email)?.Person)
            .OfType<string>()
            .SelectMany(id => company.IdsOf(id))
            .Any(plan.Includes);
}
