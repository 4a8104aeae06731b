namespace EquityWorkflows.Domain;

internal static class RepurchaseWords
{
    public static Text Completion => new("完成", ": its completion");

    public static Text Principal(Cause cause, RepurchaseBasis basis, string sum) =>
        new($"，{cause.Name().Zh}（{basis.Name().Zh}）：{sum} 元", $"; {cause.Name().En} ({basis.Name().En}): {sum}");

    public static Text Interest(string from, DateOnly end, int days, decimal rate, string interest) =>
        new(
            $"；{from} 至 {end.Iso()} 共 {days} 天，年利率 {Show.Percent(rate)}，利息 {interest} 元（逐人计至分）",
            $"; {days} days from {from} to {end.Iso()} at {Show.Percent(rate)} earn {interest}, rounded for each person"
        );

    public static Text LessDividends(decimal deducted) => new($"；扣除已得分红 {Show.Money(deducted)} 元", $"; less dividends of {Show.Money(deducted)}");

    public static Text SamePayment(string now) => new($"回购款仍为 {now} 元，数量或价格不同", $"The payment stays {now}, for other shares or at another price");

    public static Text PaymentWas(string was, string now) =>
        new($"回购款原为 {was} 元，按现有记录为 {now} 元", $"The payment was {was}, and the facts give {now}");

    public static Text CreditorsDaysAreOver => new("债权人 45 天申报期届满之后", "the creditors' 45 days are over");

    public static Text StepBefore => new("上一步骤", "the step before");
}
