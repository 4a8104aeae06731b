namespace EquityWorkflows.Domain;

/// <summary>What one person is paid for the shares of one grant that were forfeited for one cause.</summary>
/// <param name="Days">Of interest; 0 where the cause earns none.</param>
/// <param name="Deducted">Dividends received, where the plan takes them from the payment and not from the price.</param>
public sealed record RepurchaseLine(
    string Person,
    string Grant,
    Cause Cause,
    RepurchaseBasis Basis,
    long Shares,
    decimal Price,
    int Days,
    decimal Rate,
    decimal Principal,
    decimal Interest,
    decimal Deducted
) : IPersonLine
{
    public decimal Amount() => Principal + Interest - Deducted;
}

/// <summary>A repurchase that a corporate action overtook between its resolution and its payment.</summary>
public sealed record RepurchaseRevision(string Repurchase, IReadOnlyList<RepurchaseLine> Lines);
