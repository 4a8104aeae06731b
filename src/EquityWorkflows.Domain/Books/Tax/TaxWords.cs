namespace EquityWorkflows.Domain;

internal static class TaxWords
{
    public static Text CloseMissing(string days) => new($"缺少 {days} 的收盘价", $"The close of {days} is missing");

    public static Text ReliefEnds(DateOnly reliefEnds) =>
        new($"单独计税政策至 {reliefEnds.Iso()} 止，此后规则未知", $"The relief ends on {reliefEnds.Iso()}, and the rule after it is unknown");

    public static Text EarlierCloseMissing => new("本年较早的一次缺少收盘价", "An earlier release this year lacks a close");

    public static Text LastRelease => new("该月最后一次办理", "the month's last release");

    public static Text FiledAndDue(string month, string was, string now) =>
        new($"{month} 的个人所得税已申报 {was} 元，按现有记录为 {now} 元。", $"{was} was filed for {month}, and the facts give {now}.");

    public static Text FilingReversed(string month, string was) =>
        new(
            $"{month} 的个人所得税申报记录（{was} 元）已冲销。如确已申报，请在记录更正后核对差额并更正申报。",
            $"The return for {month}, of {was}, was taken off the record. If it was really filed, compare it with the corrected facts and amend it."
        );

    public static Text Filing => new("申报日", "the filing");
}
