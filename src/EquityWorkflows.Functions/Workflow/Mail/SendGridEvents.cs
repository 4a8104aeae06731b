using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>SendGrid's signed event webhook. It sends events in batches, and a batch again until it is answered with success.</summary>
internal sealed partial class SendGridEvents(
    Outbox outbox,
    OutboxDispatcher dispatcher,
    MailAlarm alarm,
    Credentials credentials,
    Nudges nudges,
    FloodGate flood,
    Settings settings,
    TimeProvider clock,
    ILogger<SendGridEvents> logger
)
{
    public const string SignatureHeader = "X-Twilio-Email-Event-Webhook-Signature",
        TimestampHeader = "X-Twilio-Email-Event-Webhook-Timestamp";

    private const int MostBytes = 2 << 20;

    // Long enough for a day of retries that keep their first signature. A replay within it changes nothing.
    private static readonly TimeSpan Oldest = TimeSpan.FromHours(25),
        Skew = TimeSpan.FromMinutes(10);

    [Function(nameof(MailEvents))]
    public async Task<IResult> MailEvents(
        [HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = "hooks/sendgrid")] HttpRequest request,
        [DurableClient] DurableTaskClient durable
    )
    {
        request.HttpContext.Response.Harden(settings);
        try
        {
            flood.Require(request);
            var body = await request.BodyAsync(MostBytes);
            if (!IsSigned(request, body))
            {
                throw new RefusedException(
                    "forbidden",
                    "签名缺失、有误或已过期，或未设置 Equity__Mail__SendGridWebhookKey。",
                    "The signature is missing, wrong or too old, or Equity__Mail__SendGridWebhookKey is not set."
                );
            }

            var done = true;
            foreach (var bounce in Read(body))
            {
                done &= await TryRecordAsync(bounce, durable, request.HttpContext.RequestAborted);
            }

            return Results.StatusCode(done ? 204 : 503);
        }
        catch (Exception exception) when (Denied.ProblemsOf(exception) is [var problem, ..])
        {
            return Results.Text(problem.In(Language.En), statusCode: Denied.StatusOf(problem));
        }
    }

    /// <summary>Leaves out other kinds of event, and mail that the same SendGrid account sent for something else.</summary>
    private static List<Bounce> Read(byte[] body)
    {
        static string? Field(JsonElement item, string name) =>
            item.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        try
        {
            using var batch = JsonDocument.Parse(body);
            return
            [
                .. from item in batch.RootElement.EnumerateArray()
                where item.ValueKind == JsonValueKind.Object && Field(item, "event") is "bounce" or "dropped"
                let id = Field(item, SendGridSender.IdArgument)?.Split('.')
                where id?.Length == 2 && (id[0] == Outbox.SignIns || Identifiers.IsSlug(id[0])) && Identifiers.IsSlug(id[1])
                select new Bounce(
                    id[0],
                    id[1],
                    Identifiers.Email(Field(item, "email")),
                    Field(item, "sg_event_id") ?? Json.Fingerprint(item),
                    MailHeader.OneLine(Field(item, "reason"))
                ),
            ];
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw Requests.Bad("$", "请求体须为事件的 JSON 数组。", "The body must be a JSON array of events.");
        }
    }

    [LoggerMessage(LogLevel.Error, "A bounce for {Company} could not be recorded")]
    private static partial void LogFailure(ILogger logger, Exception exception, string company);

    private bool IsSigned(HttpRequest request, byte[] body)
    {
        var (stamp, signature, now) = (request.Headers[TimestampHeader].ToString(), new byte[160], clock.GetUtcNow());
        if (
            settings.Mail.SendGridWebhookKey is not { } publicKey
            || !long.TryParse(stamp, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
            || seconds < (now - Oldest).ToUnixTimeSeconds()
            || seconds > (now + Skew).ToUnixTimeSeconds()
            || !Convert.TryFromBase64String(request.Headers[SignatureHeader].ToString(), signature, out var length)
        )
        {
            return false;
        }

        using var key = ECDsa.Create();
        key.ImportSubjectPublicKeyInfo(Convert.FromBase64String(publicKey), out _);
        return key.VerifyData(
            [.. Encoding.ASCII.GetBytes(stamp), .. body],
            signature.AsSpan(0, length),
            HashAlgorithmName.SHA256,
            DSASignatureFormat.Rfc3279DerSequence
        );
    }

    /// <summary>False if SendGrid should send the event again.</summary>
    private async Task<bool> TryRecordAsync(Bounce bounce, DurableTaskClient durable, CancellationToken cancel)
    {
        // A sign-in letter is not kept, so the alarm is the only trace of its bounce.
        if (bounce.Company == Outbox.SignIns)
        {
            if (bounce.To is not null && !await credentials.IsUsedAsync(bounce.To, $"bounce {bounce.Event}", cancel))
            {
                await alarm.RaiseAsync(bounce.Company, bounce.Fault, cancel);
                await credentials.UseOnceAsync(bounce.To, $"bounce {bounce.Event}", bounce.Letter, cancel);
            }

            return true;
        }

        // A bounce can arrive before the dispatcher has noted the letter as sent.
        if (await outbox.IsWaitingAsync(bounce.Company, bounce.Letter, cancel))
        {
            return false;
        }

        // An event belongs to the attempt that it first met, so a repeat of it cannot fail a letter that has been sent again.
        if (
            await outbox.FindAsync(bounce.Company, bounce.Letter, cancel) is not { Status: LetterStatus.Sent } letter
            || letter.Notice.To != bounce.To
            || !await credentials.UseOnceAsync(letter.Notice.To, $"bounce {bounce.Event}", $"{letter.Id} {letter.Attempts}", cancel)
        )
        {
            return true;
        }

        try
        {
            // The letter is marked last, so that a crash in between is made good by the repeat.
            foreach (var written in await dispatcher.ReportUnreachableAsync(bounce.Company, [letter], cancel))
            {
                await nudges.AfterAsync(written, durable);
            }
        }
        catch (UnreadableRecordException damage)
        {
            LogFailure(logger, damage, bounce.Company);
            return false;
        }

        await alarm.RaiseAsync(bounce.Company, bounce.Fault, cancel);
        await outbox.PutAsync(
            bounce.Company,
            letter with
            {
                Status = LetterStatus.Bounced,
                Error = bounce.Reason.Length == 0 ? null : LetterSender.Brief(bounce.Reason),
            },
            cancel
        );
        return true;
    }

    private sealed record Bounce(string Company, string Letter, string? To, string Event, string Reason)
    {
        /// <summary>A bounce's reason begins with the receiving server's reply code.</summary>
        public MailFault Fault =>
            new(MailFaultCause.Bounced, int.TryParse(Reason.Split(' ', '-')[0], out var status) && status is >= 400 and < 600 ? status : null);
    }
}
