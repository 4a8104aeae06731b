namespace EquityWorkflows.Domain;

/// <summary>What a settlement takes counts from the board's day, but the work that follows counts from the settlement.</summary>
internal static class SettledLosses
{
    /// <summary>The days of the settlements that added to a loss. None where it is not a settlement's.</summary>
    public static ImmutableList<DateOnly> DaysOf(Company company, Tranche tranche, string person, Stamp loss)
    {
        var settled = tranche.Approval is { } approval ? company.SettledResults.GetValueOrDefault((approval, person)) : null;
        return settled?.By.Entry == loss.Entry ? settled.WorsenedOn : [];
    }
}
