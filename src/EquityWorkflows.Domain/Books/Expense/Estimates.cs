namespace EquityWorkflows.Domain;

public sealed partial record Plan
{
    public ImmutableList<EstimateRecorded> Estimates { get; init; } = [];

    public ImmutableList<AddedValueRecorded> AddedValues { get; init; } = [];
}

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
        Refuse.If(Gate is < 0 or > 1 || Staying is < 0 or > 1, "invalid-ratio", "比例须在 0 与 100% 之间。", "A ratio lies between 0 and 100%.");
        Refuse.If(On > MonthEnds.Of(context.Today), "future-date", "估计的基准日不能晚于本月末。", "An estimate is as of this month's end at the latest.");
        Refuse.IfBefore(On, plan.Grant(Grant).On, "授予日", "the grant date");
        var estimate = new EstimateRecorded(Plan, Grant, Tranche is null ? null : plan.Grant(Grant).Tranche(Tranche).Id, On, Gate, Staying, Note);
        return plan.Estimates.LastOrDefault(e => e.Grant == Grant && (Tranche is null || (e.Tranche ?? Tranche) == Tranche)) == estimate ? [] : [estimate];
    }
}

[Named("可行权数量的估计已登记", "Estimate recorded")]
public sealed record EstimateRecorded(string Plan, string Grant, string? Tranche, DateOnly On, decimal Gate, decimal Staying, string? Note)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override Company Apply(Company company, Entry entry) => company.With(Plan, p => p with { Estimates = p.Estimates.Add(this) });

    internal override void RequireBasis(Company company) => company.Plan(Plan).Grant(Grant);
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
        Refuse.If(
            PerShare is <= 0 or > 100_000,
            "invalid-valuation",
            "每股增加的价值须大于 0。不利的变更不调整费用。",
            "The added value per share must be above 0. An amendment that lowers the value leaves the expense as it is."
        );
        Refuse.If(!plan.Valuations.ContainsKey(Grant), "not-valued", "请先登记本次授予的公允价值。", "Record the grant's fair value first.");
        Refuse.IfBefore(context.NotFuture(On), grant.On, "授予日", "the grant date");
        var added = new AddedValueRecorded(Plan, Grant, Tranche is null ? null : grant.Tranche(Tranche).Id, On, PerShare, Note);
        return plan.AddedValues.Contains(added) ? [] : [added];
    }
}

[Named("增加的公允价值已登记", "Added value recorded")]
public sealed record AddedValueRecorded(string Plan, string Grant, string? Tranche, DateOnly On, decimal PerShare, string? Note)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).Valuations.ContainsKey(Grant));
        return company.With(Plan, p => p with { AddedValues = p.AddedValues.Add(this) });
    }
}
