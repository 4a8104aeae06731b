namespace EquityWorkflows.Domain;

/// <summary>Finance's best estimate of what will vest, for balance sheets from <paramref name="On"/> until it is replaced or the facts are known.</summary>
/// <param name="Gate">The ratio that the company gate is expected to give.</param>
/// <param name="Staying">The part of today's holdings whose holders are expected to stay until the tranche opens.</param>
/// <param name="Tranche">Every tranche, if absent.</param>
[Named("登记可行权数量的估计", "Record an estimate of what will vest"), AlsoBy(Role.Finance)]
public sealed record RecordEstimate(string Plan, string Grant, DateOnly On, decimal Gate = 1, decimal Staying = 1, string? Tranche = null, string? Note = null)
    : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        Refuse.If(Gate is < 0 or > 1 || Staying is < 0 or > 1, ExpenseRefusals.InvalidRatio);
        Refuse.If(On > MonthEnds.Of(context.Today), ExpenseRefusals.EstimateAhead);
        Refuse.IfBefore(On, plan.Grant(Grant).On, RecordWords.GrantDate);
        var estimate = new EstimateRecorded(Plan, Grant, Tranche is null ? null : plan.Grant(Grant).Tranche(Tranche).Id, On, Gate, Staying, Note);
        return plan.Estimates.LastOrDefault(e => e.Grant == Grant && (Tranche is null || (e.Tranche ?? Tranche) == Tranche)) == estimate ? [] : [estimate];
    }
}

/// <summary>What an amendment adds to the fair value. One that takes value away changes nothing, so there is nothing to record.</summary>
/// <param name="PerShare">Yuan for each share or option that is unreleased on <paramref name="On"/>.</param>
/// <param name="Tranche">Every tranche, if absent.</param>
[Named("登记计划变更增加的公允价值", "Record the value that an amendment adds"), AlsoBy(Role.Finance)]
public sealed record RecordAddedValue(string Plan, string Grant, DateOnly On, decimal PerShare, string? Tranche = null, string? Note = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.If(PerShare is <= 0 or > 100_000, ExpenseRefusals.NoAddedValue);
        Refuse.If(!plan.Valuations.ContainsKey(Grant), ExpenseRefusals.NotValued);
        Refuse.IfBefore(context.NotFuture(On), grant.On, RecordWords.GrantDate);
        var added = new AddedValueRecorded(Plan, Grant, Tranche is null ? null : grant.Tranche(Tranche).Id, On, PerShare, Note);
        return plan.AddedValues.Contains(added) ? [] : [added];
    }
}
