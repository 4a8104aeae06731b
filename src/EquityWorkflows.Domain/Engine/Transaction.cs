namespace EquityWorkflows.Domain;

/// <summary>Gathers the entries of one decision. Each is applied at once, so that the next is decided on the state after it.</summary>
internal sealed class Transaction(CompanyRecord start, Context context)
{
    private readonly int first = start.Entries.Count;
    private readonly Company atStart = start.Company;
    private ImmutableList<Notice> notices = [];

    /// <summary>The record as it stood when its addresses were last watched.</summary>
    private CompanyRecord watched = start;

    public CompanyRecord Record { get; private set; } = start;

    public string Actor => context.Actor;

    /// <summary>While set, events send no mail.</summary>
    public bool Silent { get; set; }

    /// <summary>Ends the decision, with the mail that cannot wait for the next digest.</summary>
    public Decision Result()
    {
        var moved = NewAddresses.Between(atStart, Record.Company);
        Send(NewAddresses.OfRatings(Record.Company, moved, context.Today));
        Post(Digests.Again(Record.Company, moved, context.Today));
        Post(Digests.Renewed(atStart, Record.Company, notices, context.Today));
        return new(Record, Record.Entries.GetRange(first, Record.Entries.Count - first), notices);
    }

    public void Post((DigestsSent Event, IReadOnlyList<Notice> Notices)? digests)
    {
        if (digests is var (sent, letters))
        {
            Add(sent, Context.System, context.Today);
            Send(letters);
        }
    }

    public void Send(IEnumerable<Notice> more) => notices = Silent ? notices : notices.AddRange(more);

    public void Add(LedgerEvent happened, string actor, DateOnly today)
    {
        Record = With(Record, happened, actor, today);
        Send(EventNotices.Of(happened, Record.Company));
    }

    public void Run(Command command, DateOnly today)
    {
        foreach (var part in command.ByDay())
        {
            RunOne(part, today);
        }
    }

    private void RunOne(Command command, DateOnly today)
    {
        var doneOn = command.DoneOn(today) is { } stated ? ChinaTime.Earlier(stated, today) : (DateOnly?)null;
        RecordWhatFellDue(doneOn ?? today);
        WatchAddresses(Context.System, today);
        if (command is CastVote)
        {
            RecheckApprovals(today);
        }

        var before = Record.Company;
        if (command is RecordHistory history)
        {
            history.Play(this, today);
        }
        else
        {
            Decide(command, doneOn, today);
        }

        RecordWhatFellDue(today);

        if (command is IMovesDates && !Silent && DatesMoved.Between(before, Record.Company, today) is { } moved)
        {
            Add(moved, Context.System, today);
        }

        Settle(today);
    }

    public void Settle(DateOnly today)
    {
        RecordWhatFellDue(today);
        WatchAddresses(context.Actor, today);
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

    private CompanyRecord With(CompanyRecord record, LedgerEvent happened, string actor, DateOnly today) =>
        record.Append([new Entry(record.Version + 1, context.CommandId, actor, context.Now, (happened as IDated)?.On ?? today, happened)]);

    private Context At(DateOnly today) =>
        context with
        {
            Today = today,
            NextNumber = Record.Version + 1,
            Latest = Record.Company,
            StateWith = events => events.Aggregate(Record, (record, happened) => With(record, happened, context.Actor, today)).Company,
        };

    private void Decide(Command command, DateOnly? doneOn, DateOnly today)
    {
        var latest = Record.Company;
        var then = doneOn is { } day ? Record.On(day) : latest;
        if (Try(() => DecideOn(then, command, today)) is not { } refusal)
        {
            return;
        }

        if (ReferenceEquals(then, latest) || command.IsOfItsDayAlone() || !EntryConflicts.IsAboutOrder(refusal))
        {
            throw refusal;
        }

        // It may be a repeat, or a later round with an earlier day. Otherwise "that is before the registration" says more than "not registered".
        DecideOn(latest, command, today);
        if (Record.Company.Mismatches.Count > latest.Mismatches.Count)
        {
            throw refusal;
        }
    }

    private void DecideOn(Company company, Command command, DateOnly today)
    {
        var before = Record.Company;
        var events = SecondPerson.Hold(before, command, [.. command.Decide(company, At(today))], At(today));
        foreach (var happened in events)
        {
            Add(happened is EntriesReversed reversal ? Reversals.Complete(Record, reversal) : happened, context.Actor, today);
        }

        EntryConflicts.RequireNone(before, Record, events);
    }

    private void RecordWhatFellDue(DateOnly through)
    {
        while ((Reversals.OfWhatIsNoLongerDue(Record) ?? DueEvents.First(Record.Company, through)) is { } due)
        {
            Add(due, Context.System, through);
        }
    }

    /// <summary>A history is watched as a whole, once it has been played.</summary>
    private void WatchAddresses(string actor, DateOnly today)
    {
        if (Silent)
        {
            return;
        }

        var added = Record.Entries.GetRange(watched.Entries.Count, Record.Entries.Count - watched.Entries.Count);
        foreach (var happened in new AddressWatch(watched.Company, Record.Company, [.. added.Select(entry => entry.Event)], actor).Events())
        {
            Add(happened, Context.System, today);
        }

        watched = Record;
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
