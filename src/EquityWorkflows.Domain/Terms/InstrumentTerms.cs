namespace EquityWorkflows.Domain;

public enum Instrument
{
    [Named("第一类限制性股票", "Type 1 restricted stock")]
    Type1,

    [Named("第二类限制性股票", "Type 2 restricted stock")]
    Type2,

    [Named("股票期权", "Stock options")]
    Option,
}

public enum Anchor
{
    [Named("授予日", "the grant date")]
    Grant,

    [Named("授予登记完成日", "the registration date")]
    Registration,
}

public enum ShareSource
{
    NewIssue,
    Treasury,
}

/// <summary>Whose vesting or exercise a blackout bars.</summary>
public enum ReleaseBar
{
    Nobody,
    Officers,
    Everyone,
}

/// <summary><c>Market</c> keeps the holding's value at the record-day close; <c>Subscribed</c> is Q(1+n) and (P+P2·n)/(1+n).</summary>
public enum RightsFormula
{
    Market,
    Subscribed,
    None,
}

/// <summary>A dividend lowers the price, or is deducted from the repurchase payment, or neither (the company holds it back).</summary>
public enum DividendTreatment
{
    LowersPrice,
    DeductedFromPayment,
    Ignored,
}

/// <summary>The formulas for one stage of an instrument's life.</summary>
/// <param name="PriceFloor">A dividend must leave the price above this.</param>
public sealed record AdjustmentTerms(
    bool AdjustsQuantity = true,
    RightsFormula Rights = RightsFormula.Market,
    DividendTreatment Dividends = DividendTreatment.LowersPrice,
    bool UsesDilutedDividend = false,
    decimal PriceFloor = 1
);

public sealed record InstrumentTerms(Instrument Instrument)
{
    public ShareSource Source { get; init; }

    /// <summary>Type 2 stock is not registered at grant, so it can only count from the grant date.</summary>
    public Anchor CountedFrom { get; init; }

    public bool BlackoutBarsGrant { get; init; } = true;

    public ReleaseBar BlackoutBarsRelease { get; init; }

    /// <summary>Until type 1 stock is registered, and for the whole life of the other instruments.</summary>
    public AdjustmentTerms Adjustments { get; init; } = new();

    /// <summary>For the repurchase price and quantity of registered type 1 stock.</summary>
    public AdjustmentTerms AfterRegistration { get; init; } = new();

    /// <summary>Months of service needed before each release.</summary>
    public int ServiceMonths { get; init; }

    /// <summary>Months from the board's resolution on a tranche during which its shares may not be sold.</summary>
    public int NoSaleMonths { get; init; }

    /// <summary>Months after each tranche's opening during which nothing of it may be released.</summary>
    public int? FurtherLockMonths { get; init; }

    /// <summary>The part of their grant that directors and officers may not take until their term has been reviewed.</summary>
    public decimal? OfficersKeep { get; init; }

    /// <summary>The first so many shares come from treasury, and the rest are new.</summary>
    public long? TreasuryShares { get; init; }

    /// <summary>Options are exercised through a broker (自主行权).</summary>
    public bool? SelfExercise { get; init; }
}
