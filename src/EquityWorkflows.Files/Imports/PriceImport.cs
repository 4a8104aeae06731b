namespace EquityWorkflows.Files;

internal static class PriceImport
{
    public static TableColumn On { get; } = new(new("交易日期", "Date"), "(交易)?日期|交易日|(trade|trading)?(date|day)", "(交易)?时间|on");

    public static TableColumn Close { get; } = new(new("收盘价", "Close"), "(当日|今日?|不复权)?收盘(价格?)?|今收盘?|clos(e|ing)(price)?", "股价|价格|price");

    private static TableShape Shape { get; } =
        new([
            [On],
            [Close],
        ])
        {
            Keys = [On],
        };

    public static IReadOnlyList<ClosingPrice> Read(byte[] file, MarketCalendar calendar)
    {
        var table = SheetTable.Read(file, Shape);
        var repeats = new RepeatedRows<DateOnly>();
        List<ClosingPrice> prices = [];
        if (table.Rows is [var first, ..] && first.Header.Titles.Append(first.Header.Headings[first.Header[Close]].Text).Any(IsAdjusted))
        {
            first.Refuse(
                Close,
                "price-adjusted",
                "这是复权价格。请导出不复权的收盘价。",
                "These prices are adjusted for distributions. Export the closes as they were traded."
            );
        }

        foreach (var row in table.Rows.Where(r => r.Has(Close) && r[Close].Text != "停牌"))
        {
            var (on, close) = (row.Date(On), row.Amount(Close, Dimension.Yuan));
            if (close is <= 0 or > 100_000)
            {
                row.Refuse(
                    Close,
                    "price-invalid",
                    $"{Show.Money(close.Value)} 元不是可能的收盘价。停牌日请留空。",
                    $"{Show.Money(close.Value)} yuan cannot be a close. Leave a day of suspension blank."
                );
            }

            if (on is { } closed && !calendar.IsTradingDay(closed))
            {
                row.Refuse(On, "not-a-trading-day", $"{closed.Iso()} 不是交易日。", $"{closed.Iso()} is not a trading day.");
            }

            if (on is { } day && close is { } price && repeats.IsNew(day, row, row.Header[On], () => Text.Plain(day.Iso()), price))
            {
                prices.Add(new(day, price));
            }
        }

        return table.Finish(prices);
    }

    private static bool IsAdjusted(string text) => text.Contains("前复权", StringComparison.Ordinal) || text.Contains("后复权", StringComparison.Ordinal);
}
