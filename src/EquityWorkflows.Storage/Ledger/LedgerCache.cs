namespace EquityWorkflows.Storage;

/// <summary>The companies used most lately, up to a total size. Losing one costs only a replay.</summary>
/// <param name="budget">In bytes of memory. The company in use stays, whatever its size.</param>
internal sealed class LedgerCache(long budget)
{
    /// <summary>The <c>cache</c> benchmark holds this to what a state really takes.</summary>
    public const int MemoryPerByte = 6;

    /// <summary>Also what an id costs that was asked for and does not exist.</summary>
    private const int MemoryPerCompany = 16 << 10;

    private readonly Lock guard = new();
    private readonly Dictionary<string, LinkedListNode<Slot>> slots = [];
    private readonly LinkedList<Slot> leastLatelyFirst = [];
    private long size;

    /// <summary>A quarter of the machine's, or the container's, memory: 512 MB on a 2 GB instance.</summary>
    public static long UsualBudget => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4;

    public static long SizeOf(LedgerState state) => MemoryPerCompany + (state.Bytes * MemoryPerByte);

    public Slot SlotOf(string company)
    {
        lock (guard)
        {
            if (slots.TryGetValue(company, out var node))
            {
                leastLatelyFirst.Remove(node);
            }
            else
            {
                slots[company] = node = new(new(LedgerState.Empty(company)));
                size += SizeOf(node.Value.State);
            }

            leastLatelyFirst.AddLast(node);
            Trim(node.Value);
            return node.Value;
        }
    }

    /// <summary>Returns <paramref name="latest"/>, which replaces the slot's state unless that is further on.</summary>
    public LedgerState Keep(Slot slot, LedgerState latest)
    {
        lock (guard)
        {
            if (latest.Record.Version > slot.State.Record.Version)
            {
                var isCached = slots.GetValueOrDefault(slot.Company)?.Value == slot;
                size += isCached ? SizeOf(latest) - SizeOf(slot.State) : 0;
                slot.State = latest;
                Trim(slot);
            }

            return latest;
        }
    }

    /// <summary>Drops all that is held of a deleted company, and returns its state.</summary>
    public LedgerState Forget(Slot slot)
    {
        lock (guard)
        {
            var empty = LedgerState.Empty(slot.Company);
            size += slots.GetValueOrDefault(slot.Company)?.Value == slot ? SizeOf(empty) - SizeOf(slot.State) : 0;
            slot.State = empty;
            return empty with { WasDeleted = true };
        }
    }

    private void Trim(Slot inUse)
    {
        while (size > budget && leastLatelyFirst.FirstOrDefault(slot => slot != inUse && !slot.IsReplaying) is { } oldest)
        {
            slots.Remove(oldest.Company, out var node);
            leastLatelyFirst.Remove(node!);
            size -= SizeOf(oldest.State);
        }
    }

    internal sealed class Slot(LedgerState state)
    {
        public string Company { get; } = state.Record.Company.Id;

        /// <summary>Spares one process's writers from racing each other. Correctness rests on the conditional write alone.</summary>
        public SemaphoreSlim Writer { get; } = new(1);

        public bool IsReplaying => Replayer.CurrentCount == 0;

        public LedgerState State { get; set; } = state;

        private SemaphoreSlim Replayer { get; } = new(1);

        /// <summary>Lets one request replay while the others wait for its result.</summary>
        public async Task<IDisposable> TurnToReplayAsync(CancellationToken cancel)
        {
            await Replayer.WaitAsync(cancel);
            return new Turn(Replayer);
        }

        private sealed class Turn(SemaphoreSlim held) : IDisposable
        {
            public void Dispose() => held.Release();
        }
    }
}
