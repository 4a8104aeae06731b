using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace EquityWorkflows.Storage;

/// <summary>A plan that one person has half entered.</summary>
/// <param name="BasedOn">For an amendment, the fingerprint of the plan file that it started from.</param>
/// <param name="CopiedFrom">The name of the plan that a new one started from.</param>
public sealed record KeptDraft(
    string Id,
    IReadOnlyList<KeyValuePair<string, string>> Answers,
    DateOnly SavedOn,
    string? BasedOn = null,
    string? CopiedFrom = null
);

/// <summary>Each person's unfinished plans. They are working papers, so they are neither in the ledger nor in a backup.</summary>
public sealed class DraftStore(StorageAccount account)
{
    public Task PutAsync(string company, string email, KeptDraft draft, CancellationToken cancel = default) =>
        Blob(company, email, draft.Id).UploadAsync(BinaryData.FromString(Json.Write(draft)), overwrite: true, cancel);

    public Task DeleteAsync(string company, string email, string id, CancellationToken cancel = default) =>
        Blob(company, email, id).DeleteIfExistsAsync(cancellationToken: cancel);

    /// <summary>Null if there is none.</summary>
    public async Task<KeptDraft?> GetAsync(string company, string email, string id, CancellationToken cancel = default)
    {
        try
        {
            return Json.Read<KeptDraft>((await Blob(company, email, id).DownloadContentAsync(cancel)).Value.Content.ToString());
        }
        catch (RequestFailedException missing) when (missing.Status == 404)
        {
            return null;
        }
    }

    /// <summary>The latest first.</summary>
    public async Task<IReadOnlyList<KeptDraft>> ListAsync(string company, string email, CancellationToken cancel = default)
    {
        var folder = FolderOf(company, email);
        var blobs = await account.Container.GetBlobsAsync(BlobTraits.None, BlobStates.None, folder, cancel).ToListAsync(cancel);
        var drafts = await Task.WhenAll(
            blobs.OrderByDescending(blob => blob.Properties.LastModified).Select(blob => GetAsync(company, email, blob.Name[folder.Length..], cancel))
        );
        return [.. drafts.OfType<KeptDraft>()];
    }

    internal static string RootOf(string company) => $"_drafts/{company}/";

    private static string FolderOf(string company, string email) => $"{RootOf(company)}{Rows.KeyOf(email)}/";

    private BlobClient Blob(string company, string email, string id) => account.Container.GetBlobClient(FolderOf(company, email) + id);
}
