using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

internal static class Rows
{
    public const int MostInBatch = 100;

    /// <summary>Rows from <paramref name="from"/>, included, up to <paramref name="before"/>. The SDK escapes the values.</summary>
    public static AsyncPageable<TableEntity> RangeAsync(
        this TableClient table,
        string partition,
        string from,
        string before,
        CancellationToken cancel,
        int? perPage = null
    ) =>
        table.QueryAsync<TableEntity>(
            TableClient.CreateQueryFilter($"PartitionKey eq {partition} and RowKey ge {from} and RowKey lt {before}"),
            perPage,
            cancellationToken: cancel
        );

    public static async Task<TableEntity?> FindAsync(this TableClient table, string partition, string row, CancellationToken cancel) =>
        await table.GetEntityIfExistsAsync<TableEntity>(partition, row, cancellationToken: cancel) is { HasValue: true } found ? found.Value : null;

    /// <summary>Another writer came first; or a retried write met its own success.</summary>
    public static bool IsConflict(this RequestFailedException failure) => failure.Status is 404 or 409 or 412;

    /// <summary>A key for text that may hold any character.</summary>
    public static string KeyOf(string text) => ContentStore.HashOf(System.Text.Encoding.UTF8.GetBytes(text))[..32];
}
