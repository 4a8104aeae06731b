namespace EquityWorkflows.Domain;

public enum ProcessKind
{
    Plan,
    GrantWindow,
    Reserve,
    Tranche,
    Approval,
    Repurchase,
    Reminders,
}

/// <summary>Where a process stands. Orchestration histories hold these numbers, so a value never changes; within a kind they rise.</summary>
public enum Stage
{
    Draft = 10,
    Live = 11,
    AwaitingGrant = 20,
    AwaitingRegistration = 21,
    AwaitingAnnouncement = 22,
    Reserved = 30,
    Locked = 40,
    AwaitingBoard = 41,
    Releasing = 42,
    Voting = 50,
    KeepingWorkbook = 51,
    AwaitingShareholders = 60,
    NotifyingCreditors = 61,
    AwaitingPayment = 62,
    AwaitingCancellation = 63,
    Reminding = 70,
    Finished = 100,
}

/// <summary>Something under way that time can move on. <paramref name="Id"/> is unique in the company.</summary>
/// <param name="WakeOn">The next day on which time changes it; null where only a person can.</param>
public sealed record LiveProcess(ProcessKind Kind, string Id, Stage Stage, DateOnly? WakeOn);

public static class Processes
{
    public const string Reminders = "reminders";

    private static readonly Memo<Company, DateOnly, IReadOnlyList<LiveProcess>> Known = new(
        (company, today) =>
            [
                .. company.Plans.Values.SelectMany(plan => Of(company, plan)),
                .. company
                    .Approvals.Values.Where(a => a.Status == ApprovalStatus.Open)
                    .Select(a => new LiveProcess(ProcessKind.Approval, IdOf(a), Stage.Voting, a.LastDay.AddDays(1))),
                .. Unkept(company).Select(a => new LiveProcess(ProcessKind.Approval, IdOf(a), Stage.KeepingWorkbook, a.Closed?.On)),
                .. company.Exists
                    ? [new LiveProcess(ProcessKind.Reminders, Reminders, Stage.Reminding, Digests.NextDay(company, today))]
                    : Array.Empty<LiveProcess>(),
            ]
    );

    /// <summary>Those that are not finished.</summary>
    public static IReadOnlyList<LiveProcess> Of(Company company, DateOnly today) => Known.Get(company, today);

    public static string IdOf(Approval approval) => $"approval:{approval.Id}";

    /// <summary>Approved, with no workbook kept yet.</summary>
    public static IEnumerable<Approval> Unkept(Company company) =>
        company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Approved).ExceptBy(company.Documents.Select(d => d.Document.Approval), a => a.Id);

    private static IEnumerable<LiveProcess> Of(Company company, Plan plan)
    {
        if (plan.Status == PlanStatus.Draft || plan.HasOutstanding)
        {
            var leaving = company.Departures.Values.Where(d => !d.Effective && plan.Includes(d.Departure.Person)).Min(d => (DateOnly?)d.Departure.On);
            yield return new(ProcessKind.Plan, $"plan:{plan.Id}", plan.ApprovedOn is null ? Stage.Draft : Stage.Live, leaving);
        }

        if (
            plan is { End: null, ApprovedOn: not null }
            && plan.UnfinishedParts().Select(p => plan.Grants.Find(g => g.Id == p.Id)).ToList() is { Count: > 0 } grants
        )
        {
            var stage = grants.Min(g =>
                g is null ? Stage.AwaitingGrant
                : g.Registers && g.RegisteredOn is null ? Stage.AwaitingRegistration
                : Stage.AwaitingAnnouncement
            );
            yield return new(ProcessKind.GrantWindow, $"window:{plan.Id}", stage, GrantWindow.Miss(company, plan)?.On);
        }

        if (Reserve.Lapse(plan) is { } lapse)
        {
            yield return new(ProcessKind.Reserve, $"reserve:{plan.Id}", Stage.Reserved, lapse.On);
        }

        foreach (var (grant, tranche) in plan.Grants.SelectMany(g => g.Tranches.Select(t => (g, t))))
        {
            if (Timetable.Next(company, plan, grant, tranche) is IDated next && grant.Position(tranche: tranche.Id) is not { Locked: 0, Cleared: 0 })
            {
                var stage =
                    tranche.OpenedOn is null ? Stage.Locked
                    : tranche.Approval is null ? Stage.AwaitingBoard
                    : Stage.Releasing;
                yield return new(ProcessKind.Tranche, $"tranche:{plan.Id}:{grant.Id}:{tranche.Schedule}.{tranche.Index}", stage, next.On);
            }
        }

        foreach (var repurchase in plan.Repurchases.Where(r => r.Remaining().Any()))
        {
            yield return new(
                ProcessKind.Repurchase,
                $"repurchase:{repurchase.Id}",
                repurchase.Remaining().First() switch
                {
                    RepurchaseStep.ShareholdersApproved => Stage.AwaitingShareholders,
                    RepurchaseStep.CreditorsTold or RepurchaseStep.Announced => Stage.NotifyingCreditors,
                    RepurchaseStep.Paid => Stage.AwaitingPayment,
                    _ => Stage.AwaitingCancellation,
                },
                null
            );
        }
    }
}
