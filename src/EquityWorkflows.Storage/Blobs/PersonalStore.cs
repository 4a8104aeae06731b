using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace EquityWorkflows.Storage;

/// <summary>
/// What must be erasable, and so is kept apart from the ledger: people's details, and the agreements that they accepted, which may quote those.
/// A company's details are one blob, so that an import is applied whole or not at all.
/// </summary>
public sealed class PersonalStore(StorageAccount account)
{
    internal const string DetailsName = "details.json";

    private const string WithDetails = ".with-details";

    public async Task<IReadOnlyList<KeptDetails>> DetailsAsync(string company, CancellationToken cancel = default) =>
        Parse(await FindAsync(company, DetailsName, cancel));

    /// <summary>If another writer came first, <paramref name="change"/> is asked again.</summary>
    public async Task ChangeDetailsAsync(
        string company,
        Func<IReadOnlyList<KeptDetails>, IReadOnlyList<KeptDetails>> change,
        CancellationToken cancel = default
    )
    {
        while (true)
        {
            var stored = await FindAsync(company, DetailsName, cancel);
            BlobRequestConditions unchanged = stored is null ? new() { IfNoneMatch = ETag.All } : new() { IfMatch = stored.Details.ETag };
            try
            {
                await Blob(company, DetailsName)
                    .UploadAsync(BinaryData.FromString(Json.Write(change(Parse(stored)))), new BlobUploadOptions { Conditions = unchanged }, cancel);
                return;
            }
            catch (RequestFailedException failure) when (failure.Status is 409 or 412)
            {
                await Task.Delay(Random.Shared.Next(10, 100), cancel);
            }
        }
    }

    public Task KeepCopyAsync(string company, string person, byte[] copy, bool holdsDetails, CancellationToken cancel = default) =>
        Blob(company, FolderOf(person) + ContentStore.HashOf(copy) + (holdsDetails ? WithDetails : ""))
            .UploadAsync(new BinaryData(copy), overwrite: true, cancel);

    /// <summary>Null if it was erased. One that was altered is refused.</summary>
    public async Task<byte[]?> CopyAsync(string company, string person, string hash, CancellationToken cancel = default)
    {
        var name = FolderOf(person) + Uri.EscapeDataString(hash);
        var stored = await FindAsync(company, name, cancel) ?? await FindAsync(company, name + WithDetails, cancel);
        return stored is null ? null : ContentStore.Checked(company, hash, stored.Content.ToArray());
    }

    /// <summary>The accepted agreements that quote a person's details.</summary>
    public async Task EraseCopiesAsync(CompanyRecord record, string person, CancellationToken cancel = default)
    {
        var company = record.Company;
        foreach (var (other, hash) in QuotedDetails.InOthersCopies(record, person))
        {
            await Blob(company.Id, FolderOf(other) + Uri.EscapeDataString(hash) + WithDetails).DeleteIfExistsAsync(cancellationToken: cancel);
        }

        foreach (var id in company.IdsOf(person))
        {
            foreach (var name in (await NamesAsync(company.Id, FolderOf(id), cancel)).Where(name => name.EndsWith(WithDetails, StringComparison.Ordinal)))
            {
                await Blob(company.Id, name).DeleteIfExistsAsync(cancellationToken: cancel);
            }
        }
    }

    /// <summary>For a backup. What is erased meanwhile is passed over.</summary>
    internal async IAsyncEnumerable<(string Name, byte[] Bytes)> AllAsync(
        string company,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancel
    )
    {
        foreach (var name in await NamesAsync(company, "", cancel))
        {
            if (await FindAsync(company, name, cancel) is { } stored)
            {
                yield return (name, stored.Content.ToArray());
            }
        }
    }

    /// <summary>An account that has its own details keeps them, and gets no copy that quotes any, so that nothing erased here comes back.</summary>
    /// <param name="isNewer">The backup has later entries than this account, so its details, and its erasures, are the ones that stand.</param>
    internal async Task RestoreAsync(string company, IReadOnlyDictionary<string, Func<byte[]>> backup, bool isNewer, CancellationToken cancel)
    {
        var superseded = isNewer ? await NamesAsync(company, "", cancel) : [];
        foreach (var erased in superseded.Where(name => name.EndsWith(WithDetails, StringComparison.Ordinal)).Except(backup.Keys))
        {
            await Blob(company, erased).DeleteIfExistsAsync(cancellationToken: cancel);
        }

        var hasItsOwn = !isNewer && await FindAsync(company, DetailsName, cancel) is not null;
        var wanted = backup.Where(file => !hasItsOwn || !(file.Key == DetailsName || file.Key.EndsWith(WithDetails, StringComparison.Ordinal)));
        foreach (var (name, bytes) in wanted.OrderBy(file => file.Key == DetailsName))
        {
            await Blob(company, name).UploadAsync(new BinaryData(bytes()), overwrite: true, cancel);
        }
    }

    /// <summary>Refuses what a backup should not hold under this name.</summary>
    internal static void Check(string company, string name, byte[] bytes)
    {
        if (name == DetailsName)
        {
            _ = Json.Read<List<KeptDetails>>(BinaryData.FromBytes(bytes).ToString());
            return;
        }

        var (folder, hash) = name.Split('/') is [var person, var file] ? (person, file.Replace(WithDetails, "", StringComparison.Ordinal)) : ("", "");
        _ =
            folder.Length > 0 && folder.All(char.IsAsciiHexDigitLower)
                ? ContentStore.Checked(company, hash, bytes)
                : throw new InvalidDataException($"{name} does not belong in it.");
    }

    private static List<KeptDetails> Parse(BlobDownloadResult? stored) => stored is null ? [] : Json.Read<List<KeptDetails>>(stored.Content.ToString());

    private static string FolderOf(string person) => Rows.KeyOf(person) + "/";

    internal static string RootOf(string company) => $"_personal/{company}/";

    private async Task<List<string>> NamesAsync(string company, string folder, CancellationToken cancel) =>
        await account
            .Container.GetBlobsAsync(BlobTraits.None, BlobStates.None, RootOf(company) + folder, cancel)
            .Select(blob => blob.Name[RootOf(company).Length..])
            .ToListAsync(cancel);

    private async Task<BlobDownloadResult?> FindAsync(string company, string name, CancellationToken cancel)
    {
        try
        {
            return (await Blob(company, name).DownloadContentAsync(cancel)).Value;
        }
        catch (RequestFailedException missing) when (missing.Status == 404)
        {
            return null;
        }
    }

    private BlobClient Blob(string company, string name) => account.Container.GetBlobClient(RootOf(company) + name);
}
