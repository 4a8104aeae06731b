using System.Collections.Concurrent;

namespace EquityWorkflows.Storage;

/// <summary>The companies used most lately. Losing one costs only a replay.</summary>
internal sealed class LedgerCache
{
    private const int MostCompanies = 256;

    private readonly ConcurrentDictionary<string, Slot> slots = new();
    private long uses;

    public Slot SlotOf(string company)
    {
        var slot = slots.GetOrAdd(company, id => new(LedgerState.Empty(id)));
        slot.LastUse = Interlocked.Increment(ref uses);
        if (slots.Count > MostCompanies)
        {
            // Ids that were asked for but do not exist go first.
            slots.TryRemove(slots.Where(s => s.Value != slot).MinBy(s => (s.Value.State.Record.Version > 0, s.Value.LastUse)));
        }

        return slot;
    }

    internal sealed class Slot(LedgerState state)
    {
        private readonly Lock guard = new();

        /// <summary>Spares one process's writers from racing each other. Correctness rests on the conditional write alone.</summary>
        public SemaphoreSlim Writer { get; } = new(1);

        public LedgerState State { get; private set; } = state;

        public long LastUse { get; set; }

        public LedgerState Keep(LedgerState latest)
        {
            lock (guard)
            {
                State = latest.Record.Version > State.Record.Version ? latest : State;
                return latest;
            }
        }
    }
}
