namespace EquityWorkflows.Functions;

/// <summary>
/// Empties a company's outbox, a few letters at a time. Each is noted as soon as it has gone, so an interruption repeats only those on their
/// way.
/// </summary>
internal sealed class OutboxDispatcher(
    Outbox outbox,
    Ledger ledger,
    CompanyGateway companies,
    StaleMail stale,
    LetterSender sender,
    MailAlarm alarm,
    TimeProvider clock
)
{
    private static readonly TimeSpan LongestShift = TimeSpan.FromSeconds(30),
        LookForUrgentEvery = TimeSpan.FromSeconds(1);

    /// <summary>Sends for up to half a minute, and meanwhile keeps looking for urgent letters. Returns when to come back; null if nothing waits.</summary>
    public async Task<DateTimeOffset?> DeliverAsync(string partition, CancellationToken cancel)
    {
        var shift = ShiftAsync(partition, cancel);
        var urgent = new Round(Next: null, HeldUp: false);
        try
        {
            while (!shift.IsCompleted)
            {
                await Task.WhenAny(shift, Task.Delay(urgent.GoesOn(clock.GetUtcNow()) ? TimeSpan.Zero : LookForUrgentEvery, CancellationToken.None));
                if (shift.IsCompleted && await shift is null)
                {
                    return null;
                }

                urgent = await UrgentRoundAsync(partition, cancel);
            }
        }
        finally
        {
            // Nothing may go on sending after the activity has ended.
            await Task.WhenAny(shift);
        }

        return new[] { await shift, urgent.Next }.Min();
    }

    /// <summary>Sends as many letters as can go together. True if more wait.</summary>
    public async Task<bool> DeliverFirstAsync(string partition, CancellationToken cancel) => (await RoundAsync(partition, cancel)).Next is not null;

    /// <summary>Sends the urgent letters that are due. True if any still waits.</summary>
    public async Task<bool> DeliverUrgentAsync(string partition, CancellationToken cancel)
    {
        Round round;
        do
        {
            round = await UrgentRoundAsync(partition, cancel);
        } while (round.GoesOn(clock.GetUtcNow()));

        return round.Next is not null;
    }

    /// <summary>
    /// An approval request that cannot reach its approver becomes a task for the operators, once for each time that it was sent. A participant who
    /// cannot be reached is named in any warning about their shares.
    /// </summary>
    public async Task<IReadOnlyList<Written>> ReportUnreachableAsync(string company, IEnumerable<Letter> letters, CancellationToken cancel)
    {
        var (writes, failed) = (new List<Written>(), letters.ToList());
        var reminded = failed.Where(l => l.Notice.Kind is NoticeKind.Digest or NoticeKind.Rating).Select(l => l.Notice.To).ToList();
        if (reminded.Count > 0)
        {
            writes.Add(await companies.NoteAsync(company, Context.System, state => RemindersBounced.From(state, reminded), cancel: cancel));
        }

        foreach (var letter in failed.Where(l => l.Notice.Kind == NoticeKind.ApprovalRequest))
        {
            var notice = letter.Notice;
            writes.Add(
                await companies.NoteAsync(
                    company,
                    Context.System,
                    state => notice.IsAwaitedIn(state) ? new ApprovalBounced(notice.Approval!, state.Approval(notice.Approval!).Plan, notice.To) : null,
                    $"bounce {letter.Id} {letter.Attempts}",
                    cancel
                )
            );
        }

        return writes;
    }

    /// <summary>
    /// Once the service has stood in the way of one letter, the rest wait as long as that one. A service that took others at the same
    /// moment is working, so then only its call to slow down counts.
    /// </summary>
    private static DateTimeOffset? HeldUpUntil(DeliveryAttempt[] attempts)
    {
        var working = attempts.Any(attempt => attempt.Letter.Status == LetterStatus.Sent);
        return attempts
            .Where(attempt => attempt.HoldsUpTheRest && (!working || attempt.Fault?.Cause == MailFaultCause.Throttled))
            .Min(attempt => (DateTimeOffset?)attempt.Letter.NextAt);
    }

    private async Task<DateTimeOffset?> ShiftAsync(string partition, CancellationToken cancel)
    {
        var started = clock.GetTimestamp();
        Round round;
        do
        {
            round = await RoundAsync(partition, cancel);
        } while (round.GoesOn(clock.GetUtcNow()) && clock.GetElapsedTime(started) < LongestShift);

        return round.Next;
    }

    private async Task<Round> RoundAsync(string partition, CancellationToken cancel) =>
        await SendAsync(partition, await outbox.ClaimAsync(partition, clock.GetUtcNow(), sender.AtOnce, cancel), cancel);

    private async Task<Round> UrgentRoundAsync(string partition, CancellationToken cancel) =>
        await SendAsync(partition, await outbox.ClaimUrgentAsync(partition, clock.GetUtcNow(), sender.AtOnce, cancel), cancel);

    private async Task<Round> SendAsync(string partition, Claim claim, CancellationToken cancel)
    {
        var attempts = claim.Taken.Count == 0 ? [] : await AttemptAsync(partition, claim.Taken, cancel);
        var waiting = attempts
            .Select(attempt => attempt.Letter)
            .UnionBy(claim.Waiting, letter => letter.Id)
            .Where(letter => letter.Status == LetterStatus.Waiting);

        return HeldUpUntil(attempts) is { } until ? new(until, HeldUp: true) : new(waiting.Min(letter => (DateTimeOffset?)letter.NextAt), HeldUp: false);
    }

    private async Task<DeliveryAttempt[]> AttemptAsync(string partition, IReadOnlyList<Letter> letters, CancellationToken cancel)
    {
        var record = partition == Outbox.SignIns ? null : await ledger.ReadAsync(partition, cancel);
        var all = (await stale.SiftAsync(letters, record, cancel))
            .Select(letter =>
                letter.Status == LetterStatus.Dropped
                    ? Task.FromResult(new DeliveryAttempt(letter))
                    : sender.SendAsync(partition, record?.Company, letter, cancel)
            )
            .ToList();
        var open = all.ToList();
        while (open.Count > 0)
        {
            await Task.WhenAny(open);
            var ended = open.FindAll(attempt => attempt.IsCompleted);
            open.RemoveAll(ended.Contains);
            await SettleAsync(partition, await Task.WhenAll(ended.Where(attempt => attempt.IsCompletedSuccessfully)));
        }

        return await Task.WhenAll(all);
    }

    /// <summary>Not cancelled by a host that is stopping, or what has been sent would be sent again.</summary>
    private async Task SettleAsync(string partition, DeliveryAttempt[] attempts)
    {
        var letters = Array.ConvertAll(attempts, attempt => attempt.Letter);
        var sent = Array.FindAll(letters, letter => letter.Status == LetterStatus.Sent);
        await outbox.SettleAsync(partition, letters, keep: partition != Outbox.SignIns);
        if (sent.Length > 0)
        {
            await alarm.ClearAsync(afterFailing: sent.Any(letter => letter.Attempts > 1), CancellationToken.None);
        }

        await Task.WhenAll(attempts.Select(attempt => attempt.Fault).OfType<MailFault>().Select(f => alarm.RaiseAsync(partition, f, CancellationToken.None)));
        await ReportUnreachableAsync(partition, letters.Where(letter => letter.Status == LetterStatus.Failed), CancellationToken.None);
    }

    /// <param name="Next">When a letter is next due; null if none waits.</param>
    private sealed record Round(DateTimeOffset? Next, bool HeldUp)
    {
        public bool GoesOn(DateTimeOffset now) => !HeldUp && Next <= now;
    }
}
