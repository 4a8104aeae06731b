using System.Collections.Immutable;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json;

namespace EquityWorkflows.Cli;

/// <summary>Stands in for SendGrid on this machine: it speaks the v3 send API and keeps what it is sent.</summary>
internal sealed class Inbox : IAsyncDisposable
{
    private readonly Lock gate = new();
    private readonly WebApplication web;
    private readonly TimeProvider clock;
    private readonly string? file;
    private ImmutableList<InboxMessage> messages;
    private TaskCompletionSource arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private Inbox(Socket socket, string? file, TimeProvider clock)
    {
        (this.file, this.clock, Address) = (file, clock, Loopback.AddressOf(socket));
        messages = File.Exists(file) ? [.. File.ReadLines(file).Select(ReadLine).OfType<InboxMessage>()] : [];
        web = Loopback.CreateBuilder(socket).Build();
        web.MapPost("/v3/mail/send", async context => await (await ReceiveAsync(context)).ExecuteAsync(context));
    }

    public Uri Address { get; }

    public string Key { get; } = "SG." + RandomNumberGenerator.GetHexString(32);

    /// <summary>The app settings that send mail here.</summary>
    public IReadOnlyDictionary<string, string?> Settings =>
        new Dictionary<string, string?>
        {
            ["Equity:Mail:From"] = "Equity Workflows <equity@example.com>",
            ["Equity:Mail:SendGridHost"] = Address.AbsoluteUri,
            ["Equity:Mail:SendGridKey"] = Key,
        };

    /// <summary>Oldest first. The list that is returned never changes.</summary>
    public IReadOnlyList<InboxMessage> Messages => Volatile.Read(ref messages);

    /// <summary>Sees each send request first. If it gives an answer, such as a 429, the message is not kept.</summary>
    public Func<HttpContext, IResult?>? Interrupt { get; set; }

    /// <param name="folder">Where messages are kept across runs; null keeps them in memory.</param>
    public static async Task<Inbox> StartAsync(string? folder = null, TimeProvider? clock = null)
    {
        Loopback.BypassProxy();
        var file = folder is null ? null : Path.Combine(Directory.CreateDirectory(folder).FullName, "inbox.jsonl");
        var inbox = new Inbox(Loopback.Listen(0), file, clock ?? TimeProvider.System);
        await inbox.web.StartAsync();
        return inbox;
    }

    /// <summary>The first message that matches, already here or still to come, leaving out the oldest <paramref name="skip"/>.</summary>
    /// <exception cref="TimeoutException">None came within <paramref name="timeout"/>, by default a minute.</exception>
    public async Task<InboxMessage> WaitForAsync(Func<InboxMessage, bool> matches, int skip = 0, TimeSpan? timeout = null, CancellationToken cancel = default)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(timeout ?? TimeSpan.FromMinutes(1));
        while (true)
        {
            var next = Volatile.Read(ref arrival).Task;
            for (var all = Messages; skip < all.Count; skip++)
            {
                if (matches(all[skip]))
                {
                    return all[skip];
                }
            }

            try
            {
                await next.WaitAsync(patience.Token);
            }
            catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
            {
                throw new TimeoutException(
                    $"No matching message came. The latest were: {string.Join("; ", Messages.TakeLast(5).Select(m => $"{m.To} {m.Subject}"))}"
                );
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await web.StopAsync();
        await web.DisposeAsync();
    }

    /// <summary>A line cut short by a crash was never acknowledged, so its sender sends it again.</summary>
    private static InboxMessage? ReadLine(string line)
    {
        try
        {
            return line.Length == 0 ? null : JsonSerializer.Deserialize<InboxMessage>(line, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<IResult> ReceiveAsync(HttpContext context)
    {
        if (Interrupt?.Invoke(context) is { } answer)
        {
            return answer;
        }

        if (context.Request.Headers.Authorization != $"Bearer {Key}")
        {
            return Errors(StatusCodes.Status401Unauthorized, new SendError("The API key is missing or wrong.", null));
        }

        var request = await SendRequest.ReadAsync(context.Request);
        SendError[] errors = request is null ? [new("The body must be a JSON object of the v3 send API.", null)] : [.. request.Errors()];
        if (request is null || errors.Length > 0)
        {
            return Errors(StatusCodes.Status400BadRequest, errors);
        }

        Keep([.. request.Messages(clock.GetUtcNow())]);
        context.Response.Headers["X-Message-Id"] = Guid.NewGuid().ToString("N");
        return Results.StatusCode(StatusCodes.Status202Accepted);

        static IResult Errors(int status, params SendError[] errors) => Results.Json(new { errors }, statusCode: status);
    }

    private void Keep(List<InboxMessage> received)
    {
        lock (gate)
        {
            if (file is not null)
            {
                // The break comes first, so that a line cut short cannot swallow the next.
                File.AppendAllText(file, string.Concat(received.Select(message => "\n" + JsonSerializer.Serialize(message, JsonSerializerOptions.Web))));
            }

            Volatile.Write(ref messages, messages.AddRange(received));
            Interlocked.Exchange(ref arrival, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }
}
