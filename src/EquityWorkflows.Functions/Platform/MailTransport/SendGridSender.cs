using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Mail;
using SendGrid;
using SendGrid.Helpers.Mail;

namespace EquityWorkflows.Functions;

internal sealed class SendGridSender : IMailSender, IDisposable
{
    /// <summary>The custom argument that carries <see cref="OutgoingMail.Id"/>. SendGrid repeats it in every webhook event.</summary>
    public const string IdArgument = "message";

    private const int LongestError = 300;
    private static readonly TimeSpan ShortestWait = TimeSpan.FromSeconds(1),
        LongestWait = TimeSpan.FromDays(1);

    private readonly HttpClient http = new(new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5), AllowAutoRedirect = false })
    {
        Timeout = TimeSpan.FromSeconds(30),
    };

    private readonly SendGridClient client;
    private readonly MailAddress from;

    public SendGridSender(MailSettings settings)
    {
        from = new(settings.From);
        client = new(http, new SendGridClientOptions { ApiKey = settings.SendGridKey, Host = settings.SendGridHost.AbsoluteUri });
    }

    public int AtOnce => 8;

    public async Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel)
    {
        if (!MailHeader.IsAddress(mail.To))
        {
            return SendResult.NotAnAddress;
        }

        var message = MailHelper.CreateSingleEmail(
            Mailbox(from.Address, from.DisplayName),
            Mailbox(mail.To, mail.ToName),
            MailHeader.OneLine(mail.Subject),
            mail.PlainText,
            mail.Html
        );
        message.AddCustomArg(IdArgument, mail.Id);

        // Tracking would send every personal link, token and all, through SendGrid's redirector.
        message.SetClickTracking(enable: false, enableText: false);
        message.SetOpenTracking(enable: false);
        try
        {
            var response = await client.SendEmailAsync(message, cancel);
            using var body = response.Body;
            if (response.IsSuccessStatusCode)
            {
                return new(SendOutcome.Accepted);
            }

            var said = MailHeader.OneLine(await body.ReadAsStringAsync(cancel));
            var error = $"SendGrid answered {(int)response.StatusCode}. {said[..Math.Min(said.Length, LongestError)]}".TrimEnd();
            var fault = new MailFault(CauseOf(response.StatusCode, said), (int)response.StatusCode);
            return fault.IsOfOneLetter()
                ? new(SendOutcome.Refused, fault, error)
                : new(SendOutcome.TryLater, fault, error, WaitAsked(response.StatusCode, response.Headers));
        }
        catch (Exception e) when (e is HttpRequestException or IOException or TimeoutException or OperationCanceledException)
        {
            cancel.ThrowIfCancellationRequested();
            return new(SendOutcome.TryLater, new(MailFaultCause.Unreachable), $"SendGrid could not be reached. {e.Message}");
        }
    }

    public void Dispose() => http.Dispose();

    /// <summary>SendGrid accepts a name with a comma or a semicolon in it, and then drops the message.</summary>
    private static EmailAddress Mailbox(string address, string? name) =>
        new(address, MailHeader.OneLine(name?.Replace(',', '\n').Replace(';', '\n')) is { Length: > 0 } line ? line : null);

    /// <summary>An error about the sender names the field <c>from</c>, whatever its status.</summary>
    private static MailFaultCause CauseOf(HttpStatusCode status, string said) =>
        status switch
        {
            HttpStatusCode.BadRequest or HttpStatusCode.Forbidden when said.Contains("\"from", StringComparison.Ordinal) => MailFaultCause.Sender,
            HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge => MailFaultCause.Message,
            HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => MailFaultCause.Credentials,
            HttpStatusCode.TooManyRequests => MailFaultCause.Throttled,
            _ => MailFaultCause.Service,
        };

    /// <summary>Instants are measured from the service's own Date header, so our clock does not matter.</summary>
    private static TimeSpan? WaitAsked(HttpStatusCode status, HttpResponseHeaders headers)
    {
        var now = headers.Date ?? DateTimeOffset.UtcNow;
        var wait = headers.RetryAfter?.Delta ?? headers.RetryAfter?.Date - now;
        if (
            wait is null
            && status == HttpStatusCode.TooManyRequests
            && headers.TryGetValues("X-RateLimit-Reset", out var values)
            && uint.TryParse(values.First(), NumberStyles.None, CultureInfo.InvariantCulture, out var reset)
        )
        {
            wait = DateTimeOffset.FromUnixTimeSeconds(reset) - now;
        }

        return wait < ShortestWait ? ShortestWait
            : wait > LongestWait ? LongestWait
            : wait;
    }
}
