namespace EquityWorkflows.Domain;

internal static class BooksAgendaWords
{
    public static Text RecordFairValue => new("：登记公允价值", ": record the fair value");

    public static Text GrantIsLeftOut =>
        new("费用和会计分录中不含本次授予，也不能结账。", "The expense leaves this grant out, and the books cannot be closed.");

    public static Text CloseYear(int year) => new($"{year} 年度审计完成后结账", $"Close the books for {year} once they are audited");

    public static Text YearStaysOpen => new("此后得知的事项仍会改变该年度的费用。", "Facts learnt later still change that year's expense.");

    public static Text Surcharge => new("可能被加收滞纳金。", "A surcharge for late payment may be charged.");

    public static Text RecordClose(DateOnly day) => new($"登记 {day.Iso()} 的收盘价", $"Record the close of {day.Iso()}");

    public static Text TaxUnknown => new("无法计算个人所得税。", "The income tax cannot be worked out.");

    public static Text FileTax(string month) => new($"申报 {month} 股权激励个人所得税", $"File the income tax on the releases of {month}");

    public static Text ReliefEnds(DateOnly reliefEnds) =>
        new(
            $"单独计税政策至 {reliefEnds.Iso()} 止，此后规则未知。请核实后更新个人所得税规则。",
            $"The relief ends on {reliefEnds.Iso()}, and the rule after it is unknown. Find out, and set the tax rules."
        );

    public static Text PayDeferredTax(string month) => new($"缴纳 {month} 递延的个人所得税", $"Pay the tax deferred on the releases of {month}");

    public static Text PayLeaversTax => new("离职前缴清递延的个人所得税", "Pay a leaver's deferred tax before they go");
}
