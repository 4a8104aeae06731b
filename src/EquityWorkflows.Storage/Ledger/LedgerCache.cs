using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace EquityWorkflows.Storage;

/// <param name="Hash">Of the last commit.</param>
/// <param name="Commands">By command id.</param>
internal sealed record LedgerState(CompanyRecord Record, string Hash, ImmutableDictionary<string, Commit> Commands)
{
    public LedgerState After(IEnumerable<Commit> commits, CompanyRecord record, string hash) =>
        new(record, hash, Commands.SetItems(commits.Select(c => KeyValuePair.Create(c.Entries[0].CommandId, c))));
}

/// <summary>The companies used most lately. Losing one costs only a replay.</summary>
internal sealed class LedgerCache
{
    private const int MostCompanies = 256;

    private readonly ConcurrentDictionary<string, Slot> slots = new();
    private long uses;

    public Slot SlotOf(string company)
    {
        var slot = slots.GetOrAdd(company, id => new(new(CompanyRecord.Empty(id), "", [])));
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
