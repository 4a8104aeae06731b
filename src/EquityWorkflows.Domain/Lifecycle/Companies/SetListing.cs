namespace EquityWorkflows.Domain;

[Named("登记证券代码与联系方式", "Set the stock code and contacts")]
public sealed record SetListing(
    string StockCode,
    string ShortName,
    string? FullName = null,
    string? Address = null,
    string? Contact = null,
    string? Phone = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var listing = new Listing(StockCode, ShortName, FullName, Address, Contact, Phone);
        Refuse.If(listing.ListedOn() is null, CompanyRefusals.InvalidStockCode(StockCode));
        return listing == company.Listing ? [] : [new ListingSet(listing)];
    }
}

[Named("证券代码与联系方式已登记", "Stock code and contacts set")]
public sealed record ListingSet(Listing Listing) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) => company with { Listing = Listing };
}
