namespace EquityWorkflows.Domain;

public enum Role
{
    [Named("董秘办", "Operator")]
    Operator,

    [Named("财务", "Finance")]
    Finance,

    [Named("人力资源", "HR")]
    Hr,

    [Named("审批人", "Approver")]
    Approver,

    [Named("审计", "Auditor")]
    Auditor,

    [Named("激励对象", "Participant")]
    Participant,
}

/// <summary>Someone who works on the company's plans. Participants need no entry: a roster's address gives that role.</summary>
/// <param name="Escalation">Is told of everything that is overdue or about to lapse.</param>
/// <param name="Person">Their roster id, or that of a related participant, where the addresses differ; they abstain on that person's plans.</param>
public sealed record Member(
    string Email,
    string Name,
    IReadOnlyList<Role> Roles,
    Language Language = Language.Zh,
    bool Escalation = false,
    string? Person = null
);
