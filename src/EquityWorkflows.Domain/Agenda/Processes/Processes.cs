namespace EquityWorkflows.Domain;

public static class Processes
{
    public const string Reminders = "reminders";

    private static readonly Memo<Company, DateOnly, IReadOnlyList<LiveProcess>> Known = new(Gather);

    /// <summary>Those that are not finished.</summary>
    public static IReadOnlyList<LiveProcess> Of(Company company, DateOnly today) => company.ClosedOn is null ? Known.Get(company, today) : [];

    public static string IdOf(Approval approval) => $"approval:{approval.Id}";

    /// <summary>Approved, with no workbook kept yet.</summary>
    public static IEnumerable<Approval> AwaitingWorkbook(Company company) =>
        company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Approved).ExceptBy(company.Documents.Select(d => d.Document.Approval), a => a.Id);

    /// <summary>The name that <see cref="AwaitingWorkbook"/> had in 1.0.0, for programs written against it.</summary>
    [System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
    public static IEnumerable<Approval> Unkept(Company company) => AwaitingWorkbook(company);

    private static List<LiveProcess> Gather(Company company, DateOnly today)
    {
        List<LiveProcess> processes =
        [
            .. company.Plans.Values.SelectMany(plan => PlanProcesses.Of(company, plan)),
            .. company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open).Select(a => Of(company, a, Stage.Voting, a.LastDay.AddDays(1))),
            .. AwaitingWorkbook(company).Select(a => Of(company, a, Stage.KeepingWorkbook, a.Closed?.On)),
        ];
        if (company.Exists)
        {
            processes.Add(new(ProcessKind.Reminders, Reminders, Stage.Reminding, Digests.NextDay(company, today)));
        }

        return processes;
    }

    private static LiveProcess Of(Company company, Approval approval, Stage stage, DateOnly? wakeOn) =>
        new(ProcessKind.Approval, IdOf(approval), stage, wakeOn) { Plan = approval.Plan, About = approval.Title(company) };
}
