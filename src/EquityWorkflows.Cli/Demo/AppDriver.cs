using System.Text.RegularExpressions;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

/// <summary>Drives a running app as its people would: commands through the API, votes through the emailed links, on a clock that it moves.</summary>
internal sealed partial class AppDriver(LocalApp app, MovableClock clock, ApiClient secretary) : IDisposable
{
    private const int TurnsBetweenSweeps = 40;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly HttpClient browser = new();

    /// <summary>The personal link in a message.</summary>
    public static Uri LinkIn(InboxMessage message) => LinkIn(message.PlainText) ?? throw new ArgumentException("It has no link.", nameof(message));

    public static Uri? LinkIn(string plainText) => Uri.TryCreate(Link().Match(plainText).Value, UriKind.Absolute, out var link) ? link : null;

    /// <summary>Moves to nine in the morning, and waits until the orchestrations have done what fell due on the way.</summary>
    public async Task MoveToAsync(DateOnly day, IEnumerable<string> companies, CancellationToken cancel = default)
    {
        clock.MoveTo(ChinaTime.StartOf(day).AddHours(9));

        // Durable timers keep real time, so the sweep stands in for those that the move has passed.
        await app.SweepAsync();
        await Task.WhenAll(companies.Select(company => SettleAsync(company, cancel)));
    }

    /// <summary>Waits until nothing is due and no mail waits.</summary>
    public async Task SettleAsync(string company, CancellationToken cancel = default)
    {
        var (ledger, outbox, nudges) = (
            app.Services.GetRequiredService<Ledger>(),
            app.Services.GetRequiredService<Outbox>(),
            app.Services.GetRequiredService<Nudges>()
        );
        var started = TimeProvider.System.GetTimestamp();
        for (var (pause, turn) = (20, 1); ; (pause, turn) = (Math.Min(pause * 3 / 2, 250), turn + 1))
        {
            if (turn % TurnsBetweenSweeps == 0)
            {
                // A nudge may be lost. The sweep that makes up for it would come within minutes, and there is no need to wait for it.
                await app.Services.GetRequiredService<DueIndex>().MarkAsync(company, clock.GetUtcNow(), cancel);
                await app.SweepAsync();
            }

            var now = clock.GetUtcNow();
            var due = Processes.Of((await ledger.ReadAsync(company, cancel)).Company, ChinaTime.DateOf(now)).FirstOrDefault(p => nudges.WakeAt(p) <= now);
            if (due is null && await outbox.CountWaitingAsync(company, cancel) == 0)
            {
                return;
            }

            await (
                TimeProvider.System.GetElapsedTime(started) < Patience
                    ? Task.Delay(pause, cancel)
                    : throw new TimeoutException($"{company} is still waiting for {due?.Id ?? "its mail"}.")
            );
        }
    }

    /// <summary>Gives a command, and has the approvers pass what it asks of them.</summary>
    public async Task<ApiReceipt> DoAsync(string company, Domain.Command command, string? key = null, CancellationToken cancel = default)
    {
        var seen = app.Inbox.Messages.Count;
        var receipt = await secretary.SendAsync(company, command, key, cancel);
        while (receipt.Approval is { } id && await secretary.GetAsync<ApiApproval>($"{company}/approvals/{id}", cancel) is { WaitingOn: [var approver, ..] })
        {
            await ApproveAsync(company, id, approver, receipt.Repeated ? 0 : seen, cancel);
        }

        return receipt;
    }

    /// <summary>Opens the approver's link, and presses the button.</summary>
    public async Task ApproveAsync(string company, string approval, string approver, int skip = 0, CancellationToken cancel = default)
    {
        var links = app.Services.GetRequiredService<MailLinks>();
        bool IsTheRequest(InboxMessage message) =>
            message.To == approver
            && links.ReadApproval(System.Web.HttpUtility.ParseQueryString(LinkIn(message).Query)["t"]) is { } link
            && (link.Company, link.Approval) == (company, approval);

        // The port may have changed since the message was sent.
        var page = new Uri(app.BaseUrl, LinkIn(await app.Inbox.WaitForAsync(IsTheRequest, skip, Patience, cancel)).PathAndQuery);
        (await browser.GetAsync(page, cancel)).EnsureSuccessStatusCode().Dispose();
        using var button = new FormUrlEncodedContent([new("decision", "approve")]);
        (await browser.PostAsync(page, button, cancel)).EnsureSuccessStatusCode().Dispose();
    }

    public Task CompleteTasksAsync(string company, CancellationToken cancel = default) => secretary.CompleteTasksAsync(company, cancel);

    public void Dispose() => browser.Dispose();

    [GeneratedRegex(@"^https?://\S+", RegexOptions.Multiline | RegexOptions.RightToLeft)]
    private static partial Regex Link();
}
