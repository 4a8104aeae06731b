namespace EquityWorkflows.Domain;

/// <summary>A file kept with the record. <paramref name="Hash"/> is the SHA-256 under which its bytes are stored.</summary>
/// <param name="Readers">The roles that may open it besides operators and auditors.</param>
/// <param name="Approval">Set on the workbook that is kept of an approval.</param>
/// <param name="Layout">Set on the note of how a spreadsheet was read.</param>
public sealed record Document(
    string Hash,
    string Name,
    long Bytes,
    string? Plan = null,
    IReadOnlyList<Role>? Readers = null,
    string? Approval = null,
    FileLayout? Layout = null
);

/// <summary>What a company chose for the columns of a spreadsheet, kept for the next with the same headings.</summary>
/// <param name="Key">A fingerprint of the headings.</param>
/// <param name="Subject">The part of a plan, or the year, that the file was for.</param>
public sealed record FileLayout(string Key, string Subject, IReadOnlyDictionary<string, string> Columns);

public sealed record FiledDocument(Document Document, Entry Entry);

/// <summary>Written by the application, in the same write as the command that the file came with, once the bytes are stored.</summary>
[Named("文件已归档", "Document filed")]
public sealed record DocumentFiled(Document Document) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Documents = company.Documents.Add(new(Document, entry)) };
}
