namespace EquityWorkflows.Functions;

internal static class MailHeader
{
    /// <summary>Turns each run of line breaks and other control characters into a space, so that no text can begin a header of its own.</summary>
    public static string OneLine(string? text)
    {
        var marked = string.Concat((text ?? "").Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? '\n' : c));
        return string.Join(' ', marked.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
    }

    /// <summary>One bare address: no name, no list, no line break.</summary>
    public static bool IsAddress(string text) =>
        !text.Any(char.IsControl) && System.Net.Mail.MailAddress.TryCreate(text, out var address) && address.Address == text;
}
