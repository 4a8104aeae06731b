namespace EquityWorkflows.Domain;

/// <summary>Who is asked about one request, with the quorum of each stage fixed, and who abstains as a participant.</summary>
public sealed record Panel(IReadOnlyList<ApprovalStage> Stages, IReadOnlyList<string> Abstaining)
{
    internal static Panel Nobody { get; } = new([], []);

    internal static ApprovalPolicy PolicyFor(Company company, ApprovalStep step) =>
        company.Approvers.GetValueOrDefault(step) ?? throw Refuse.With(ApprovalRefusals.NoApprovers(step));

    internal static Panel For(Company company, Plan plan, ApprovalStep step)
    {
        var stages = PolicyFor(company, step).Stages;
        var abstaining = stages
            .SelectMany(s => s.Approvers)
            .Where(email => Access.Of(company, email).People.Append(company.Members.GetValueOrDefault(email)?.Person).OfType<string>().Any(plan.Includes))
            .ToList();
        var seated = stages
            .Select(s => s with { Approvers = [.. s.Approvers.Except(abstaining)] })
            .Select(s => s with { Quorum = s.Quorum ?? (s.Approvers.Count / 2) + 1 })
            .ToList();
        Refuse.If(seated.Any(s => s.Quorum > s.Approvers.Count), ApprovalRefusals.NoQuorum(abstaining));
        return new(seated, abstaining);
    }
}
