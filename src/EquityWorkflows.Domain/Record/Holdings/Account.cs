namespace EquityWorkflows.Domain;

/// <summary>A holder's money, in yuan: what came in, what bought shares, and what went back.</summary>
public readonly record struct Account(decimal Paid = 0, decimal Applied = 0, decimal Refunded = 0, DateOnly? LastPaidOn = null)
{
    /// <summary>The last payment up to the grant's registration. A later one only makes up a price that was corrected.</summary>
    internal DateOnly? SubscribedOn { get; init; }

    public decimal Credit => Paid - Applied - Refunded;

    /// <summary>How many of <paramref name="shares"/> the credit pays for.</summary>
    public long Buys(long shares, decimal price) => Credit >= Rounding.Fen(shares * price) ? shares : Rounding.Whole(Math.Max(Credit, 0) / price);

    /// <summary>What was really issued or refunded is spent even where a later fact shows that the credit fell short. The holder then owes the rest.</summary>
    internal Account Spend(decimal applied = 0, decimal refunded = 0) => this with { Applied = Applied + applied, Refunded = Refunded + refunded };
}
