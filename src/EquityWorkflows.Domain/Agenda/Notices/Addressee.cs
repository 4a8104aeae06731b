namespace EquityWorkflows.Domain;

/// <summary>Whom an item of mail is meant for: anyone who holds one of these roles, or one of these roster ids.</summary>
/// <param name="Escalation">Also any member who is named for escalation.</param>
internal sealed record Addressee(IReadOnlyList<Role> Roles, IReadOnlyList<string> People, bool Escalation = false)
{
    private const int MostNamed = 10;

    public static Addressee Member(Role role) => new([role], []);

    /// <summary>One mailbox can serve a whole factory. Its letter must stay small, so it is for whoever is still a participant there.</summary>
    public static Addressee Participants(IEnumerable<string> people)
    {
        List<string> named = [.. people];
        return named.Count <= MostNamed ? new([], named) : new([Role.Participant], []);
    }

    /// <summary>Any role's work can fall to the operators.</summary>
    public static Addressee Of(Obligation obligation, Access reader, DateOnly today) =>
        obligation.Owner == Role.Participant
            ? Participants(reader.People.Where(person => obligation.Named?.Contains(person) == true))
            : new([obligation.Owner, Role.Operator], [], Escalation: (obligation.AtStake is not null || obligation.IsOverdue(today)) && !obligation.Secret);

    public bool Includes(Access reader, Company company) =>
        People.Any(reader.People.Contains)
        || Roles.Any(reader.Roles.Contains)
        || (Escalation && company.Members.GetValueOrDefault(reader.Email) is { Escalation: true });

    public bool Equals(Addressee? other) =>
        other is not null && Roles.SequenceEqual(other.Roles) && People.SequenceEqual(other.People) && Escalation == other.Escalation;

    public override int GetHashCode() => HashCode.Combine(Roles.Count, People.Count, Escalation);
}
