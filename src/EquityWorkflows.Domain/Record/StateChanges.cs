namespace EquityWorkflows.Domain;

/// <summary>A company or a plan with one of its parts replaced or added.</summary>
internal static class StateChanges
{
    public static Company With(this Company company, Plan plan) => company with { Plans = company.Plans.SetItem(plan.Id, plan) };

    public static Company With(this Company company, string plan, Func<Plan, Plan> change) => company.With(change(company.Plan(plan)));

    public static Company With(this Company company, string plan, string grant, Func<Grant, Grant> change) =>
        company.With(plan, p => p.With(change(p.Grant(grant))));

    public static Company With(this Company company, Approval approval) => company with { Approvals = company.Approvals.SetItem(approval.Id, approval) };

    /// <summary>A task that is already done gives way to those that follow it.</summary>
    public static Company WithTask(this Company company, Duty? duty)
    {
        if (duty is null)
        {
            return company;
        }

        return company.DutiesDone.TryGetValue(duty.Id, out var done)
            ? duty.Followers(done).Aggregate(company, WithTask)
            : company with
            {
                Duties = company.Duties.SetItem(duty.Id, duty),
            };
    }

    /// <summary>One with nothing to say is left out.</summary>
    public static Company WithMismatch(this Company company, Mismatch mismatch) =>
        mismatch is { Lines.Count: 0, Overdraws: false } ? company : company with { Mismatches = company.Mismatches.Add(mismatch) };

    public static Plan With(this Plan plan, Pool pool) =>
        plan with
        {
            Pools = plan.Pools.Replace(plan.Pool(pool.Id), pool, ReferenceEqualityComparer.Instance),
        };

    public static Plan With(this Plan plan, Grant grant) => plan with { Grants = plan.Grants.SetItem(plan.Grants.FindIndex(g => g.Id == grant.Id), grant) };

    public static Plan With(this Plan plan, Repurchase repurchase) =>
        plan with
        {
            Repurchases = plan.Repurchases.SetItem(plan.Repurchases.FindIndex(r => r.Id == repurchase.Id), repurchase),
        };

    public static Plan With(this Plan plan, int year, Func<Assessment, Assessment> change) =>
        plan with
        {
            Assessments = plan.Assessments.SetItem(year, change(plan.Assessment(year))),
        };
}
