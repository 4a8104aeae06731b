using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Which letters are no longer worth sending, so that an outage ends in no flood and a stranger gets no mail.</summary>
internal sealed class StaleMail(Outbox outbox, CompanyGateway companies, TimeProvider clock, ILogger<StaleMail> logger)
{
    private static readonly TimeSpan SignInPatience = TimeSpan.FromMinutes(30);

    /// <summary>The same letters: each either marked as dropped, or holding only what is still meant for its reader.</summary>
    /// <param name="record">Null for sign-in links.</param>
    public async Task<IReadOnlyList<Letter>> SiftAsync(IReadOnlyList<Letter> letters, CompanyRecord? record, CancellationToken cancel)
    {
        if (record is null)
        {
            var wanted = await Task.WhenAll(letters.Select(letter => IsSignInWantedAsync(letter, cancel)));
            return [.. letters.Select((letter, i) => wanted[i] ? letter : Dropped(letter))];
        }

        var oldestDigest = letters.Where(l => l.Notice.Kind == NoticeKind.Digest).Select(l => l.Id).Max(StringComparer.Ordinal);
        var later = oldestDigest is null ? [] : await outbox.LaterThanAsync(record, oldestDigest, cancel);
        return [.. letters.Select(letter => Sift(letter, record.Company, later))];
    }

    private Letter Sift(Letter letter, Company company, IReadOnlyList<Letter> later)
    {
        var isSuperseded = letter.Notice.Kind == NoticeKind.Digest && later.Any(other => Supersedes(other, letter));
        var left = isSuperseded ? null : letter.Notice.StillWantedIn(company, ChinaTime.DateOf(clock.GetUtcNow()));
        return left is null ? Dropped(letter) : letter with { Notice = left };
    }

    private static Letter Dropped(Letter letter) => letter with { Status = LetterStatus.Dropped };

    /// <summary>A later digest to the same person that waits too, or went out while this one waited.</summary>
    private static bool Supersedes(Letter other, Letter digest) =>
        other.Notice.Kind == NoticeKind.Digest
        && other.Notice.To == digest.Notice.To
        && string.CompareOrdinal(other.Id, digest.Id) < 0
        && (other.Status == LetterStatus.Waiting || (other.Status == LetterStatus.Sent && other.NextAt >= digest.QueuedAt));

    private async Task<bool> IsSignInWantedAsync(Letter letter, CancellationToken cancel)
    {
        if (await WhyNotAsync(letter, cancel) is not { } reason)
        {
            return true;
        }

        SignInRequests.LogDropped(logger, reason);
        return false;
    }

    private async Task<string?> WhyNotAsync(Letter signIn, CancellationToken cancel)
    {
        if (clock.GetUtcNow() - signIn.QueuedAt > SignInPatience)
        {
            return "it had waited for 30 minutes";
        }

        return await companies.IsAUserAsync(signIn.Notice.To, cancel) ? null : SignInRequests.NotAUser;
    }
}
