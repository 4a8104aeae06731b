using System.Net.Mail;
using System.Security.Cryptography;

namespace EquityWorkflows.Functions;

/// <summary>Mail leaves by SMTP when <see cref="SmtpHost"/> is set, and otherwise by SendGrid.</summary>
internal sealed record MailSettings
{
    public const string Section = "Equity:Mail";

    /// <summary>An address, alone or as <c>Name &lt;address&gt;</c>.</summary>
    public required string From { get; init; }

    public string? SendGridKey { get; init; }

    public Uri SendGridHost { get; init; } = new("https://api.sendgrid.com/");

    /// <summary>The public key, in Base64, that SendGrid signs its event webhook with.</summary>
    public string? SendGridWebhookKey { get; init; }

    public string? SmtpHost { get; init; }

    public int SmtpPort { get; init; } = 587;

    public string? SmtpUser { get; init; }

    public string? SmtpPassword { get; init; }

    /// <summary>The most messages that one instance sends in a minute. Null leaves it to <see cref="SmtpPace"/>.</summary>
    public int? SmtpPerMinute { get; init; }

    public static MailSettings Read(SettingsReader reader)
    {
        var mail = new MailSettings
        {
            From = reader.Required(Section + ":From", new("发件地址，如 equity@example.com", "the sender's address, such as equity@example.com"), text =>
                MailAddress.TryCreate(text, out _)
            ),
            SendGridWebhookKey = reader.Optional(
                Section + ":SendGridWebhookKey",
                new("SendGrid 提供的验证公钥", "the verification key that SendGrid shows"),
                IsPublicKey
            ),
            SmtpHost = reader.Optional(Section + ":SmtpHost", new("不带端口的主机名", "a host name without a port"), text =>
                Uri.CheckHostName(text) != UriHostNameType.Unknown
            ),
        };
        if (reader.Optional(Section + ":SmtpHost") is null)
        {
            var key = new Text("SendGrid API 密钥（或改设 Equity__Mail__SmtpHost）", "a SendGrid API key, unless Equity__Mail__SmtpHost is set");
            return mail with
            {
                SendGridKey = reader.Required(Section + ":SendGridKey", key, text => text.All(c => c is > ' ' and <= '~')),
                SendGridHost = reader.Optional(Section + ":SendGridHost") is null ? mail.SendGridHost : reader.Address(Section + ":SendGridHost"),
            };
        }

        var signsIn = (reader.Optional(Section + ":SmtpUser") ?? reader.Optional(Section + ":SmtpPassword")) is not null;
        return mail with
        {
            SmtpPort = reader.Number(Section + ":SmtpPort", 1, 65535) ?? mail.SmtpPort,
            SmtpPerMinute = reader.Number(Section + ":SmtpPerMinute", 1, 6000),
            SmtpUser = signsIn ? reader.Required(Section + ":SmtpUser", new("SMTP 用户名", "the SMTP user whose password is given")) : null,
            SmtpPassword = signsIn ? reader.Required(Section + ":SmtpPassword", new("SMTP 密码", "the password of the SMTP user")) : null,
        };
    }

    /// <summary>Leaves out the secrets, which a record would print.</summary>
    public override string ToString() => $"{From} by {SmtpHost ?? SendGridHost.Host}";

    private static bool IsPublicKey(string text)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(Convert.FromBase64String(text), out _);
            return true;
        }
        catch (Exception e) when (e is FormatException or CryptographicException)
        {
            return false;
        }
    }
}
