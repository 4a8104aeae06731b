using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;

namespace EquityWorkflows.Functions;

/// <summary>Signs its holder in, once, and opens <paramref name="Path"/>.</summary>
internal sealed record SignInLink(string Email, string Path, DateTimeOffset ExpiresAt, string Nonce)
{
    /// <summary>It came with a reminder or a notice, and nobody asked for it.</summary>
    public bool? InANotice { get; init; }
}

/// <summary>Opens one approval for one approver, and nothing else. It expires with the request.</summary>
internal sealed record ApprovalLink(string Company, string Approval, string Email, string Fingerprint);

/// <summary>The personal links in mail, built from the configured address and sealed by Data Protection.</summary>
internal sealed class MailLinks(IDataProtectionProvider protection, Settings settings)
{
    public string To(SignInLink link, Language language) => Url("sign-in/link", "sign-in.v1", link, language);

    public string To(ApprovalLink link, Language language) => Url("approve", "approval.v1", link, language);

    /// <summary>A page's address, which signs nobody in.</summary>
    public string To(string page, Language language) => $"{settings.BaseUrl}{page}?lang={language.Code()}";

    /// <summary>Null for a token that was altered, cut short or made for something else.</summary>
    public SignInLink? ReadSignIn(string? token) => Read<SignInLink>("sign-in.v1", token);

    public ApprovalLink? ReadApproval(string? token) => Read<ApprovalLink>("approval.v1", token);

    private string Url<T>(string path, string purpose, T link, Language language) =>
        $"{settings.BaseUrl}{path}?lang={language.Code()}&t={protection.CreateProtector(purpose).Protect(Json.Write(link))}";

    private T? Read<T>(string purpose, string? token)
        where T : class
    {
        try
        {
            return token is null ? null : Json.Read<T>(protection.CreateProtector(purpose).Unprotect(token));
        }
        catch (Exception e) when (e is CryptographicException or FormatException or JsonException)
        {
            return null;
        }
    }
}
