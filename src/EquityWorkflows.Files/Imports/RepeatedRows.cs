namespace EquityWorkflows.Files;

/// <summary>Notices a row that is about the same thing as an earlier one.</summary>
internal sealed class RepeatedRows<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, (TableRow Row, object? Value)> seen = [];

    /// <summary>True the first time. A repeat is refused, unless it gives the same <paramref name="value"/> again.</summary>
    public bool IsNew(TKey key, TableRow row, int position, Func<Text> what, object? value = null)
    {
        if (seen.TryAdd(key, (row, value)))
        {
            return true;
        }

        var (first, earlier) = seen[key];
        if (value is null || !value.Equals(earlier))
        {
            var (thing, place) = (what(), first.Header.Sheet.Place(first.Number));
            row.Refuse(
                position,
                new("row-repeated", new($"{thing.Zh}已见于{place.Zh}。请只保留一处。", $"{thing.En} is a duplicate ({place.En}). Keep only one."))
            );
        }

        return false;
    }
}
