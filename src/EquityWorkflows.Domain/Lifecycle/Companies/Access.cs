using System.Reflection;
using Unconfirmed = System.Collections.Immutable.ImmutableDictionary<(string Person, string? Address), EquityWorkflows.Domain.AddressChange>;

namespace EquityWorkflows.Domain;

/// <summary>What one person may see and do in one company.</summary>
/// <param name="People">The roster ids that are theirs.</param>
public sealed record Access(string Email, IReadOnlyList<Role> Roles, IReadOnlyList<string> People)
{
    private static readonly Memo<ImmutableDictionary<string, RosterLine>, Unconfirmed, ILookup<string?, string>> ByEmail = new(
        (people, unconfirmed) => people.Values.ToLookup(p => unconfirmed.TryGetValue((p.Id, p.Email), out var change) ? change.Was : p.Email, p => p.Id)
    );

    /// <summary>Sees plans and everyone's quantities.</summary>
    public bool IsStaff => Roles.Any(r => r != Role.Participant);

    public bool SeesRatings => Has(Role.Operator, Role.Hr, Role.Auditor);

    /// <summary>Sees identity documents, securities accounts and nationalities unmasked.</summary>
    public bool SeesDetails => Has(Role.Operator, Role.Hr);

    public bool SeesInsideInformation => Has(Role.Operator);

    /// <summary>Participants and those who only vote may keep emailed links where the company's own sign-in is required.</summary>
    public bool WorksInTheOffice => Has(Role.Operator, Role.Finance, Role.Hr, Role.Auditor);

    public static Access Of(Company company, string email)
    {
        if (company.ClosedOn is not null)
        {
            return new(email, [], []);
        }

        List<string> people = [.. ByEmail.Get(company.People, company.UnconfirmedAddresses)[email].Order(StringComparer.Ordinal)];
        var roles = company.Members.GetValueOrDefault(email)?.Roles ?? [];
        return new(email, people.Count > 0 ? [.. roles, Role.Participant] : roles, people);
    }

    /// <summary>Those who decide on a tranche see each person's ratios, as do those who may see ratings.</summary>
    public bool SeesLinesOf(Approval approval) => approval.Figures is TrancheFigures ? SeesRatings || approval.Asks(Email) : IsStaff;

    public bool Has(params ReadOnlySpan<Role> any)
    {
        foreach (var role in any)
        {
            if (Roles.Contains(role))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether some command of this type could be theirs to give.</summary>
    public bool MayGive(Type command) =>
        command == typeof(CastVote) ? Has(Role.Approver) : command != typeof(AppointOperator) && (Has(Role.Operator) || AlsoBy(command).Any(Roles.Contains));

    /// <summary>A participant acts on their own holding only, and cannot choose the date.</summary>
    public bool MayGive(Command command) =>
        MayGive(command.GetType())
        && (
            command is not IPersonal personal
            || Has(Role.Operator)
            || AlsoBy(command.GetType()).Any(r => r != Role.Participant && Roles.Contains(r))
            || (People.Contains(personal.Person) && personal.On is null)
        );

    /// <summary>The company as this person may know it: to all but operators, neither an undisclosed material event nor their own coming leaving exists.</summary>
    public Company View(Company company, DateOnly today)
    {
        if (SeesInsideInformation)
        {
            return company;
        }

        var (known, own) = (company.WithoutInsideInformation(today), IdsIn(company));
        var coming = known.Departures.Values.Where(left => left.Departure.On > today && own.Contains(left.Departure.Person)).Select(left => left.Id).ToList();
        return coming.Count == 0 ? known : known with { Departures = known.Departures.RemoveRange(coming) };
    }

    /// <summary>A member may be on a roster under another address.</summary>
    internal HashSet<string> IdsIn(Company company) => [.. People.Concat(MemberIdentities.Of(company, Email)).SelectMany(id => company.IdsOf(id))];

    private static IReadOnlyList<Role> AlsoBy(Type command) => command.GetCustomAttribute<AlsoByAttribute>()?.Roles ?? [];
}
