using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Queues sign-in links. A stranger's address, or one that has had its share, queues nothing, so no flood stands before a real request.</summary>
internal sealed partial class SignInRequests(
    CompanyGateway companies,
    PeopleDirectory directory,
    Credentials credentials,
    Outbox outbox,
    DueIndex due,
    Nudges nudges,
    TimeProvider clock,
    ILogger<SignInRequests> logger
)
{
    public const int AnHour = 5,
        MinutesBetweenMore = 15;

    public const string NotAUser = "the address is neither Equity__Administrator nor anyone's in a company";

    /// <summary>Longer than the work usually takes, so that the time of the answer does not tell a user's address from a stranger's.</summary>
    private static readonly TimeSpan Evenly = TimeSpan.FromMilliseconds(400);

    [LoggerMessage(LogLevel.Warning, "A sign-in link was not sent: {Reason}")]
    public static partial void LogDropped(ILogger logger, string reason);

    public Task AskAsync(string email, Language language, string next, DurableTaskClient durable) =>
        Task.WhenAll(QueueAsync(email, language, next, durable), Task.Delay(Evenly));

    private async Task QueueAsync(string email, Language language, string next, DurableTaskClient durable)
    {
        var now = clock.GetUtcNow();
        if (!companies.IsAdministrator(email) && (await directory.CompaniesOfAsync(email)).Count == 0)
        {
            LogDropped(logger, NotAUser);
            return;
        }

        if (!await TakeTurnAsync(email, now))
        {
            LogDropped(logger, $"the address has asked for {AnHour} in this hour, and for one in these {MinutesBetweenMore} minutes");
            return;
        }

        var subject = new Text("登录股权激励工作台", "Sign in to Equity Workflows");
        await due.MarkChangedAsync(Outbox.SignIns, now);
        await outbox.AddAsync(Outbox.SignIns, new(NoticeKind.SignIn, email, email, language, subject, [], Path: next), now);
        await nudges.PostAsync(Outbox.SignIns, durable);
    }

    /// <summary>
    /// The first request of each quarter of an hour is always met, and a link lasts two. So whoever uses up somebody's share only fills their
    /// mailbox with links that work.
    /// </summary>
    private async Task<bool> TakeTurnAsync(string email, DateTimeOffset now)
    {
        var (minute, request) = (now.ToUnixTimeSeconds() / 60, Guid.NewGuid().ToString("N"));
        string Turn(int number) => $"sign-in {minute / 60} {number}";
        var isFirst = await credentials.UseOnceAsync(email, $"sign-in quarter {minute / MinutesBetweenMore}", request);
        var turns = await credentials.IsUsedAsync(email, Turn(AnHour - 1)) ? 0 : AnHour;
        for (var turn = 0; turn < turns; turn++)
        {
            if (await credentials.UseOnceAsync(email, Turn(turn), request))
            {
                return true;
            }
        }

        return isFirst;
    }
}
