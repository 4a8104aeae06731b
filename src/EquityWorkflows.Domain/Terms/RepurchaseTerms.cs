namespace EquityWorkflows.Domain;

/// <summary>What the company pays for type 1 stock that is forfeited.</summary>
public enum RepurchaseBasis
{
    [Named("授予价格", "At the grant price")]
    Price,

    [Named("授予价格加利息", "Grant price plus interest")]
    PriceWithInterest,

    [Named("授予价格与市价孰低", "Lower of grant and market price")]
    LowerOfMarket,
}

public enum InterestStart
{
    Registration,
    Grant,
    Payment,
}

/// <summary><c>Stated</c>: the day that the repurchase proposal names, for companies that run interest to the payment.</summary>
public enum InterestEnd
{
    Resolution,
    Stated,
}

/// <summary>The yearly rate for a holding of at least <paramref name="FromYears"/> full years.</summary>
public sealed record InterestRate(int FromYears, decimal Rate);

/// <summary>Simple interest on the adjusted price. The first day counts and the last does not.</summary>
public sealed record InterestTerms
{
    public InterestStart From { get; init; }

    public InterestEnd To { get; init; }

    public int DaysInYear { get; init; } = 365;

    public IReadOnlyList<InterestRate> Rates { get; init; } = [new(0, 0.015m), new(2, 0.021m), new(3, 0.0275m)];
}

/// <summary>The price of each cause of forfeiture other than leaving and company incidents, which carry their own.</summary>
public sealed record RepurchaseTerms
{
    public RepurchaseBasis CompanyGate { get; init; } = RepurchaseBasis.PriceWithInterest;

    public RepurchaseBasis UnitGate { get; init; } = RepurchaseBasis.PriceWithInterest;

    public RepurchaseBasis PersonGate { get; init; } = RepurchaseBasis.Price;

    public RepurchaseBasis WindowClosed { get; init; } = RepurchaseBasis.Price;

    /// <summary>Tranches that the board cancels, and a plan that is ended early.</summary>
    public RepurchaseBasis Cancelled { get; init; } = RepurchaseBasis.PriceWithInterest;

    public InterestTerms Interest { get; init; } = new();

    /// <summary>False where the board holds a standing authority to reduce the capital.</summary>
    public bool ShareholdersVote { get; init; } = true;
}
