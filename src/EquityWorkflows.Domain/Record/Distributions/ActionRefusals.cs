namespace EquityWorkflows.Domain;

internal static class ActionRefusals
{
    public static Problem InvalidDividendOrBonus =>
        new("invalid-action", new("每股派息和送转不能为负，送转不能超过 100 股。", "A dividend or bonus per share cannot be negative, nor a bonus above 100."));

    public static Problem InvalidDilutedDividend =>
        new("invalid-action", new("摊薄后的每股派息须大于 0，且不高于每股派息。", "A diluted dividend is above 0 and at most the dividend."));

    public static Problem InvalidConsolidation =>
        new("invalid-action", new("缩股比例须在 0 与 1 之间，如两股合一股为 0.5。", "A consolidation lies between 0 and 1: two shares into one is 0.5."));

    public static Problem InvalidRights =>
        new(
            "invalid-action",
            new("配股比例、配股价和股权登记日收盘价均须大于 0。", "A rights issue needs a ratio, a price and a record-day close, each above 0.")
        );

    public static Problem SeveralChanges =>
        new(
            "invalid-action",
            new("同一除权日只能有送转、缩股、配股中的一种。", "One ex-date can have only one of a bonus, a consolidation and a rights issue.")
        );

    public static Problem PriceFloor(decimal price, decimal dividend, decimal floor) =>
        new(
            "price-floor",
            new(
                $"{Show.Money(price)} 元减去派息 {Show.Money(dividend)} 元后须高于 {Show.Money(floor)} 元。",
                $"{Show.Money(price)} less the dividend of {Show.Money(dividend)} must stay above {Show.Money(floor)}."
            )
        );
}
