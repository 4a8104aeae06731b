namespace EquityWorkflows.Domain;

public enum Exchange
{
    [Named("上海证券交易所", "Shanghai Stock Exchange")]
    Shanghai,

    [Named("深圳证券交易所", "Shenzhen Stock Exchange")]
    Shenzhen,

    [Named("北京证券交易所", "Beijing Stock Exchange")]
    Beijing,
}

/// <summary>What heads a company's announcements, and where its creditors find it.</summary>
/// <param name="FullName">As registered, where the name that it was set up under is shorter.</param>
public sealed record Listing(string StockCode, string ShortName, string? FullName = null, string? Address = null, string? Contact = null, string? Phone = null)
{
    /// <summary>Null for a code that is no A share's.</summary>
    public Exchange? ListedOn() =>
        StockCode.Length == 6 && StockCode.All(char.IsAsciiDigit)
            ? StockCode[..2] switch
            {
                "60" or "68" => Exchange.Shanghai,
                "00" or "30" => Exchange.Shenzhen,
                "43" or "83" or "87" or "88" or "92" => Exchange.Beijing,
                _ => null,
            }
            : null;
}
