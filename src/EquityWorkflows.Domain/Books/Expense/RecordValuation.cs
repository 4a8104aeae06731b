namespace EquityWorkflows.Domain;

/// <summary>
/// Fixes a grant's fair value, from the market on its grant date or from a valuer's <paramref name="UnitValues"/>. Each list holds one value
/// for all tranches or one for each. The method, the term and the conventions default to the plan file's; market figures never do.
/// </summary>
/// <param name="Close">The close on record for the grant date, if absent.</param>
/// <param name="LockVolatility">With <paramref name="LockRate"/>, for the put that the plan file deducts for a lock after vesting.</param>
/// <param name="OfficerUnitValues">A valuer's, for directors and officers, where they differ.</param>
[Named("登记授予日公允价值", "Record a grant's fair value"), AlsoBy(Role.Finance)]
public sealed record RecordValuation(
    string Plan,
    string Grant,
    decimal? Close = null,
    ValuationMethod? Method = null,
    IReadOnlyList<decimal>? Volatility = null,
    IReadOnlyList<decimal>? Rate = null,
    IReadOnlyList<decimal>? Years = null,
    decimal DividendYield = 0,
    FirstMonth? FirstMonth = null,
    int? UnitDecimals = null,
    IReadOnlyList<decimal>? UnitValues = null,
    decimal? LockVolatility = null,
    decimal? LockRate = null,
    IReadOnlyList<decimal>? OfficerUnitValues = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var draft = plan.Terms.Grants.Where(g => g.Instrument == grant.Instrument).OrderBy(g => g.Id != grant.Part).FirstOrDefault()?.Valuation;
        RequirePlausible(grant.Tranches.Count);
        RequireTheLock(draft?.Lock);
        var first = FirstMonth ?? draft?.FirstMonth ?? Domain.FirstMonth.None;
        var inputs = UnitValues is null ? Inputs(company, grant, draft, first) : null;
        var values = grant.Tranches.Select((tranche, index) => ValueOf(grant, tranche, index, plan.WaitingMonths(grant, tranche), inputs));
        var recorded = new ValuationRecorded(Plan, Grant, inputs, first, [.. values]);
        return plan.Valuations.TryGetValue(Grant, out var known) && Json.Write(known) == Json.Write(recorded) ? [] : [recorded];
    }

    private TrancheValue ValueOf(Grant grant, Tranche tranche, int index, int months, Valuation? inputs)
    {
        decimal? Given(IReadOnlyList<decimal>? values) => values?[Math.Min(index, values.Count - 1)];
        return inputs is null
            ? new(tranche.Id, Given(UnitValues)!.Value, months) { OfficerValue = Given(OfficerUnitValues) }
            : FairValue.ValueOf(tranche.Id, inputs, grant.GrantPrice, index, months);
    }

    /// <summary>A plan that deducts for a lock needs that day's market for it, or the valuer's figure for officers. No other takes either.</summary>
    private void RequireTheLock(LockCost? cost)
    {
        var isModelled = cost is not null && UnitValues is null;
        Refuse.If(isModelled && (LockVolatility is null || LockRate is null), ExpenseRefusals.LockInputsNeeded);
        Refuse.If(cost is { OfficersOnly: true } && UnitValues is not null && OfficerUnitValues is null, ExpenseRefusals.LockInputsNeeded);
        Refuse.If(
            (!isModelled && (LockVolatility ?? LockRate) is not null) || (UnitValues is null && OfficerUnitValues is not null),
            ExpenseRefusals.LockInputsUnused
        );
    }

    /// <summary>
    /// What the command leaves out comes from the draft. With no method there either, type 1 stock is the close less its price, and the rest is
    /// Black-Scholes.
    /// </summary>
    private Valuation Inputs(Company company, Grant grant, Valuation? draft, FirstMonth first)
    {
        var close = Close ?? CloseOnRecord(company, grant.On);
        var usualMethod = grant.Instrument == Instrument.Type1 ? ValuationMethod.CloseLessPrice : ValuationMethod.BlackScholes;
        var method = Method ?? draft?.Method ?? usualMethod;
        var draftsTermsFit = method == draft?.Method && (draft.Years?.Count == 1 || draft.Years?.Count == grant.Tranches.Count);
        var years = Years ?? (draftsTermsFit ? draft?.Years : null);
        return new(method, close, Volatility, Rate, years, DividendYield, first, UnitDecimals ?? draft?.UnitDecimals, grant.On)
        {
            Lock = draft?.Lock is { } cost ? new(cost.Years, LockVolatility!.Value, LockRate!.Value, cost.OfficersOnly) : null,
        };
    }

    private static decimal CloseOnRecord(Company company, DateOnly day) =>
        company.Closes.TryGetValue(day, out var close) ? close : throw Refuse.With(ExpenseRefusals.CloseNeeded(day));

    private void RequirePlausible(int tranches)
    {
        Problem? Range(string field, IReadOnlyList<decimal>? values, decimal least, decimal most) =>
            values switch
            {
                null => null,
                _ when values.Count != 1 && values.Count != tranches => ExpenseRefusals.OneOrOneEach(tranches).At(field),
                _ when values.Any(value => value < least || value > most) => ExpenseRefusals.OutOfRange(least, most).At(field),
                _ => null,
            };

        Refuse.IfAny(
            Range("close", Close is { } close ? [close] : null, 0.01m, 100_000),
            Range("volatility", Volatility, 0.0001m, 5),
            Range("rate", Rate, 0, 0.5m),
            Range("years", Years, 0.01m, 20),
            Range("dividendYield", [DividendYield], 0, 0.5m),
            Range("unitDecimals", UnitDecimals is { } decimals ? [decimals] : null, 0, 8),
            Range("unitValues", UnitValues, 0, 100_000),
            Range("lockVolatility", LockVolatility is { } volatility ? [volatility] : null, 0.0001m, 5),
            Range("lockRate", LockRate is { } rate ? [rate] : null, 0, 0.5m),
            Range("officerUnitValues", OfficerUnitValues, 0, 100_000)
        );
    }
}
