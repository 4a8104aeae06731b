using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class PriceImport
{
    public static TableColumn On { get; } =
        new("date", new("交易日期", "Date"), "(交易)?日期|交易日|(trade|trading)?(date|day)", "(交易)?时间|on") { Fits = TableColumn.IsDate };

    public static TableColumn Close { get; } =
        new("close", new("收盘价", "Close"), "(当?日|今日?|不复权)?收盘(价格?)?|今收盘?|clos(e|ing)(price)?", "股价|价格|price")
        {
            Fits = cell => TableColumn.IsAmount(cell, Dimension.Yuan),
            Unlike = NotTheClose(),
        };

    private static TableShape Shape { get; } =
        new(
            "prices",
            [
                [On],
                [Close],
            ]
        )
        {
            Keys = [On],
        };

    private static Qualifier Adjusted { get; } =
        new(
            "price-adjusted",
            new(
                "表明这是复权价格，而需要的是不复权的收盘价",
                "suggests prices that are adjusted for distributions, and the closes are needed as they were traded"
            ),
            AdjustedWords().IsMatch
        );

    /// <param name="known">The closes on record.</param>
    public static IReadOnlyList<ClosingPrice> Read(byte[] file, MarketCalendar calendar, SheetReading reading, IReadOnlyDictionary<DateOnly, decimal> known)
    {
        var table = SheetTable.Read(file, Shape, reading);
        table.PassOver(row => IsSuspended(row) ? new Text("停牌", "Suspended") : row.UnlessFilled(Close));
        table.Certain(new(NotClosed(), Adjusted, FigureQualifiers.Currency) { Describes = OfTheDay() });
        AskAboutAdjustment(table);
        var repeats = new RepeatedRows<DateOnly>();
        List<ClosingPrice> prices = [];
        foreach (var row in table.Rows.ToList())
        {
            var (on, close) = (row.Date(On), row.Amount(Close, Dimension.Yuan));
            if (close is <= 0 or > 100_000)
            {
                var shown = Show.Money(close.Value);
                row.Doubt(
                    row.Header[Close],
                    new(
                        "price-invalid",
                        new($"{shown} 元不是可能的收盘价。停牌日不必导入。", $"{shown} yuan cannot be a close. A day of suspension needs none.")
                    )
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

        AskIfFar(table, prices, known);
        return table.Finish(prices);
    }

    // Some exports write 0 for every price of such a day.
    private static bool IsSuspended(TableRow row) => row[Close].Text == "停牌" || (IsZero(row[Close]) && row.Source.Cells.Count(IsZero) >= 3);

    private static bool IsZero(SheetCell cell) => cell.IsFigure && SheetFigure.Parse(cell, out var figure) is null && figure.Number == 0;

    /// <summary>An export may give its adjustment as a code, or only betray it by closes that are not whole fen.</summary>
    private static void AskAboutAdjustment(SheetTable table)
    {
        int Sign(TableRow row) =>
            SheetFigure.Parse(row[Close], out var close) is null && Math.Abs(close.Number - Math.Round(close.Number, 2)) > 0.0001m
                ? row.Header[Close]
                : row.Header.Unread.FirstOrDefault(
                    at => AdjustmentKind().IsMatch(row.Header.Headings[at].Folded) && !AsTraded().IsMatch(CellText.Fold(row.Source[at].Text)),
                    -1
                );
        if (table.Rows.Where(row => !row.IsChosen).ToList() is var rows && rows.Find(row => Sign(row) >= 0) is { } first)
        {
            var at = Sign(first);
            table.AskAbout(rows, "adjusted", Adjusted.Doubt($"{first.Header.Headings[at].Text}: {first.Source[at].Text}", first.Place(at)));
        }
    }

    // A close on record for the same day should be the same. Within a year, few shares move fivefold.
    private static void AskIfFar(SheetTable table, List<ClosingPrice> prices, IReadOnlyDictionary<DateOnly, decimal> known)
    {
        if (!table.IsSound || prices.Count == 0 || known.Count == 0)
        {
            return;
        }

        var pairs = prices.Where(p => known.ContainsKey(p.On)).Select(p => (Read: p, Was: KeyValuePair.Create(p.On, known[p.On]), Times: 1.2m));
        var ends = new[] { prices[0], prices[^1] }.Select(p => (Read: p, Was: known.MinBy(k => Math.Abs(k.Key.DayNumber - p.On.DayNumber)), Times: 5m));
        if (pairs.Concat(ends).FirstOrDefault(pair => FarFromRecord.Is(pair.Read.Close, pair.Was.Value, pair.Times)) is ({ } read, var (day, was), _))
        {
            var header = table.Bodies[0].Header;
            FarFromRecord.Ask(
                table,
                header.Place(header[Close]),
                new(
                    $"{read.On.Iso()} 的收盘价为 {Show.Money(read.Close)} 元，而已登记的 {day.Iso()} 为 {Show.Money(was)} 元。",
                    $"The close of {read.On.Iso()} is {Show.Money(read.Close)}, and that on record for {day.Iso()} is {Show.Money(was)}."
                )
            );
        }
    }

    [GeneratedRegex(
        @"开|高|低|前收|昨|均|涨|跌|振|量|额|手|率|比|次数|笔|市|股本|因子|码|序|状态|[内外]盘|买|卖|(?<!不|未)复权|%|\.|adj|open|high|low|pre|vol|amount|turn|chg|change|pct|^p[ebsc]|code|flag|status|vwap|avg|ma[0-9]|isst"
    )]
    private static partial Regex NotTheClose();

    [GeneratedRegex("(?:[前后]|定点|等比)复权|(?<![不未])复权(?:价|收盘|后)|[qh]fq|(?<!un|not)adjusted|adj\\.?close")]
    private static partial Regex AdjustedWords();

    [GeneratedRegex("^(?:是否)?复权(?:方式|类型|状态|标[志识])?$|^adj(?:ust)?_?(?:flag|type|mode)?$|^fqt?$")]
    private static partial Regex AdjustmentKind();

    // baostock writes 3 for no adjustment.
    [GeneratedRegex("^(?:|-+|[不未]复权|除权|无|否|none|no|bfq|0|3)$")]
    private static partial Regex AsTraded();

    [GeneratedRegex("盘中|未收盘|intraday")]
    private static partial Regex NotClosed();

    [GeneratedRegex("交易状态|复权|涨|跌|adj|tradestatus|isst|是否st")]
    private static partial Regex OfTheDay();
}
