using System.Collections;

namespace EquityWorkflows.Domain;

/// <summary>A grant's holdings in roster order. Who is in it never changes, so every version shares one index.</summary>
public sealed class Holdings : IReadOnlyList<Holding>
{
    private readonly Holding[] items;
    private readonly Dictionary<string, int> index;
    private readonly Lazy<Dictionary<string, Position>> byTranche;

    internal Holdings(Holding[] items)
        : this(items, items.Index().ToDictionary(h => h.Item.Person, h => h.Index))
    {
    }

    private Holdings(Holding[] items, Dictionary<string, int> index)
    {
        (this.items, this.index) = (items, index);
        byTranche = new(() => items.SelectMany(h => h.Movements).AggregateBy(m => m.Tranche, default(Position), (sum, m) => sum.After(m)).ToDictionary());
    }

    public int Count => items.Length;

    public Holding this[int position] => items[position];

    public Holding? Find(string person) => index.TryGetValue(person, out var i) ? items[i] : null;

    public Holding Of(string person) =>
        Find(person) ?? throw Refuse.With("not-a-holder", $"“{person}”不是本次授予的激励对象。", $"\"{person}\" holds nothing under this grant.");

    public IEnumerator<Holding> GetEnumerator() => ((IEnumerable<Holding>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Position Total(string? tranche) => tranche is null ? Position.Sum(byTranche.Value.Values) : byTranche.Value.GetValueOrDefault(tranche);

    internal Holdings WithEach(Func<Holding, Holding> change) => new(Array.ConvertAll(items, h => change(h)), index);

    internal Holdings With<T>(IEnumerable<T> lines, Func<T, string> person, Func<Holding, T, Holding> change)
    {
        var copy = (Holding[])items.Clone();
        foreach (var line in lines)
        {
            var i = index[Of(person(line)).Person];
            copy[i] = change(copy[i], line);
        }

        return new(copy, index);
    }
}
