namespace EquityWorkflows.Domain;

/// <summary>Something under way that time can move on. <paramref name="Id"/> is unique in the company.</summary>
/// <param name="WakeOn">The next day on which time changes it; null where only a person can.</param>
public sealed record LiveProcess(ProcessKind Kind, string Id, Stage Stage, DateOnly? WakeOn)
{
    /// <summary>Null for one that serves the whole company.</summary>
    public string? Plan { get; init; }

    /// <summary>Which one of its kind, where a plan can have several.</summary>
    public Text? About { get; init; }
}

public static class Processes
{
    public const string Reminders = "reminders";

    private static readonly Memo<Company, DateOnly, IReadOnlyList<LiveProcess>> Known = new(
        (company, today) =>
            [
                .. company.Plans.Values.SelectMany(plan => Of(company, plan).Select(process => process with { Plan = plan.Id })),
                .. company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open).Select(a => Of(company, a, Stage.Voting, a.LastDay.AddDays(1))),
                .. Unkept(company).Select(a => Of(company, a, Stage.KeepingWorkbook, a.Closed?.On)),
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

    private static LiveProcess Of(Company company, Approval approval, Stage stage, DateOnly? wakeOn) =>
        new(ProcessKind.Approval, IdOf(approval), stage, wakeOn) { Plan = approval.Plan, About = approval.Title(company) };

    private static IEnumerable<LiveProcess> Of(Company company, Plan plan)
    {
        if (plan.Status == PlanStatus.Draft || plan.HasOutstanding)
        {
            var leaving = company
                .Departures.Values.Where(d => !d.Effective && company.IdsOf(d.Departure.Person).Any(plan.Includes))
                .Select(d => d.Departure.On);
            var next = leaving.Concat(company.Actions.Keys.Where(exDate => exDate > company.Day)).Min(day => (DateOnly?)day);
            yield return new(ProcessKind.Plan, $"plan:{plan.Id}", plan.ApprovedOn is null ? Stage.Draft : Stage.Live, next);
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
            if (TrancheWindows.Next(company, plan, grant, tranche) is IDated next && grant.Position(tranche: tranche.Id) is not { Locked: 0, Cleared: 0 })
            {
                var stage =
                    tranche.OpenedOn is null ? Stage.Locked
                    : tranche.Approval is null ? Stage.AwaitingBoard
                    : Stage.Releasing;
                yield return new(ProcessKind.Tranche, $"tranche:{plan.Id}:{grant.Id}:{tranche.Schedule}.{tranche.Index}", stage, next.On)
                {
                    About = plan.NameOf(grant, tranche),
                };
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
            )
            {
                About = company.Approval(repurchase.Id).Title(company),
            };
        }
    }
}
