namespace EquityWorkflows.Domain;

public enum ValuationMethod
{
    [Named("收盘价减授予价格", "Close less price")]
    CloseLessPrice,

    [Named("收盘价减授予价格，再扣除限售成本", "Close less price, less a put for the no-sale period")]
    CloseLessPriceLessPut,

    [Named("Black-Scholes 模型", "Black-Scholes")]
    BlackScholes,
}

/// <summary>How the month of the grant counts towards the expense.</summary>
public enum FirstMonth
{
    [Named("计整月", "Counted whole")]
    Whole,

    [Named("不计", "Not counted")]
    None,

    [Named("按天数计", "Counted by days")]
    ByDays,

    [Named("按天数计，含授予当日", "Counted by days, with the grant day")]
    ByDaysInclusive,
}

/// <summary>
/// The inputs of a fair value. Each list holds one value for all tranches, or one for each tranche of the grant in order,
/// class after class. <paramref name="Years"/> is the put's term, or a call's where it is not the months until the tranche opens.
/// </summary>
/// <param name="GrantOn">The grant date that a draft's forecast assumes.</param>
/// <param name="UnitDecimals">Decimals that unit values are rounded to, where the company rounds them.</param>
/// <param name="ClassShares">How a draft's shares divide among classes, for its forecast.</param>
public sealed record Valuation(
    ValuationMethod Method,
    decimal Close,
    IReadOnlyList<decimal>? Volatility = null,
    IReadOnlyList<decimal>? Rate = null,
    IReadOnlyList<decimal>? Years = null,
    decimal DividendYield = 0,
    FirstMonth FirstMonth = FirstMonth.None,
    int? UnitDecimals = null,
    DateOnly? GrantOn = null,
    IReadOnlyDictionary<string, long>? ClassShares = null
)
{
    public LockCost? Lock { get; init; }
}

/// <summary>A put at the money, which is deducted for a lock that follows vesting.</summary>
/// <param name="OfficersOnly">Only directors and officers are locked.</param>
/// <param name="OfficerShares">Their part of the grant, for a draft's forecast.</param>
public sealed record LockCost(decimal Years, decimal Volatility, decimal Rate, bool OfficersOnly = false, long? OfficerShares = null);
