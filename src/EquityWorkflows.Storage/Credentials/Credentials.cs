using System.Security.Cryptography;
using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

public enum CredentialKind
{
    [Named("浏览器会话", "Browser session")]
    Session,

    [Named("API 令牌", "API token")]
    Api,

    [Named("日历订阅", "Calendar feed")]
    Feed,
}

public enum SignInWay
{
    [Named("申请的登录链接", "A link that was asked for")]
    Link,

    /// <summary>Such mail may have been forwarded.</summary>
    [Named("提醒或通知邮件中的链接", "A link in a reminder or a notice")]
    Notice,

    [Named("公司账号", "The company's sign-in")]
    Company,
}

/// <param name="Id">Names it for revoking; the secret cannot be had from it.</param>
public sealed record Credential(string Id, CredentialKind Kind, string Email, string Name, DateTimeOffset CreatedAt, DateTimeOffset? ExpiresAt)
{
    /// <summary>How a session began, or the session that made a token. Null in those of 1.0.0.</summary>
    public SignInWay? Way { get; init; }

    public bool? ReadOnly { get; init; }
}

/// <summary>Sessions, API tokens and calendar feeds: random secrets that belong to a person. Only their hashes are stored.</summary>
public sealed class Credentials(StorageAccount account)
{
    private const string Prefix = "eqw_";
    private const int KeyLength = 32,
        SecretLength = 48;

    /// <summary>Longer than any link lasts.</summary>
    private static readonly TimeSpan MarksKept = TimeSpan.FromDays(7);

    /// <summary>Returns the secret, which cannot be had again.</summary>
    public Task<string> IssueAsync(
        CredentialKind kind,
        string email,
        string name,
        DateTimeOffset now,
        TimeSpan? life = null,
        CancellationToken cancel = default
    ) => IssueAsync(new("", kind, email, name, now, now + life), cancel);

    /// <param name="wanted">Its id is set here.</param>
    public async Task<string> IssueAsync(Credential wanted, CancellationToken cancel = default)
    {
        var secret = Prefix + Rows.KeyOf(wanted.Email) + RandomNumberGenerator.GetHexString(SecretLength, lowercase: true);
        var credential = wanted with { Id = Rows.KeyOf(secret) };
        await account.Credentials.UpsertEntityAsync(
            new TableEntity(Rows.KeyOf(wanted.Email), "c" + credential.Id) { ["Json"] = Json.Write(credential) },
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

    /// <summary>Deletes credentials that have expired, old sign-ins, and the marks of links that can no longer be used anyway.</summary>
    public async Task PurgeAsync(DateTimeOffset now, CancellationToken cancel = default)
    {
        bool IsSpent(TableEntity row) =>
            row.RowKey[0] switch
            {
                'c' => Read(row).ExpiresAt <= now,
                'u' => row.Timestamp < now - MarksKept,
                _ => SignInLog.IsTooOld(row, now),
            };

        await foreach (var row in account.Credentials.QueryAsync<TableEntity>(cancellationToken: cancel).Where(IsSpent).WithCancellation(cancel))
        {
            await account.Credentials.DeleteEntityAsync(row.PartitionKey, row.RowKey, cancellationToken: cancel);
        }
    }

    private static Credential Read(TableEntity row) => Json.Read<Credential>(row.GetString("Json"));
}
