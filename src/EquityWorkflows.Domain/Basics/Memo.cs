using System.Runtime.CompilerServices;

namespace EquityWorkflows.Domain;

/// <summary>Remembers the latest result of a pure function of an immutable state, for as long as that state lives.</summary>
internal sealed class Memo<TState, TKey, TValue>(Func<TState, TKey, TValue> compute)
    where TState : class
{
    private readonly ConditionalWeakTable<TState, Tuple<TKey, TValue>> known = [];

    public TValue Get(TState state, TKey key)
    {
        if (!known.TryGetValue(state, out var found) || !EqualityComparer<TKey>.Default.Equals(found.Item1, key))
        {
            found = Tuple.Create(key, compute(state, key));
            known.AddOrUpdate(state, found);
        }

        return found.Item2;
    }

    public void Set(TState state, TKey key, TValue value) => known.AddOrUpdate(state, Tuple.Create(key, value));
}
