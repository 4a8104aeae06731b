namespace EquityWorkflows.Functions;

/// <summary>Empties a company's outbox. It backs off when the service asks, and drops what has gone stale so that an outage ends in no flood.</summary>
internal sealed class Postman(
    Outbox outbox,
    Ledger ledger,
    Companies companies,
    Credentials credentials,
    Composer composer,
    IMailSender sender,
    TimeProvider clock
)
{
    private const int AtOnce = 8,
        SignInsAnHour = 5;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(5),
        LongestPause = TimeSpan.FromHours(1),
        SignInPatience = TimeSpan.FromMinutes(30);

    /// <summary>Sends one batch. Returns when to come back; null if nothing waits.</summary>
    public async Task<DateTimeOffset?> DeliverAsync(string partition, CancellationToken cancel)
    {
        var claim = await outbox.ClaimAsync(partition, clock.GetUtcNow(), cancel);
        var settled = new List<Letter>();
        var company = claim.Taken.Count == 0 || partition == Outbox.SignIns ? null : (await ledger.ReadAsync(partition, cancel)).Company;
        var latestDigests = claim
            .Waiting.Where(l => l.Notice.Kind == NoticeKind.Digest)
            .GroupBy(l => l.Notice.To)
            .Select(own => own.Select(l => l.Id).Min(StringComparer.Ordinal))
            .ToHashSet();
        foreach (var letters in claim.Taken.Chunk(AtOnce))
        {
            // Once the service has asked us to wait, the rest wait too.
            settled.AddRange(
                settled.Find(l => l.Status == LetterStatus.Waiting) is { } held
                    ? letters.Select(l => l with { NextAt = held.NextAt })
                    : await Task.WhenAll(
                        letters.Select(async l =>
                            await IsWantedAsync(l, company, latestDigests.Contains(l.Id), cancel)
                                ? await SendAsync(partition, company, l, cancel)
                                : l with
                                {
                                    Status = LetterStatus.Dropped,
                                }
                        )
                    )
            );
        }

        await outbox.SettleAsync(partition, settled, keep: company is not null, cancel);
        await ReportUnreachableAsync(partition, settled.Where(l => l.Status == LetterStatus.Failed), cancel);
        var paused = settled.Where(l => l.Status == LetterStatus.Waiting).Min(l => (DateTimeOffset?)l.NextAt);
        return paused ?? claim.Waiting.ExceptBy(settled.Select(l => l.Id), l => l.Id).Min(l => (DateTimeOffset?)l.NextAt);
    }

    /// <summary>An approval request that cannot reach its approver becomes a task for the operators, once for each time that it was sent.</summary>
    public async Task<IReadOnlyList<Written>> ReportUnreachableAsync(string company, IEnumerable<Letter> letters, CancellationToken cancel)
    {
        var writes = new List<Written>();
        foreach (var letter in letters.Where(l => l.Notice.Kind == NoticeKind.ApprovalRequest))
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

    /// <summary>As much of the service's explanation as a letter keeps.</summary>
    public static string? Brief(string? error) => error is { Length: > 500 } ? error[..500] : error;

    private async Task<bool> IsWantedAsync(Letter letter, Company? company, bool latestDigest, CancellationToken cancel)
    {
        var notice = letter.Notice;
        if (company is not null)
        {
            return Access.Of(company, notice.To).Roles.Count > 0
                && notice.Kind switch
                {
                    NoticeKind.ApprovalRequest => notice.IsAwaitedIn(company),
                    NoticeKind.Digest => latestDigest,
                    _ => true,
                };
        }

        if (
            clock.GetUtcNow() - letter.QueuedAt > SignInPatience
            || !(companies.IsAdministrator(notice.To) || (await companies.OfAsync(notice.To, cancel: cancel)).Count > 0)
        )
        {
            return false;
        }

        for (var turn = 0; turn < SignInsAnHour; turn++)
        {
            if (await credentials.UseOnceAsync(notice.To, $"sign-in {letter.QueuedAt.ToUnixTimeSeconds() / 3600} {turn}", letter.Id, cancel))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<Letter> SendAsync(string partition, Company? company, Letter letter, CancellationToken cancel)
    {
        var result = await sender.SendAsync(await composer.ComposeAsync(partition, company, letter), cancel);
        var pause = TimeSpan.FromSeconds(Math.Min(FirstPause.TotalSeconds * Math.Pow(2, Math.Min(letter.Attempts, 20)), LongestPause.TotalSeconds));
        return letter with
        {
            Status = result.Outcome switch
            {
                SendOutcome.Accepted => LetterStatus.Sent,
                SendOutcome.Refused => LetterStatus.Failed,
                _ => LetterStatus.Waiting,
            },
            Attempts = letter.Attempts + 1,
            Error = Brief(result.Error),
            NextAt = clock.GetUtcNow() + (result.Outcome == SendOutcome.TryLater ? result.RetryAfter ?? pause : TimeSpan.Zero),
        };
    }
}
