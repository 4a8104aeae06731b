using System.Text;
using Microsoft.Extensions.Caching.Memory;

namespace EquityWorkflows.Functions;

/// <summary>
/// Checks sessions, tokens and feeds. A secret that has not been seen to work counts as an anonymous request, so guessing is rationed, and a
/// flood from the same network leaves those who are signed in alone.
/// </summary>
internal sealed class Doorman(Credentials credentials, FloodGate flood, TimeProvider clock) : IDisposable
{
    private readonly MemoryCache seenToWork = new(new MemoryCacheOptions { SizeLimit = 50_000 });

    /// <summary>Storage is asked every time, so a revoked secret stops at once.</summary>
    /// <param name="hasALink">The request carries a personal link whose seal holds, and so is not anonymous.</param>
    public async Task<Credential?> CheckAsync(HttpRequest request, CredentialKind kind, string? secret, bool hasALink = false)
    {
        if (!hasALink && !seenToWork.TryGetValue(KeyOf(kind, secret), out _))
        {
            flood.Require(request);
        }

        var credential = await credentials.CheckAsync(kind, secret, clock.GetUtcNow(), request.HttpContext.RequestAborted);
        if (credential is null)
        {
            seenToWork.Remove(KeyOf(kind, secret));
        }
        else
        {
            Remember(kind, secret);
        }

        return credential;
    }

    public async Task<string> IssueAsync(Credential wanted)
    {
        var secret = await credentials.IssueAsync(wanted);
        Remember(wanted.Kind, secret);
        return secret;
    }

    public void Dispose() => seenToWork.Dispose();

    private static (CredentialKind, string) KeyOf(CredentialKind kind, string? secret) => (kind, ContentStore.HashOf(Encoding.UTF8.GetBytes(secret ?? "")));

    private void Remember(CredentialKind kind, string? secret) => seenToWork.Set(KeyOf(kind, secret), true, new MemoryCacheEntryOptions { Size = 1 });
}
