namespace EquityWorkflows.Domain;

internal static class ActionWords
{
    public static Text Dividend(decimal dividend) => new($"每股派息 {Show.Money(dividend)} 元", $"a dividend of {Show.Money(dividend)}");

    public static Text Bonus(decimal bonus) => new($"每股送转 {Show.Number(bonus)} 股", $"{Show.Number(bonus)} bonus shares per share");

    public static Text Consolidation(decimal into) => new($"每股缩为 {Show.Number(into)} 股", $"a consolidation to {Show.Number(into)}");

    public static Text Rights(decimal ratio, decimal price) =>
        new($"每股配 {Show.Number(ratio)} 股，配股价 {Show.Money(price)} 元", $"rights of {Show.Number(ratio)} at {Show.Money(price)}");

    public static Text Together(IEnumerable<Text> parts) => Text.Join("，", " and ", parts);
}
