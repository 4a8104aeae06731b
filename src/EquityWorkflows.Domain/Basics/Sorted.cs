namespace EquityWorkflows.Domain;

internal static class Sorted
{
    /// <summary>Ordinal order, so that figures and their fingerprints are the same on every machine.</summary>
    public static ImmutableSortedDictionary<string, T> Of<T>() => ImmutableSortedDictionary.Create<string, T>(StringComparer.Ordinal);
}
