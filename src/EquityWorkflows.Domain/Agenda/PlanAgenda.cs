namespace EquityWorkflows.Domain;

/// <summary>Makes the obligations of one plan.</summary>
internal sealed record PlanAgenda(Company Company, Plan Plan, DateOnly Today)
{
    public IReadOnlyList<Timetable> Timetables { get; } = Domain.Timetables.Of(Company, Plan, Today);

    public HoldUps HoldUps => field ??= new(Company, Plan, Today);

    public Obligation Item(string key, Text what, Role owner, DateOnly? from, DateOnly? due) =>
        new($"{Plan.Id}:{key}", Plan.Id, what, owner, from, due) { Provisional = due is { } day && Company.Calendar.IsProvisional(day) };

    /// <summary>A date that is brought up a month ahead.</summary>
    public Obligation Date(string key, Text what, Role owner, DateOnly day) => Item(key, what, owner, day.AddDays(-30), day) with { Informs = true };

    public Act Act<T>(params (string Field, string Value)[] fields)
        where T : Command => Domain.Act.Of<T>([("plan", Plan.Id), .. fields]);

    /// <summary>Of a tranche's two, the one that ends first, until its last day has gone or <paramref name="leg"/> is done on it.</summary>
    public Timetable? Timetable(string key, Leg? leg = null)
    {
        var own = Timetables.Where(timetable => timetable.Key == key || timetable.Key == TrancheTimetable.ForOfficers(key)).ToList();
        return own.Find(timetable => timetable.LastUsableDay >= Today && !timetable.Steps.Any(step => step.Leg == leg && step.Done)) ?? own.LastOrDefault();
    }

    /// <summary>Whether the committee can only choose how to take what a leaver would be asked to pay for.</summary>
    public bool IsBoundToLose(string person, Func<Treatment, bool> takesIt) =>
        Plan.AwaitingCommittee.Any(departure => Company.WhoLeft(departure) == Company.Identity(person) && Plan.OpenToCommittee[departure].All(takesIt));

    /// <summary>Work that is one step of a timetable.</summary>
    public static Obligation Timed(Obligation work, Timetable? timetable, Leg leg)
    {
        var before = timetable?.LeadingTo(leg).ToList() ?? [];
        return work with
        {
            ActBy = timetable?.By(leg),
            StartBy = before.FirstOrDefault()?.By,
            Advice = before.Count == 0 ? null : Text.Sentences(before.Select(step => LapseAgendaWords.Beforehand(step.Leg, step.By))),
        };
    }

    /// <summary>Work that ends in an approval. It shows that it is waiting, or why it came back.</summary>
    public Obligation Proposing(string subject, Obligation work) =>
        Company.ApprovalsAbout(Plan.Id, subject).MaxBy(a => a.Closed?.Entry ?? long.MaxValue) switch
        {
            { Status: ApprovalStatus.Open } open => work with
            {
                Approval = open.Id,
                Papers = open.Id,
                Act = null,
                Detail = CompanyAgendaWords.AwaitingApproval,
            },
            { Cause: { } cause } => work with { Detail = cause },
            _ => work,
        };
}
