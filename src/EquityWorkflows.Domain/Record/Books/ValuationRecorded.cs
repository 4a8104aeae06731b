namespace EquityWorkflows.Domain;

/// <param name="Months">The service period as it was at the valuation. A later amendment cannot lengthen it.</param>
public sealed record TrancheValue(string Tranche, decimal UnitValue, int Months)
{
    /// <summary>For those who were directors or officers on the grant date, where it differs.</summary>
    public decimal? OfficerValue { get; init; }
}

/// <param name="Inputs">Null where a valuer gave the values.</param>
[Named("公允价值已登记", "Fair value recorded")]
public sealed record ValuationRecorded(string Plan, string Grant, Valuation? Inputs, FirstMonth FirstMonth, IReadOnlyList<TrancheValue> Tranches)
    : LedgerEvent,
        IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) => company.With(Plan, p => p with { Valuations = p.Valuations.SetItem(Grant, this) });

    internal override void RequireBasis(Company company) =>
        Refuse.UnlessStill(company.Plan(Plan).Grant(Grant).Tranches.Select(t => t.Id).SequenceEqual(Tranches.Select(t => t.Tranche)));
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
