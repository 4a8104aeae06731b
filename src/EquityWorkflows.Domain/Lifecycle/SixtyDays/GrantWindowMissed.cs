namespace EquityWorkflows.Domain;

/// <summary>Recorded by time, on the day after the deadline. <see cref="GrantWindow.Miss"/> says when.</summary>
[Named("未在期限内完成授予", "Grant deadline missed")]
public sealed record GrantWindowMissed(string Plan, DateOnly On, IReadOnlyList<string> Parts, bool EndsPlan) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Lapse;

    /// <summary>
    /// 管理办法 art. 42: the unfinished first grants are void, and that is disclosed. Any stock that was registered goes back at the grant price.
    /// </summary>
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var disclosure = new Duty(DutyKind.DiscloseEnd, Plan, entry, Names.Of(GetType())) { Papers = StepIds.Missed };
        RequireStillMissed(company, plan, disclosure);
        var parts = plan.UnfinishedParts().Select(pool => pool.Id).ToList();
        plan = plan with { Grants = plan.Grants.ConvertAll(grant => parts.Contains(grant.Id) ? grant with { Missed = true } : grant) };
        if (GrantWindow.AMissEnds(plan))
        {
            return PlanEnding.Apply(company, plan, new(On, EndReason.DeadlineMissed, RepurchaseBasis.Price), entry);
        }

        return company.With(parts.Aggregate(plan, (rest, part) => Void(rest, part, new(On, entry.Number)))).WithTask(disclosure);
    }

    /// <summary>A step or a blackout that is learnt late can undo the miss. One that was disclosed outlasts a longer deadline, until an operator reverses it.</summary>
    private void RequireStillMissed(Company company, Plan plan, Duty disclosure)
    {
        Refuse.UnlessStill(plan is { CountStartsOn: not null, End: null } && plan.UnfinishedParts().Any());
        Refuse.UnlessStill(GrantWindow.Of(company, plan)?.Deadline < On || company.DutiesDone.ContainsKey(disclosure.Id));
    }

    private static Plan Void(Plan plan, string part, Stamp stamp)
    {
        plan = plan.With(plan.Pool(part).Lapse());
        return plan.Grants.Find(g => g.Id == part) is { } grant ? plan.With(grant.Void(RepurchaseBasis.Price, [], stamp)) : plan;
    }
}
