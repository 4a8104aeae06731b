namespace EquityWorkflows.Domain;

/// <summary>The command that meets an obligation, with the fields that are already known.</summary>
public sealed record Act(string Command, IReadOnlyDictionary<string, string> Fields)
{
    public static Act Of<T>(params (string Field, string Value)[] fields)
        where T : Command => new(Catalog.NameOf(typeof(T)), fields.ToDictionary(f => f.Field, f => f.Value));
}

/// <summary>What is to be done, by whom, by when, under which clause, and what follows a miss.</summary>
/// <param name="Key">Stays the same when its date moves.</param>
/// <param name="What">Fit for mail: it names no participant, and no figure but the total at stake.</param>
/// <param name="From">The day on which it can first be done; null if it can already.</param>
/// <param name="Due">The last day on which it can be done, included; null where there is none yet.</param>
public sealed record Obligation(string Key, string? Plan, Text What, Role Owner, DateOnly? From, DateOnly? Due)
{
    /// <summary>The trading day by which to act, so that the steps after it still fit. Null for a mere date, and for work with no day.</summary>
    public DateOnly? ActBy { get; init; }

    /// <summary>What has to come first, or why time is short. Fit for mail.</summary>
    public Text? Advice { get; init; }

    /// <summary>Set on a warning that so many shares or options will lapse. It goes to the operators and to those named for escalation.</summary>
    public long? AtStake { get; init; }

    /// <summary>The rule behind its day has not been checked against its official text.</summary>
    public bool Unconfirmed { get; init; }

    public Postponement? PutOff { get; init; }

    /// <summary>Shown only after signing in.</summary>
    public Text? Detail { get; init; }

    public Text? IfMissed { get; init; }

    public string? Clause { get; init; }

    public bool Provisional { get; init; }

    public Act? Act { get; init; }

    /// <summary>The approval to open, where that is the next thing to do.</summary>
    public string? Approval { get; init; }

    /// <summary>The step whose papers and lists the work needs: see <see cref="StepIds"/>.</summary>
    public string? Papers { get; init; }

    /// <summary>Roster ids where participants own it; addresses where named approvers do.</summary>
    public IReadOnlySet<string>? Named { get; init; }

    /// <summary>A date to know of rather than work: never overdue, and gone once it has passed.</summary>
    public bool Informs { get; init; }

    /// <summary>Inside information, for operators alone.</summary>
    public bool Secret { get; init; }

    /// <summary>False where a message of its own has been sent.</summary>
    internal bool Mails { get; init; } = true;

    /// <summary>A message of its own told of it on <see cref="From"/>, so it is no news.</summary>
    internal bool WasAnnounced { get; init; }

    /// <summary>Set on a call to pay. Type 1 stock is paid for whole.</summary>
    internal (string Grant, string? Tranche)? PaysFor { get; init; }

    /// <summary>A call to pay waits neither for the week's digest nor for a working day.</summary>
    internal bool IsPayment => PaysFor is not null;

    /// <summary>The day of the first notice or application that leads to it.</summary>
    internal DateOnly? StartBy { get; init; }

    /// <summary>For a warning: the steps that would save the shares no longer fit.</summary>
    internal bool OutOfTime { get; init; }

    /// <summary>The roster ids of those whom it is about, and who may not know of their leaving yet.</summary>
    internal IReadOnlyList<string> KeptFrom { get; init; } = [];

    /// <summary>A warning and a call to pay go out as soon as they arise.</summary>
    internal bool IsUrgent => AtStake is not null || IsPayment;

    /// <summary>Warnings, votes, inside information and what participants must do cannot wait.</summary>
    public bool CanBePutOff => this is { AtStake: null, Secret: false, Informs: false, Named: null };

    public bool IsOpen(DateOnly today) => !(From > today);

    public bool IsOverdue(DateOnly today) => !Informs && Due < today;

    /// <summary>An operator sees the whole record anyway.</summary>
    internal bool IsKeptFrom(Company company, string email) =>
        KeptFrom.Count > 0 && Access.Of(company, email) is var reader && !reader.Has(Role.Operator) && reader.IdsIn(company).Overlaps(KeptFrom);

    /// <summary>Work for a role that nobody holds, or only those from whom it is kept, falls to the operators.</summary>
    public IEnumerable<string> Owners(Company company) =>
        Owner == Role.Participant
            ? (Named ?? ImmutableHashSet<string>.Empty).Select(company.AddressOf).OfType<string>().Distinct()
            : Named ?? Holders(company, Holders(company, Owner).Any() ? Owner : Role.Operator);

    public bool IsOwnedBy(Company company, Access access) =>
        Owner == Role.Participant ? access.People.Any(p => Named?.Contains(p) == true) : Owners(company).Contains(access.Email);

    private IEnumerable<string> Holders(Company company, Role role) =>
        company.MembersIn(role).Select(member => member.Email).Where(email => !IsKeptFrom(company, email));
}
