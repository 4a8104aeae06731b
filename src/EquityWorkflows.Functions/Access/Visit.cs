namespace EquityWorkflows.Functions;

/// <summary>One person's sight of one company at one moment.</summary>
public sealed record Visit(CompanyRecord Record, Access Access, DateOnly Today)
{
    /// <summary>Without inside information, unless they may know it.</summary>
    public Company Company => Access.View(Record.Company, Today);

    /// <summary>A member's name, or else the address.</summary>
    public string NameOf(string email) => Company.Members.GetValueOrDefault(email)?.Name ?? email;

    public IReadOnlyList<Obligation> Agenda() => Domain.Agenda.For(Record.Company, Access, Today);

    /// <summary>Those who decide on a tranche see each person's ratios, as do those who may see ratings.</summary>
    public bool SeesLinesOf(Approval approval) => approval.Figures is TrancheFigures ? Access.SeesRatings || approval.Asks(Access.Email) : Access.IsStaff;

    /// <summary>A person's agreement and details are theirs, the operators' and HR's.</summary>
    public bool ActsFor(string person) => Access.SeesDetails || Access.People.Contains(person);

    /// <summary>The company as a participant may know it, for what the office prints for them.</summary>
    public Company AsParticipantsKnowIt => (Access with { Roles = [Role.Participant] }).View(Record.Company, Today);

    public bool MayOpen(Document document) =>
        Access.Has([Role.Operator, Role.Auditor, .. document.Readers ?? []])
        || (document.Approval is { } id && Company.Approvals.TryGetValue(id, out var approval) && SeesLinesOf(approval));

    /// <summary>The ledger as this person may read it.</summary>
    public IEnumerable<Entry> Entries()
    {
        Require(Role.Operator, Role.Auditor);
        var known = Company.MaterialEvents;
        return Access.SeesInsideInformation
            ? Record.Entries
            : Record.Entries.Where(e =>
                e.Event switch
                {
                    MaterialEventRecorded recorded => known.ContainsKey(recorded.Event.Id),
                    MaterialEventDisclosed disclosed => known.ContainsKey(disclosed.Event),
                    DatesMoved moved => !moved.Secret,
                    DigestsSent => false,
                    EntriesReversed reversed => !reversed.Numbers.Any(n => Record.Entries[(int)n - 1].Event is MaterialEventRecorded or MaterialEventDisclosed),
                    _ => true,
                }
            );
    }

    public Visit Require(params ReadOnlySpan<Role> any) => Access.Has(any) ? this : throw Denied.Forbidden();

    public Visit RequireStaff() => Access.IsStaff ? this : throw Denied.Forbidden();
}
