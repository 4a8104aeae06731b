namespace EquityWorkflows.Domain;

/// <summary>A participant's address became another. Either may be absent.</summary>
/// <param name="Was">The address in force before, which stays in force while the change waits.</param>
/// <param name="By">Who gave the new one.</param>
/// <param name="OfAHolder">The person had an award, or a vote on one was open.</param>
/// <param name="Waits">An operator has yet to confirm it.</param>
public sealed record AddressChange(string Person, string? Was, string? Now, string By, bool OfAHolder, bool Waits)
{
    internal (string Person, string? Address) Key => (Person, Now);
}
