namespace EquityWorkflows.Functions;

/// <summary>One person's sight of one company at one moment.</summary>
public sealed record Visit(CompanyRecord Record, Access Access, DateOnly Today)
{
    /// <summary>How they came in, for the commands that they give.</summary>
    internal Visitor Visitor { get; init; } = new(Access.Email);

    /// <summary>Without inside information, unless they may know it.</summary>
    public Company Company => Access.View(Record.Company, Today);

    /// <summary>A member's name, or else the address.</summary>
    public string NameOf(string email) => Company.NameAt(email);

    public IReadOnlyList<Obligation> Agenda() => Domain.Agenda.For(Record.Company, Access, Today);

    public bool SeesLinesOf(Approval approval) => Access.SeesLinesOf(approval);

    /// <summary>A person's agreement and details are theirs, the operators' and HR's.</summary>
    public bool ActsFor(string person) => Access.SeesDetails || Access.People.Contains(person);

    /// <summary>The company as a participant may know it, for what the office prints for them.</summary>
    public Company AsParticipantsKnowIt => (Access with { Roles = [Role.Participant] }).View(Record.Company, Today);

    public bool MayOpen(Document document) =>
        Access.Has([Role.Operator, Role.Auditor, .. document.Readers ?? []])
        || (document.Approval is { } id && Company.Approvals.TryGetValue(id, out var approval) && SeesLinesOf(approval));

    /// <summary>The ledger as this person may read it.</summary>
    public IEnumerable<Entry> Entries() => Require(Role.Operator, Role.Auditor).Record.ReadableBy(Access, Today);

    public Visit Require(params ReadOnlySpan<Role> any) => Access.Has(any) ? this : throw Denied.Forbidden();

    public Visit RequireStaff() => Access.IsStaff ? this : throw Denied.Forbidden();
}
