using System.Security.Cryptography;
using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

public enum CredentialKind
{
    Session,
    Api,
    Feed,
}

/// <param name="Id">Names it for revoking; the secret cannot be had from it.</param>
public sealed record Credential(string Id, CredentialKind Kind, string Email, string Name, DateTimeOffset CreatedAt, DateTimeOffset? ExpiresAt);

/// <summary>Sessions, API tokens and calendar feeds: random secrets that belong to a person. Only their hashes are stored.</summary>
public sealed class Credentials(StorageAccount account)
{
    private const string Prefix = "eqw_";
    private const int KeyLength = 32,
        SecretLength = 48;

    /// <summary>Returns the secret, which cannot be had again.</summary>
    public async Task<string> IssueAsync(
        CredentialKind kind,
        string email,
        string name,
        DateTimeOffset now,
        TimeSpan? life = null,
        CancellationToken cancel = default
    )
    {
        var secret = Prefix + Rows.KeyOf(email) + RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);
        var credential = new Credential(Rows.KeyOf(secret), kind, email, name, now, now + life);
        await account.Credentials.UpsertEntityAsync(
            new TableEntity(Rows.KeyOf(email), "c" + credential.Id) { ["Json"] = Json.Write(credential) },
            TableUpdateMode.Replace,
            cancel
        );
        return secret;
    }

    /// <summary>Null for a secret that is malformed, unknown, revoked, expired or of another kind.</summary>
    public async Task<Credential?> CheckAsync(CredentialKind kind, string? secret, DateTimeOffset now, CancellationToken cancel = default) =>
        secret?.Length == Prefix.Length + KeyLength + SecretLength
        && secret.Substring(Prefix.Length, KeyLength) is var person
        && person.All(char.IsAsciiHexDigitLower)
        && await account.Credentials.FindAsync(person, "c" + Rows.KeyOf(secret), cancel) is { } row
        && Read(row) is var found
        && found.Kind == kind
        && !(found.ExpiresAt <= now)
            ? found
            : null;

    public async Task<IReadOnlyList<Credential>> ListAsync(string email, CancellationToken cancel = default) =>
        await account.Credentials.RangeAsync(Rows.KeyOf(email), "c", "d", cancel).Select(Read).OrderBy(c => c.CreatedAt).ToListAsync(cancel);

    public Task RevokeAsync(string email, string id, CancellationToken cancel = default) =>
        Identifiers.IsSlug(id) ? account.Credentials.DeleteEntityAsync(Rows.KeyOf(email), "c" + id, cancellationToken: cancel) : Task.CompletedTask;

    /// <summary>True for the first <paramref name="user"/> to ask with a name, and for nobody else. It makes links single-use, and rations mail.</summary>
    public async Task<bool> UseOnceAsync(string email, string name, string user, CancellationToken cancel = default)
    {
        var row = new TableEntity(Rows.KeyOf(email), "u" + Rows.KeyOf(name)) { ["User"] = user };
        try
        {
            await account.Credentials.AddEntityAsync(row, cancel);
            return true;
        }
        catch (RequestFailedException failure) when (failure.Status == 409)
        {
            return (await account.Credentials.FindAsync(row.PartitionKey, row.RowKey, cancel))?.GetString("User") == user;
        }
    }

    public async Task<bool> IsUsedAsync(string email, string name, CancellationToken cancel = default) =>
        await account.Credentials.FindAsync(Rows.KeyOf(email), "u" + Rows.KeyOf(name), cancel) is not null;

    private static Credential Read(TableEntity row) => Json.Read<Credential>(row.GetString("Json"));
}
