using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <param name="From">The network address.</param>
public sealed record SignInRecord(DateTimeOffset At, SignInWay Way, string? From, string? Browser);

/// <summary>Each person's recent sign-ins. They outlast the sessions, so signing out hides nothing.</summary>
public sealed class SignInLog(StorageAccount account)
{
    public const int DaysKept = 180;

    private const string Prefix = "s",
        End = "t";

    public Task AddAsync(string email, SignInRecord signIn, CancellationToken cancel = default) =>
        account.Credentials.UpsertEntityAsync(
            new TableEntity(Rows.KeyOf(email), $"{Prefix}{long.MaxValue - signIn.At.UtcTicks:D19}{Guid.NewGuid():N}") { ["Json"] = Json.Write(signIn) },
            TableUpdateMode.Replace,
            cancel
        );

    /// <summary>The latest first.</summary>
    public async Task<IReadOnlyList<SignInRecord>> OfAsync(string email, int most, CancellationToken cancel = default) =>
        await account.Credentials.RangeAsync(Rows.KeyOf(email), Prefix, End, cancel, Math.Min(most, 1000)).Take(most).Select(Read).ToListAsync(cancel);

    internal static bool IsTooOld(TableEntity row, DateTimeOffset now) =>
        row.RowKey.StartsWith(Prefix, StringComparison.Ordinal) && Read(row).At < now.AddDays(-DaysKept);

    private static SignInRecord Read(TableEntity row) => Json.Read<SignInRecord>(row.GetString("Json"));
}
