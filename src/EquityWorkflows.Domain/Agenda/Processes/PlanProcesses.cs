namespace EquityWorkflows.Domain;

/// <summary>What is under way in one plan: the plan itself, its 60 days, its reserve, each tranche and each repurchase.</summary>
internal static class PlanProcesses
{
    public static IEnumerable<LiveProcess> Of(Company company, Plan plan)
    {
        LiveProcess?[] processes =
        [
            OfPlan(company, plan),
            OfSixtyDays(company, plan),
            Reserve.Lapse(plan) is { } lapse ? new(ProcessKind.Reserve, $"reserve:{plan.Id}", Stage.Reserved, lapse.On) : null,
            .. plan.Grants.SelectMany(grant => grant.Tranches.Select(tranche => OfTranche(company, plan, grant, tranche))),
            .. plan.Repurchases.Where(repurchase => repurchase.Remaining().Any()).Select(repurchase => OfRepurchase(company, repurchase)),
        ];
        return processes.OfType<LiveProcess>().Select(process => process with { Plan = plan.Id });
    }

    /// <summary>It wakes for the next leaver's day or ex-date.</summary>
    private static LiveProcess? OfPlan(Company company, Plan plan)
    {
        if (plan.Status != PlanStatus.Draft && !plan.HasOutstanding)
        {
            return null;
        }

        var leaving = company.Departures.Values.Where(d => !d.Effective && company.IdsOf(d.Departure.Person).Any(plan.Includes)).Select(d => d.Departure.On);
        var next = leaving.Concat(company.Actions.Keys.Where(exDate => exDate > company.Day)).Min(day => (DateOnly?)day);
        return new(ProcessKind.Plan, $"plan:{plan.Id}", plan.ApprovedOn is null ? Stage.Draft : Stage.Live, next);
    }

    /// <summary>It stands where the first grant that is furthest behind does.</summary>
    private static LiveProcess? OfSixtyDays(Company company, Plan plan)
    {
        var grants = plan.UnfinishedParts().Select(pool => plan.Grants.Find(grant => grant.Id == pool.Id)).ToList();
        if (plan.End is not null || plan.ApprovedOn is null || grants.Count == 0)
        {
            return null;
        }

        var stage = grants switch
        {
            _ when grants.Any(grant => grant is null) => Stage.AwaitingGrant,
            _ when grants.Any(grant => grant is { Registers: true, RegisteredOn: null }) => Stage.AwaitingRegistration,
            _ => Stage.AwaitingAnnouncement,
        };
        return new(ProcessKind.GrantWindow, $"window:{plan.Id}", stage, GrantWindow.Miss(company, plan)?.On);
    }

    private static LiveProcess? OfTranche(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        if (TrancheWindows.Next(company, plan, grant, tranche) is not IDated next || grant.Position(tranche: tranche.Id) is { Locked: 0, Cleared: 0 })
        {
            return null;
        }

        var stage = tranche switch
        {
            { OpenedOn: null } => Stage.Locked,
            { Approval: null } => Stage.AwaitingBoard,
            _ => Stage.Releasing,
        };
        return new(ProcessKind.Tranche, $"tranche:{plan.Id}:{grant.Id}:{tranche.Schedule}.{tranche.Index}", stage, next.On)
        {
            About = plan.NameOf(grant, tranche),
        };
    }

    private static LiveProcess OfRepurchase(Company company, Repurchase repurchase)
    {
        var stage = repurchase.Remaining().First() switch
        {
            RepurchaseStep.ShareholdersApproved => Stage.AwaitingShareholders,
            RepurchaseStep.CreditorsTold or RepurchaseStep.Announced => Stage.NotifyingCreditors,
            RepurchaseStep.Paid => Stage.AwaitingPayment,
            _ => Stage.AwaitingCancellation,
        };
        return new(ProcessKind.Repurchase, $"repurchase:{repurchase.Id}", stage, null) { About = company.Approval(repurchase.Id).Title(company) };
    }
}
