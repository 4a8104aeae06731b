namespace EquityWorkflows.Domain;

/// <summary>Gathers the entries of one decision. Each is applied at once, so that the next is decided on the state after it.</summary>
internal sealed class Transaction(CompanyRecord start, Context context)
{
    private readonly int first = start.Entries.Count;
    private ImmutableList<Notice> notices = [];

    public CompanyRecord Record { get; private set; } = start;

    public string Actor => context.Actor;

    /// <summary>While set, events send no mail.</summary>
    public bool Silent { get; set; }

    public Decision Result() => new(Record, Record.Entries.GetRange(first, Record.Entries.Count - first), notices);

    public void Send(IEnumerable<Notice> more) => notices = Silent ? notices : notices.AddRange(more);

    public void Add(LedgerEvent happened, string actor, DateOnly today)
    {
        Record = Record.Append([new Entry(Record.Version + 1, context.CommandId, actor, context.Now, (happened as IDated)?.On ?? today, happened)]);
        Send(happened.Notices(Record.Company));
    }

    public void Run(Command command, DateOnly today)
    {
        var doneOn = ChinaTime.Earlier((command as IDeadlineStep)?.DoneOn() ?? today, today);
        RecordWhatFellDue(doneOn);
        if (command is CastVote)
        {
            RecheckApprovals(today);
        }

        var before = Record.Company;
        try
        {
            Decide(command, today);
        }
        catch (RefusedException refusal) when (command is IDeadlineStep step && doneOn < today)
        {
            DecideAsIfInTime(command, step.Plan, doneOn, today, refusal);
        }

        if (command is IMovesDates && !Silent && DatesMoved.Between(before, Record.Company, today) is { } moved)
        {
            Add(moved, Context.System, today);
        }

        Settle(today);
    }

    public void Settle(DateOnly today)
    {
        RecordWhatFellDue(today);
        RecheckApprovals(today);
    }

    /// <summary>Runs <paramref name="attempt"/>, and leaves nothing of it behind if it is refused.</summary>
    public RefusedException? Try(Action attempt)
    {
        var saved = (Record, notices);
        try
        {
            attempt();
            return null;
        }
        catch (RefusedException refusal)
        {
            (Record, notices) = saved;
            return refusal;
        }
    }

    private Context At(DateOnly today) => context with { Today = today, NextNumber = Record.Version + 1 };

    private void Decide(Command command, DateOnly today)
    {
        if (command is RecordHistory history)
        {
            history.Play(this, today);
        }

        foreach (var happened in command.Decide(Record.Company, At(today)).ToList())
        {
            Add(happened is EntriesReversed reversal ? Reversals.Complete(Record, reversal) : happened, context.Actor, today);
        }
    }

    private void DecideAsIfInTime(Command command, string plan, DateOnly doneOn, DateOnly today, RefusedException refusal)
    {
        var lapses = Record.Standing().Where(e => e.Event is ILapse lapse && lapse.Plan == plan && lapse.On > doneOn).ToList();
        var clearest = refusal;
        foreach (var lapse in lapses)
        {
            var undone = false;
            var failure = Try(() =>
            {
                Add(Reversals.Complete(Record, new EntriesReversed([lapse.Number], null)), Context.System, today);
                undone = true;
                Decide(command, today);
            });
            if (failure is null)
            {
                return;
            }

            clearest = undone && failure.Message != refusal.Message ? failure : clearest;
        }

        throw clearest;
    }

    private void RecordWhatFellDue(DateOnly through)
    {
        while (Timetable.Of(Record.Company).Where(e => ((IDated)e).On <= through).MinBy(e => ((IDated)e).On) is { } due)
        {
            Add(due, Context.System, through);
        }
    }

    private void RecheckApprovals(DateOnly today)
    {
        foreach (var approval in Record.Company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open).ToList())
        {
            foreach (var happened in Proposals.Recheck(Record.Company, approval, At(today)))
            {
                Add(happened, Context.System, today);
            }
        }
    }
}
