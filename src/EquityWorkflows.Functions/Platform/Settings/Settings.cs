using System.Net.Mail;

namespace EquityWorkflows.Functions;

/// <summary>What an installation is told through its <c>Equity__*</c> app settings.</summary>
internal sealed record Settings
{
    private const int UsualAnonymousPerMinute = 300;

    /// <summary>Where people reach the app, ending in a slash. Emailed links are built from it, never from a request.</summary>
    public required Uri BaseUrl { get; init; }

    /// <summary>The email address of the person who may sign in first and add companies.</summary>
    public required string Administrator { get; init; }

    /// <summary>The hour of the daily digest, in China time.</summary>
    public int DigestHour { get; init; } = 8;

    public string StoragePrefix { get; init; } = "equity";

    public required MailSettings Mail { get; init; }

    /// <summary>Null where people sign in only by emailed links.</summary>
    public ProviderSettings? Provider { get; init; }

    /// <summary>The key in Key Vault that encrypts the key ring.</summary>
    public Uri? KeyRingKey { get; init; }

    /// <summary>How many requests without a session, a token or a personal link one network address may make of one instance in a minute.</summary>
    public int AnonymousPerMinute { get; init; } = UsualAnonymousPerMinute;

    /// <summary>The result means nothing if <paramref name="reader"/> has problems afterwards.</summary>
    public static Settings Read(SettingsReader reader) =>
        new()
        {
            BaseUrl = reader.Address("Equity:BaseUrl", allowPath: false),
            Administrator = reader.Required(
                "Equity:Administrator",
                new("一个邮箱地址，如 admin@example.com", "an email address such as admin@example.com"),
                text => MailAddress.TryCreate(text, out var address) && address.Address == text
            ),
            DigestHour = reader.Number("Equity:DigestHour", 0, 23) ?? 8,
            StoragePrefix = ReadStoragePrefix(reader),
            Mail = MailSettings.Read(reader),
            Provider = ProviderSettings.Read(reader),
            KeyRingKey = reader.Optional("Equity:KeyRingKey") is null ? null : reader.Address("Equity:KeyRingKey"),
            AnonymousPerMinute = reader.Number("Equity:AnonymousPerMinute", 10, 1_000_000) ?? UsualAnonymousPerMinute,
        };

    /// <summary>It begins the names of tables and of a container, so it must suit both.</summary>
    public static string ReadStoragePrefix(SettingsReader reader) =>
        reader.Optional(
            "Equity:StoragePrefix",
            new("以字母开头的至多 40 个小写字母或数字", "at most 40 lower-case letters and digits, beginning with a letter"),
            text => text.Length <= 40 && char.IsAsciiLetterLower(text[0]) && text.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c))
        ) ?? "equity";
}
