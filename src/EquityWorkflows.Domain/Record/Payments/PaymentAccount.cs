namespace EquityWorkflows.Domain;

/// <summary>The bank account into which participants pay.</summary>
public sealed record PaymentAccount(string Holder, string Bank, string Number, string? Note = null)
{
    internal string InALine() => $"{Holder} · {Bank} · {Number}";
}
