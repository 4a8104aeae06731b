namespace EquityWorkflows.Domain;

internal static class FigureWords
{
    public static Text NotYetGranted => new("（未授予部分）", " (not yet granted)");

    public static Text AdjustmentFor(DateOnly exDate) => new($"{exDate.Iso()} 除权除息调整", $"Adjustment for {exDate.Iso()}");

    public static Text ItsPrice => new("价格", ": price");

    public static Text ItsShares => new("数量", ": shares");

    public static Text People => new("人数", "People");

    public static Text Headcount(int count) => new($"{Show.Count(count)} 人", Show.Count(count));

    public static Text Yuan(decimal yuan) => new($"{Show.Money(yuan)} 元", $"¥{Show.Money(yuan)}");

    public static Text Instrument => new("激励工具", "Instrument");

    public static Text GrantDate => new("授予日", "Grant date");

    public static Text Granted => new("授予数量", "Granted");

    public static Text PayBy => new("缴款截止日", "Pay by");

    public static Text RepurchaseOf(DateOnly day) => new($"{day.Iso()} 回购注销", $"Repurchase of {day.Iso()}");

    public static Text ToRepurchase => new("回购数量", "To repurchase");

    public static Text RepurchasePrice => new("回购价格", "Price");

    public static Text Interest => new("利息", "Interest");

    public static Text TotalToPay => new("回购总额", "Total to pay");

    public static Text ToRelease(Text release) => new($"可{release.Zh}", $"To {release.En}");

    public static Text CompanyRatioFor(int year) => new($"{year} 年公司层面比例", $"Company ratio for {year}");

    public static Text PriceOf(Instrument instrument) => new(instrument == Domain.Instrument.Option ? "行权价格" : "授予价格", "Price");

    public static Text ToForfeit(Text forfeiture) => new(forfeiture.Zh, $"To be {forfeiture.En}");

    public static Text Kept => new("留至任期考核", "Kept for the term's review");

    public static Text Voted(bool approves, bool abstains) =>
        (approves, abstains) switch
        {
            (true, _) => new("同意", "approved"),
            (_, true) => new("弃权", "abstained"),
            _ => new("驳回", "rejected"),
        };
}
