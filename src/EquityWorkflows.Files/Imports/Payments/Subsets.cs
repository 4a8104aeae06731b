namespace EquityWorkflows.Files;

internal static class Subsets
{
    // Nobody pays in more parts than this. The sums double with each.
    private const int MostCombined = 10;

    /// <summary>Each sum that some of the items make, with items that make it. Of a long list, the rest count alone and in the whole.</summary>
    public static Dictionary<decimal, List<T>> BySum<T>(List<T> items, Func<T, decimal> amount)
    {
        Dictionary<decimal, List<T>> sums = [];
        items.ForEach(item => sums.TryAdd(amount(item), [item]));
        List<List<T>> subsets =
        [
            [],
        ];
        foreach (var item in items.Take(MostCombined))
        {
            subsets.AddRange(subsets.ConvertAll<List<T>>(subset => [.. subset, item]));
        }

        foreach (var subset in subsets.Skip(1).Append(items))
        {
            sums.TryAdd(subset.Sum(amount), subset);
        }

        return sums;
    }
}
