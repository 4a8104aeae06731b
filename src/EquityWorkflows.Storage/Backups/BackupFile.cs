using System.IO.Compression;
using System.Text.Json;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>A zip of <c>backup.json</c>, <c>rows.json</c>, <c>blobs/</c> and <c>personal/</c>. Rows are as stored, so a backup keeps its hash chain.</summary>
internal static class BackupFile
{
    private const int CurrentFormat = 1;
    private const string ManifestName = "backup.json",
        RowsName = "rows.json",
        BlobsFolder = "blobs/",
        PersonalFolder = "personal/";

    public static async Task<Verified> WriteAsync(RecordCopy copy, IAsyncEnumerable<(string Name, byte[] Bytes)> personal, Stream output, DateTimeOffset now)
    {
        var (_, blobs, verified) = await copy.VerifyAsync();
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        Add(ManifestName, Payloads.Write(new Manifest(CurrentFormat, copy.Company, now, verified.Entries, verified.Hash)));
        Add(RowsName, Payloads.Write(copy.Rows.Select(Row.Of).ToList()));
        foreach (var hash in blobs)
        {
            Add(BlobsFolder + hash, await copy.Blob(hash));
        }

        await foreach (var (name, bytes) in personal)
        {
            PersonalStore.Check(copy.Company, name, bytes);
            Add(PersonalFolder + name, bytes);
        }

        return verified;

        void Add(string name, byte[] bytes)
        {
            using var entry = zip.CreateEntry(name).Open();
            entry.Write(bytes);
        }
    }

    /// <summary>Refuses a backup unless all of it can be read.</summary>
    public static async Task<Contents> ReadAsync(Stream input)
    {
        try
        {
            var zip = new ZipArchive(input, ZipArchiveMode.Read, leaveOpen: true);
            if (JsonSerializer.Deserialize<Version>(Require(zip, ManifestName), JsonSerializerOptions.Web)?.Format > CurrentFormat)
            {
                throw new RefusedException(
                    "backup-too-new",
                    "该备份由更新的版本生成，请升级本产品。",
                    "This backup was made by a later release. Upgrade to read it."
                );
            }

            var manifest = Parse<Manifest>(zip, ManifestName);
            var company = Identifiers.IsSlug(manifest.Company) ? manifest.Company : throw new InvalidDataException($"{ManifestName} names no company.");
            var copy = new RecordCopy(company, Parse<List<Row>>(zip, RowsName).ConvertAll(row => row.In(company)), hash =>
                Task.FromResult(ContentStore.Checked(company, hash, Find(zip, BlobsFolder + hash)))
            );
            var (state, blobs, verified) = await copy.VerifyAsync();
            _ = copy.Mail.Where(Letter.IsLetter).Select(Letter.From).ToList();
            var personal = PersonalIn(zip, company);
            return (verified.Entries, verified.Hash) == (manifest.Entries, manifest.Hash)
                ? new(copy, state, blobs, verified, personal)
                : throw new InvalidDataException($"It should hold {manifest.Entries} entries that end in the hash {manifest.Hash}.");
        }
        catch (Exception e) when (e is InvalidDataException or JsonException or UnreadableRecordException { Problem.Code: Damage.Code })
        {
            var cause = e is UnreadableRecordException damage ? damage.Cause : Text.Plain(e.Message);
            throw new RefusedException(
                "backup-damaged",
                $"该文件不是完整的备份，未作任何更改。{cause.Zh}",
                $"This file is not a whole backup, and nothing was changed. {cause.En}"
            );
        }
    }

    private static Dictionary<string, Func<byte[]>> PersonalIn(ZipArchive zip, string company)
    {
        Dictionary<string, Func<byte[]>> files = [];
        foreach (var entry in zip.Entries.Where(entry => entry.FullName.StartsWith(PersonalFolder, StringComparison.Ordinal) && entry.Name.Length > 0))
        {
            var name = entry.FullName[PersonalFolder.Length..];
            files[name] = () => Require(zip, entry.FullName);
            PersonalStore.Check(company, name, files[name]());
        }

        return files;
    }

    private static T Parse<T>(ZipArchive zip, string name) =>
        JsonSerializer.Deserialize<T>(Require(zip, name), Json.Options) ?? throw new InvalidDataException($"{name} is empty.");

    private static byte[] Require(ZipArchive zip, string name) => Find(zip, name) ?? throw new InvalidDataException($"It has no {name}.");

    private static byte[]? Find(ZipArchive zip, string name)
    {
        if (zip.GetEntry(name) is not { } entry)
        {
            return null;
        }

        using var packed = entry.Open();
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }

    internal sealed record Contents(
        RecordCopy Copy,
        Company Company,
        IReadOnlyList<string> Blobs,
        Verified Verified,
        IReadOnlyDictionary<string, Func<byte[]>> Personal
    );

    private sealed record Version(int Format);

    private sealed record Manifest(int Format, string Company, DateTimeOffset MadeAt, long Entries, string Hash);

    private sealed record Row(
        string Key,
        int? Format = null,
        string? Hash = null,
        string? Json = null,
        string? Blob = null,
        long? Entry = null,
        string? Status = null
    )
    {
        public static Row Of(TableEntity row) =>
            new(
                row.RowKey,
                row.GetInt32(nameof(Format)),
                row.GetString(nameof(Hash)),
                row.GetString(nameof(Json)),
                row.GetString(nameof(Blob)),
                row.GetInt64(nameof(Entry)),
                row.GetString(nameof(Status))
            );

        public TableEntity In(string company)
        {
            (string Name, object? Value)[] columns =
            [
                (nameof(Format), Format),
                (nameof(Hash), Hash),
                (nameof(Json), Json),
                (nameof(Blob), Blob),
                (nameof(Entry), Entry),
                (nameof(Status), Status),
            ];
            return new(columns.Where(c => c.Value is not null).ToDictionary(c => c.Name, c => c.Value)) { PartitionKey = company, RowKey = Key };
        }
    }
}
