using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Net;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>A real SMTP server on loopback that asks for a password and knows no mailbox named "nobody". It hangs up on a message to "hangup".</summary>
internal sealed class LocalSmtpServer : IMessageStore, IMailboxFilter, IUserAuthenticator, IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Task running;
    private int signIns;

    private LocalSmtpServer(EndpointListenerFactory listeners, int port)
    {
        Settings = new()
        {
            From = "股权激励 <equity@example.com>",
            SmtpHost = "127.0.0.1",
            SmtpPort = port,
            SmtpUser = "equity",
            SmtpPassword = "right",
        };
        var services = new ServiceProvider();
        services.Add(listeners);
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        services.Add((IUserAuthenticator)this);
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, port)).AllowUnsecureAuthentication().AuthenticationRequired());
        running = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(stop.Token);
    }

    public MailSettings Settings { get; }

    public ConcurrentQueue<MimeMessage> Messages { get; } = new();

    /// <summary>The reply to the body of a message.</summary>
    public SmtpReplyCode Reply { get; set; } = SmtpReplyCode.Ok;

    public string Words { get; set; } = "Noted";

    /// <summary>One for each connection that got that far.</summary>
    public int SignIns => signIns;

    public static async Task<LocalSmtpServer> StartAsync(int port = 0)
    {
        if (port == 0)
        {
            using var free = Loopback.Listen(0);
            port = Loopback.AddressOf(free).Port;
        }

        var (listeners, started) = (new EndpointListenerFactory(), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        listeners.EndpointStarted += (_, _) => started.SetResult();
        var server = new LocalSmtpServer(listeners, port);
        await await Task.WhenAny(started.Task, server.running);
        return server;
    }

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        if (transaction.To[0].User == "hangup")
        {
            context.Pipe.Dispose();
            return SmtpResponse.TransactionFailed;
        }

        Messages.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
        return new(Reply, Words);
    }

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Task.FromResult(from.User == "equity");

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        Task.FromResult(to.User != "nobody");

    public Task<bool> AuthenticateAsync(ISessionContext context, string user, string password, CancellationToken cancellationToken)
    {
        Interlocked.Increment(ref signIns);
        return Task.FromResult((user, password) == (Settings.SmtpUser, Settings.SmtpPassword));
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }
}
