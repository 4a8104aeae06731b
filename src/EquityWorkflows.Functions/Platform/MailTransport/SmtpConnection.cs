using System.Net;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace EquityWorkflows.Functions;

/// <summary>One signed-in connection, opened when it is needed and kept between messages. It serves one caller at a time.</summary>
internal sealed class SmtpConnection(MailSettings settings) : IDisposable
{
    private const int ImplicitTlsPort = 465;

    private readonly string host = settings.SmtpHost ?? throw new ArgumentException("No SMTP host is set.", nameof(settings));
    private SmtpClient? client;

    public static bool IsLoopback(string? host) =>
        "localhost".Equals(host, StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>TLS is required, never merely tried, unless the server is on this machine.</summary>
    public static SecureSocketOptions SecurityFor(string host, int port) =>
        port == ImplicitTlsPort ? SecureSocketOptions.SslOnConnect
        : IsLoopback(host) ? SecureSocketOptions.None
        : SecureSocketOptions.StartTls;

    public async Task EnsureOpenAsync(CancellationToken cancel)
    {
        if (!await IsOpenAsync(cancel))
        {
            await OpenAsync(cancel);
        }
    }

    public Task SendAsync(MimeMessage message, CancellationToken cancel) => (client ?? throw new ServiceNotConnectedException()).SendAsync(message, cancel);

    /// <summary>The next message opens another.</summary>
    public void Dispose()
    {
        client?.Dispose();
        client = null;
    }

    /// <summary>Servers hang up on an idle connection, which shows only when it is used. A message would not tell us whether it had been taken.</summary>
    private async Task<bool> IsOpenAsync(CancellationToken cancel)
    {
        if (client is not { IsConnected: true })
        {
            return false;
        }

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(TimeSpan.FromSeconds(3));
        try
        {
            await client.NoOpAsync(patience.Token);
            return true;
        }
        catch (Exception e) when (e is IOException or ProtocolException or CommandException or OperationCanceledException or ServiceNotConnectedException)
        {
            return false;
        }
    }

    private async Task OpenAsync(CancellationToken cancel)
    {
        Dispose();
        client = new() { Timeout = 30_000 };
        await client.ConnectAsync(host, settings.SmtpPort, SecurityFor(host, settings.SmtpPort), cancel);
        if (settings is { SmtpUser: { } user, SmtpPassword: { } password })
        {
            await client.AuthenticateAsync(user, password, cancel);
        }
    }
}
