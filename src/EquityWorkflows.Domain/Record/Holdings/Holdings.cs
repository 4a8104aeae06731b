using System.Collections;

namespace EquityWorkflows.Domain;

/// <summary>
/// A grant's holdings in roster order. Who is in it never changes, so every version shares one index. They are kept in pages,
/// so that a change to one person copies and adds up only that person's page, and a cold instance unpacks only the pages that it reads.
/// </summary>
public sealed class Holdings : IReadOnlyList<Holding>
{
    private const int PageSize = 256;

    private readonly Page[] pages;
    private readonly Dictionary<string, int> index;
    private Dictionary<string, Position>? totals;

    internal Holdings(Holding[] items)
        : this([.. items.Chunk(PageSize).Select(chunk => new Page(chunk))], items.Index().ToDictionary(h => h.Item.Person, h => h.Index)) { }

    private Holdings(Page[] pages, Dictionary<string, int> index) => (this.pages, this.index) = (pages, index);

    public int Count => index.Count;

    public Holding this[int position] => pages[position / PageSize].Items[position % PageSize];

    public Holding? Find(string person) => index.TryGetValue(person, out var i) ? this[i] : null;

    public Holding Of(string person) => Find(person) ?? throw Refuse.With(RecordRefusals.NotAHolder(person));

    public IEnumerator<Holding> GetEnumerator()
    {
        foreach (var page in pages)
        {
            foreach (var holding in page.Items)
            {
                yield return holding;
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Those who have paid more, or less, than has been spent or refunded.</summary>
    internal IEnumerable<Holding> WithABalance() => pages.Where(page => page.HasABalance).SelectMany(page => page.Items).Where(h => h.Account.Credit != 0);

    internal Position Total(string? tranche)
    {
        totals ??= pages.SelectMany(p => p.Totals).AggregateBy(t => t.Key, default(Position), (sum, t) => sum + t.Value).ToDictionary();
        return tranche is null ? Position.Sum(totals.Values) : totals.GetValueOrDefault(tranche);
    }

    internal Holdings WithEach(Func<Holding, Holding> change) => new(Array.ConvertAll(pages, page => new Page(page.Items.Select(change).ToArray())), index);

    internal Holdings With<T>(IEnumerable<T> lines, Func<T, string> person, Func<Holding, T, Holding> change)
    {
        var copies = new Holding[]?[pages.Length];
        foreach (var line in lines)
        {
            var (page, i) = Math.DivRem(index.TryGetValue(person(line), out var at) ? at : index[Of(person(line)).Person], PageSize);
            var items = copies[page] ??= [.. pages[page].Items];
            items[i] = change(items[i], line);
        }

        return new([.. pages.Zip(copies, (page, copy) => copy is null ? page : new(copy))], index);
    }

    private sealed class Page(IReadOnlyList<Holding> items)
    {
        public IReadOnlyList<Holding> Items => items;

        public bool HasABalance { get; } = items.Any(holding => holding.Account.Credit != 0);

        /// <summary>By tranche. Two threads may both work it out, to the same result.</summary>
        public Dictionary<string, Position> Totals => field ??= Add();

        private Dictionary<string, Position> Add()
        {
            var sums = new Dictionary<string, Position>();
            foreach (var holding in items)
            {
                foreach (var movement in holding.Movements)
                {
                    ref var sum = ref System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(sums, movement.Tranche, out _);
                    sum = sum.After(movement);
                }
            }

            return sums;
        }
    }
}
