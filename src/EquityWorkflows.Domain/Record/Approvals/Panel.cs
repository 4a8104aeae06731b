namespace EquityWorkflows.Domain;

/// <summary>Who is asked about one request, with the quorum of each stage fixed, and who abstains as a participant.</summary>
public sealed record Panel(IReadOnlyList<ApprovalStage> Stages, IReadOnlyList<string> Abstaining)
{
    internal static Panel Nobody { get; } = new([], []);

    internal static ApprovalPolicy PolicyFor(Company company, ApprovalStep step) =>
        company.Approvers.GetValueOrDefault(step)
        ?? throw Refuse.With(
            "no-approvers",
            $"尚未设置“{step.Name().Zh}”的审批人。请先设置，或登记会议决议。",
            $"No approvers are set for this step ({step.Name().En}). Set them, or record the meeting's resolution."
        );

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
        Refuse.If(
            seated.Any(s => s.Quorum > s.Approvers.Count),
            "no-quorum",
            $"{string.Join('、', abstaining)} 系激励对象须回避，其余审批人不足法定人数。请增加审批人，或提交股东大会后登记决议。",
            $"{string.Join(", ", abstaining)} must abstain as participants, which leaves no quorum. Add approvers, or go to the shareholders and record their resolution."
        );
        return new(seated, abstaining);
    }
}
