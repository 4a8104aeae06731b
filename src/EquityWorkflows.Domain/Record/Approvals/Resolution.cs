namespace EquityWorkflows.Domain;

/// <summary>A resolution passed in a room.</summary>
/// <param name="Reference">The meeting or the announcement's number.</param>
/// <param name="Document">The hash of a filed document.</param>
public sealed record Resolution(DateOnly On, string Reference, string? Document = null)
{
    internal DateOnly Check(Company company, Context context) =>
        Document is null || company.Documents.Any(d => d.Document.Hash == Document)
            ? context.NotFuture(On)
            : throw Refuse.NotFound(RecordWords.Document, Document);
}
