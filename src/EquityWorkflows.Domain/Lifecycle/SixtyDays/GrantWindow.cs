namespace EquityWorkflows.Domain;

public sealed partial record Plan
{
    public DateOnly? ConditionsMetOn { get; init; }

    /// <summary>The day before day 1.</summary>
    public DateOnly? CountStartsOn => Terms.GrantWindow.AfterConditions ? ConditionsMetOn : ApprovedOn;

    /// <summary>The first grants that are not yet granted, registered and announced, nor void.</summary>
    public IEnumerable<Pool> UnfinishedParts() =>
        Pools.Where(p => !p.IsReserve && (Grants.Find(g => g.Id == p.Id) is { } grant ? grant.AnnouncedOn is null && grant.VoidOn is null : p.Shares > 0));
}

public static class GrantWindow
{
    /// <summary>Null until the count has started.</summary>
    public static GrantDeadline? Of(Company company, Plan plan) =>
        plan.CountStartsOn is { } start
            ? GrantDeadline.Count(start, company.Blackouts(plan), company.Calendar, plan.Terms.GrantWindow.Days, plan.Terms.GrantWindow.SkipsBlackouts)
            : null;

    /// <summary>Binds the first round of each first grant. The reserve and deferred officers are outside the 60 days.</summary>
    internal static void RequireWithin(Company company, Plan plan, string part, int round, DateOnly day)
    {
        if (part != ReserveTerms.Id && round == 1 && Of(company, plan)?.Deadline is { } deadline)
        {
            Refuse.If(day > deadline, SixtyDaysRefusals.AfterDeadline(day, deadline));
        }
    }

    /// <summary>A miss voids the unfinished parts, and ends the plan unless another first grant was finished in time.</summary>
    internal static GrantWindowMissed? Miss(Company company, Plan plan) =>
        plan.End is null && plan.UnfinishedParts().Select(p => p.Id).ToList() is { Count: > 0 } parts && Of(company, plan)?.Deadline is { } deadline
            ? new(plan.Id, deadline.AddDays(1), parts, AMissEnds(plan))
            : null;

    internal static bool AMissEnds(Plan plan) => !plan.Grants.Any(g => g.Part != ReserveTerms.Id && g.AnnouncedOn is not null);
}

[Named("登记授予条件成就", "Record that the grant conditions are met")]
public sealed record RecordConditionsMet(string Plan, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        Refuse.If(!plan.Terms.GrantWindow.AfterConditions, SixtyDaysRefusals.NoGrantConditions);
        Refuse.IfBefore(context.NotFuture(On), plan.RequireApproved(), RecordWords.ShareholdersApproval);
        Refuse.If(plan.ConditionsMetOn is { } known && known != On, SixtyDaysRefusals.AlreadyRecorded);
        return plan.ConditionsMetOn is null ? [new ConditionsMet(Plan, On)] : [];
    }
}

[Named("授予条件已成就", "Grant conditions met")]
public sealed record ConditionsMet(string Plan, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) => company.With(Plan, p => p with { ConditionsMetOn = On });
}

[Named("未在期限内完成授予", "Grant deadline missed")]
public sealed record GrantWindowMissed(string Plan, DateOnly On, IReadOnlyList<string> Parts, bool EndsPlan) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(plan is { CountStartsOn: not null, End: null } && plan.UnfinishedParts().Any());

        // A blackout learnt late lengthens the 60 days. An end that was disclosed stands until an operator reverses it.
        var disclosure = new Duty(DutyKind.DiscloseEnd, Plan, entry, Names.Of(GetType()));
        Refuse.UnlessStill(GrantWindow.Of(company, plan)?.Deadline < On || company.DutiesDone.ContainsKey(disclosure.Id));
        var parts = plan.UnfinishedParts().Select(p => p.Id).ToList();
        plan = plan with { Grants = plan.Grants.ConvertAll(g => parts.Contains(g.Id) ? g with { Missed = true } : g) };
        if (GrantWindow.AMissEnds(plan))
        {
            return new PlanEnd(On, EndReason.DeadlineMissed, RepurchaseBasis.Price).Apply(company, plan, entry);
        }

        var stamp = new Stamp(On, entry.Number);
        foreach (var part in parts)
        {
            plan = plan.With(plan.Pool(part).Lapse());
            plan = plan.Grants.Find(g => g.Id == part) is { } grant ? plan.With(grant.Void(RepurchaseBasis.Price, [], stamp)) : plan;
        }

        return company.With(plan).Oblige(disclosure);
    }
}
