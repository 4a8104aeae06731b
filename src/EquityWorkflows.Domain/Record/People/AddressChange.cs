namespace EquityWorkflows.Domain;

/// <summary>A participant's address became another. Either may be absent.</summary>
/// <param name="Was">The address in force before, which stays in force while the change waits.</param>
/// <param name="By">Who gave the new one.</param>
/// <param name="OfAHolder">The person had an award, or the vote on a grant of their plan was open.</param>
/// <param name="Waits">An operator has yet to confirm it.</param>
public sealed record AddressChange(string Person, string? Was, string? Now, string By, bool OfAHolder, bool Waits)
{
    /// <summary>The old address was taken back as a mistake, so it was never the person's.</summary>
    public bool? WasASlip { get; init; }

    internal (string Person, string? Address) Key => (Person, Now);
}

/// <summary>An address that a person's record had, under the name that it had then.</summary>
internal sealed record EarlierAddress(string Name, string? Email);
