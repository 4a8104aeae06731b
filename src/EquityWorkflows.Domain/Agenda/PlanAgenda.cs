namespace EquityWorkflows.Domain;

/// <summary>Makes the obligations of one plan.</summary>
internal sealed record PlanAgenda(Company Company, Plan Plan, DateOnly Today)
{
    public Obligation Item(string key, Text what, Role owner, DateOnly? from, DateOnly? due) =>
        new($"{Plan.Id}:{key}", Plan.Id, what, owner, from, due) { Provisional = due is { } day && Company.Calendar.IsProvisional(day) };

    /// <summary>A date that is brought up a month ahead.</summary>
    public Obligation Date(string key, Text what, Role owner, DateOnly day) => Item(key, what, owner, day.AddDays(-30), day) with { Informs = true };

    public Act Act<T>(params (string Field, string Value)[] fields)
        where T : Command => Domain.Act.Of<T>([("plan", Plan.Id), .. fields]);

    /// <summary>Work that ends in an approval. It shows that it is waiting, or why it came back.</summary>
    public Obligation Proposing(string subject, Obligation work) =>
        Company.ApprovalsAbout(Plan.Id, subject).MaxBy(a => a.Closed?.Entry ?? long.MaxValue) switch
        {
            { Status: ApprovalStatus.Open } open => work with { Approval = open.Id, Act = null, Detail = CompanyAgendaWords.AwaitingApproval },
            { Cause: { } cause } => work with { Detail = cause },
            _ => work,
        };
}
