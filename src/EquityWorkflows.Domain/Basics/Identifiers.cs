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

    internal static string RequireEmail(string text) => Email(text) ?? throw Refuse.With(CommonRefusals.InvalidEmail(text));

    internal static void RequireSlug(string text) => Refuse.If(!IsSlug(text), CommonRefusals.InvalidId(text));

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,31}\z")]
    private static partial Regex Slug();
}
