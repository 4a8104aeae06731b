using System.Text.Json;
using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

internal sealed record SendError(string Message, string? Field);

/// <summary>The part of SendGrid's v3 send request that the inbox reads, with the checks that SendGrid documents for it.</summary>
internal sealed record SendRequest(
    SendRequest.Personalization?[]? Personalizations,
    SendRequest.Mailbox? From,
    string? Subject,
    SendRequest.Part?[]? Content,
    Dictionary<string, string>? CustomArgs
)
{
    private static readonly JsonSerializerOptions Names = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>Null if the body is not such a request.</summary>
    public static async Task<SendRequest?> ReadAsync(HttpRequest request)
    {
        try
        {
            return request.HasJsonContentType() ? await request.ReadFromJsonAsync<SendRequest>(Names, request.HttpContext.RequestAborted) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public IEnumerable<SendError> Errors()
    {
        if (!IsAddress(From))
        {
            yield return new("A valid sender is required.", "from.email");
        }

        if (Personalizations is not { Length: > 0 })
        {
            yield return new("At least one personalization is required.", "personalizations");
        }

        foreach (var (index, each) in (Personalizations ?? []).Index())
        {
            if (each?.To is not { Length: > 0 } || !each.To.All(IsAddress))
            {
                yield return new("At least one recipient is required, and each must be a valid address.", $"personalizations.{index}.to");
            }

            if (string.IsNullOrEmpty(each?.Subject ?? Subject))
            {
                yield return new("A subject is required.", "subject");
            }
        }

        if (Content is not { Length: > 0 } || Content.Any(part => string.IsNullOrEmpty(part?.Type) || string.IsNullOrEmpty(part.Value)))
        {
            yield return new("Content is required, and each part needs a type and a value.", "content");
        }
        else if (Content.Skip(1).Any(part => part?.Type == "text/plain"))
        {
            yield return new("Plain text must be the first part.", "content");
        }
    }

    /// <summary>One for each recipient of a request that has no <see cref="Errors"/>.</summary>
    public IEnumerable<InboxMessage> Messages(DateTimeOffset now) =>
        from each in Personalizations
        from to in each.To!
        let id = each.CustomArgs?.GetValueOrDefault(SendGridSender.IdArgument) ?? CustomArgs?.GetValueOrDefault(SendGridSender.IdArgument) ?? ""
        select new InboxMessage(id, to.Email!, to.Name, each.Subject ?? Subject!, Body("text/html"), Body("text/plain"), now);

    private static bool IsAddress(Mailbox? mailbox) => mailbox?.Email is { } email && MailHeader.IsAddress(email);

    private string Body(string type) => Content?.FirstOrDefault(part => part?.Type == type)?.Value ?? "";

    internal sealed record Personalization(Mailbox?[]? To, string? Subject, Dictionary<string, string>? CustomArgs);

    internal sealed record Mailbox(string? Email, string? Name);

    internal sealed record Part(string? Type, string? Value);
}
