namespace EquityWorkflows.Domain;

/// <summary>One obligation, as it concerns one address.</summary>
/// <param name="From">The first day on which they hear of it.</param>
internal readonly record struct Concern(string Email, Obligation Work, DateOnly From);

/// <summary>Who hears of what.</summary>
internal static class Concerns
{
    /// <summary>All but the operators are written to as if there were no undisclosed material event.</summary>
    public static IEnumerable<Concern> Of(Company company, DateOnly today)
    {
        var known = company.WithoutInsideInformation(today);
        bool IsAnOperators(Concern concern) => company.Members.GetValueOrDefault(concern.Email)?.Roles.Contains(Role.Operator) == true;
        return ReferenceEquals(known, company)
            ? In(company, today)
            : In(company, today).Where(IsAnOperators).Concat(In(known, today).Where(c => !IsAnOperators(c)));
    }

    private static IEnumerable<Concern> In(Company company, DateOnly today) => Agenda.Of(company, today).Where(o => o.Mails).SelectMany(o => Of(company, o));

    /// <summary>The operators and those named for escalation hear of a warning with its owners, and of anyone's work once it is overdue.</summary>
    private static IEnumerable<Concern> Of(Company company, Obligation work)
    {
        var from = ChinaTime.Later(work.From ?? DateOnly.MinValue, work.PutOff?.Until ?? DateOnly.MinValue);

        var owners = work.Owners(company).ToList();
        var concerns = owners.Select(email => new Concern(email, work, from));
        var escalatedOn = work.AtStake is null ? work.Due?.AddDays(1) : from;
        if (escalatedOn is not { } day || work.Informs || work.Owner == Role.Participant)
        {
            return concerns;
        }

        var above = company.Members.Values.Where(member => member.Roles.Contains(Role.Operator) || (member.Escalation && !work.Secret));
        return concerns.Concat(
            above
                .Select(member => member.Email)
                .Except(owners)
                .Where(email => !work.IsKeptFrom(company, email))
                .Select(email => new Concern(email, work, ChinaTime.Later(from, day)))
        );
    }
}
