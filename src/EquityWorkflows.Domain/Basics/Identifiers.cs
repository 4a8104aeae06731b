using System.Net.Mail;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Domain;

/// <summary>The names that end up in addresses, storage keys and orchestration ids.</summary>
public static partial class Identifiers
{
    public static bool IsSlug(string text) => Slug().IsMatch(text);

    /// <summary>The address in lower case, or null if it is anything but one bare address.</summary>
    public static string? Email(string? text) =>
        text?.Trim() is { Length: > 0 and <= 254 } trimmed
        && !trimmed.Any(c => char.IsWhiteSpace(c) || char.IsControl(c) || c is '"' or ',' or '<' or '>')
        && MailAddress.TryCreate(trimmed, out var parsed)
        && parsed.Address == trimmed
        && parsed.Host.Contains('.', StringComparison.Ordinal)
            ? trimmed.ToLowerInvariant()
            : null;

    internal static string RequireEmail(string text) =>
        Email(text) ?? throw Refuse.With("invalid-email", $"“{text}”不是有效的邮箱地址。", $"\"{text}\" is not an email address.");

    internal static void RequireSlug(string text) =>
        Refuse.If(
            !IsSlug(text),
            "invalid-id",
            $"“{text}”不能用作代号：请使用 1 至 32 位小写字母、数字或连字符，例如 plan-2026。",
            $"\"{text}\" cannot be an id. Use 1 to 32 lower-case letters, digits or hyphens, such as plan-2026."
        );

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,31}\z")]
    private static partial Regex Slug();
}
