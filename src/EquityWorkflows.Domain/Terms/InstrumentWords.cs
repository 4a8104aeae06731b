namespace EquityWorkflows.Domain;

/// <summary>Each instrument has its own word for the same step.</summary>
public static class InstrumentWords
{
    public static Text Release(this Instrument instrument) =>
        instrument switch
        {
            Instrument.Type1 => new("解除限售", "unlock"),
            Instrument.Type2 => new("归属", "vest"),
            _ => new("行权", "exercise"),
        };

    /// <summary>The word of each, such as 解除限售/行权. With none, all three.</summary>
    public static Text Release(this IEnumerable<Instrument> instruments) =>
        Text.Join("/", "/", (instruments.Distinct().Order().ToArray() is [_, ..] some ? some : Enum.GetValues<Instrument>()).Select(Release));

    /// <summary>What the holder pays for a share.</summary>
    public static Text PriceName(this Instrument instrument) =>
        instrument == Instrument.Option ? new("行权价格", "exercise price") : new("授予价格", "grant price");

    public static Text Forfeiture(this Instrument instrument) =>
        instrument switch
        {
            Instrument.Type1 => new("回购注销", "repurchased"),
            Instrument.Type2 => new("作废", "lapsed"),
            _ => new("注销", "cancelled"),
        };

    internal static Text Lapse(bool isStock) => isStock ? new("作废失效", "Forfeit; it lapses") : new("注销", "Forfeit; the options are cancelled");
}
