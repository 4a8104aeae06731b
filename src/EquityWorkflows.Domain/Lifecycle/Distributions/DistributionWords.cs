namespace EquityWorkflows.Domain;

internal static class DistributionWords
{
    public static Text ResolvedRepurchases => new("已决议的回购", "Resolved repurchases");

    public static Text ApprovedFor => new("审议时为", "It was approved for ");

    public static Text CorrectedTo => new("；现更正为", "; that is now corrected to ");

    public static Text AwaitsBoard(List<string> days) =>
        new(
            $"数量和价格已按 {string.Join('、', days)} 的除权除息计算，该调整尚待董事会审议。",
            $"Shares and prices include the distribution of {string.Join(", ", days)}. That adjustment awaits the board."
        );

    public static Text OnExDate(DateOnly exDate) => new($"{exDate.Iso()}：", $"On {exDate.Iso()}: ");

    public static Text Price => new("价格：", ", price: ");

    public static Text Shares(string formula) => new($"数量：{formula}，每人向下取整", $", shares: {formula}, rounded down for each person");

    public static Text NotAdjustedFor => new("按现有记录，本计划不因此调整：", "On the present record the plan is not adjusted for ");
}
