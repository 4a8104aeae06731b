using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The broker's statement of options that holders exercised themselves (自主行权). A person may have several lines a day.</summary>
internal static partial class ExerciseImport
{
    private static readonly Text NothingDealt = new("未成交", "Nothing was dealt");

    public static TableColumn On { get; } =
        new("date", new("行权日期", "Date"), "行权(申报|成交|委托)?(日期?|时间)|exercise(date|day)", "(成交|交易|发生|业务|委托|申报)?日期|(trade)?date")
        {
            Fits = TableColumn.IsDate,
            Unlike = LaterDay(),
        };

    public static TableColumn Shares { get; } =
        new(
            "shares",
            new("行权数量", "Options exercised"),
            "(本次|当日|实际|有效)?行权(成交|成功|确认)?(数量|份数|股数)|成交(数量|份数|股数)|(options)?exercised",
            "(发生)?数量|份数|quantity|shares"
        )
        {
            Counts = Dimension.Shares,
            Fits = cell => TableColumn.IsAmount(cell, Dimension.Shares),
            Unlike = NotTheCount(),
        };

    public static TableColumn Price { get; } =
        new("price", new("行权价格", "Exercise price"), "行权(价格?|单价)|(exercise|strike)price")
        {
            Fits = cell => TableColumn.IsAmount(cell, Dimension.Yuan),
        };

    private static TableShape Shape { get; } =
        new("exercises", [PersonColumns.Either, [On], [Shares]], Price)
        {
            Keys = PersonColumns.Either,
            Sum = (Shares, Dimension.Shares),
            ReadsRowsAs = true,
        };

    public static IReadOnlyList<BrokerExercise> Read(byte[] file, IEnumerable<RosterLine> people, SheetReading reading)
    {
        var table = SheetTable.Read(file, Shape, reading);
        table.PassOver(row => row[Shares].Text == "0" ? NothingDealt : row.UnlessFilled(Shares));
        var known = new KnownPeople(people, table);
        List<BrokerExercise> exercises = [];
        foreach (var row in table.Certain(new(NotDone(), FigureQualifiers.Currency, FigureQualifiers.Estimate) { Sorts = KindOfTrade() }))
        {
            var price = row.Has(Price) ? row.Amount(Price, Dimension.Yuan) : null;
            if ((known.Find(row), row.Date(On), row.Shares(Shares)) is ({ } person, { } day, { } shares))
            {
                exercises.Add(new(person, day, shares, price));
            }
        }

        return table.Finish(exercises);
    }

    [GeneratedRegex("撤|废|拒|卖|失败|无效|未成交?|部成|部分成交|[待已正]报|待[确审]|冲正|cancel|sell|sale|reject|fail|void|pending")]
    private static partial Regex NotDone();

    [GeneratedRegex("上市|到账|交收|清算|登记|过户|可[售卖]|授予|起始|截止|到期|打印|settle|listing|grant|expir")]
    private static partial Regex LaterDay();

    [GeneratedRegex(
        "剩余|余额|可行权|累计|获授|授予|委托|申报|序|号|码|账户|金额|价|税|费|款|所得|收益|元|remaining|balance|total|grant|account|amount|price|tax|fee|^no\\.?$|id$"
    )]
    private static partial Regex NotTheCount();

    [GeneratedRegex("业务|摘要|操作|买卖|事项|标的|(?:期权|权证|产品|合约).*(?:码|称|号)|action|side|series|transaction$")]
    private static partial Regex KindOfTrade();
}
