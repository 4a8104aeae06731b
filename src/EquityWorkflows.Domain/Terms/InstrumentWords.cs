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

    public static Text Forfeiture(this Instrument instrument) =>
        instrument switch
        {
            Instrument.Type1 => new("回购注销", "repurchased"),
            Instrument.Type2 => new("作废", "lapsed"),
            _ => new("注销", "cancelled"),
        };
}
