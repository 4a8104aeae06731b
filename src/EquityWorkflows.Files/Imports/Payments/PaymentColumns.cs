using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The columns of a list of payments and of a bank statement.</summary>
internal static partial class PaymentColumns
{
    private const string Paid = "(第.[笔次期]|首[笔次]|本次|实际)?(实缴|已缴|实付|已付|实收|缴款|缴纳|付款|到账|收款|入账|汇款)";
    private const string Sum = "(交易|记账)?(金额|发生额)?";

    public static TableColumn Amount { get; } =
        new(
            "amount",
            new("实缴金额", "Amount paid"),
            $"{Paid}(认购|出资|行权)?(金额|款项?|资金|额)|实缴|(amount)?paid(amount)?|payment(amount)?",
            $"{Sum}(贷方?|收入|转入|存入|来账){Sum}|credit(amount)?",
            "(交易|记账|认购|出资)?(金额|款项?)|发生额|出资额|(trade|transaction)?amount"
        )
        {
            Never = ["应缴", "应付", "due", "支出", "支取", "借方", "(借)"],
            Counts = Dimension.Yuan,
            Fits = cell => TableColumn.IsAmount(cell, Dimension.Yuan),
            Unlike = NotPaid(),
        };

    public static TableColumn Debit { get; } =
        new("debit", new("支出金额", "Amount paid out"), $"{Sum}(借方?|支出|支取|转出|付出|往账|已?退[款回还]){Sum}|(debit|refund)(amount)?")
        {
            Counts = Dimension.Yuan,
        };

    public static TableColumn Direction { get; } =
        new("direction", new("借贷方向", "In or out"), "(借贷|收支|收付|出入账?)(标[志识记]|方向|类[型别])?|(交易|资金)?方向|dc|drcr|direction")
        {
            // A column that says nothing but 退款 is one of memos.
            Reveals = values =>
                values.All(value => value.Text.Length < 6 && !System.Text.Ascii.IsValid(value.Text) && IsOut(value.Text) is not null)
                && values.Any(value => value.Text != "退款"),
        };

    public static TableColumn On { get; } =
        new(
            "date",
            new("缴款日期", "Paid on"),
            $"{Paid}(日期|时间|日)|paidon|paymentdate|datepaid",
            "(交易)?(日期|时间|日)|(transaction|trade)?date|on",
            "(记账|会计|账务)(日期|时间|日)"
        )
        {
            Fits = TableColumn.IsDate,
            Unlike = NotTheDay(),
        };

    public static TableColumn Serial { get; } =
        new(
            "serial",
            new("银行流水号", "Bank's serial number"),
            "(银行|交易)流水号?|.*编号交易流水号|serial(no|number)?|transaction(id|reference(number)?)",
            "(核心|主机)?流水号?|交易(参考|序)号|reference",
            "回单编?号"
        );

    public static TableColumn Balance { get; } = new("balance", new("账户余额", "Balance"), "(账户|交易后|本次|联机)?余额|balance");

    public static TableColumn Payee { get; } = new("payee", new("收款人", "Payee"), "收款[人方](账户)?(名称|户名|姓名)?|payee(s?name)?");

    /// <summary>Of a statement's names, the account's own and the other party's, the one is taken that has participants in it.</summary>
    public static TableColumn Payer(IEnumerable<RosterLine> people)
    {
        var names = people.Select(person => CellText.Fold(person.Name)).ToHashSet();
        const string Party =
            "(对方|对手方?|交易对[方手]|收付方|付款?[人方]|汇款[人方])(账户|账号|单位|账号与)?(户名|名称|姓名|名)|交易对[方手]|对方(单位)?|汇款人|payers?(name)?|counterparty(name)?";
        var usual = PersonColumns.Name.Patterns;
        return new(PersonColumns.Name.Id, PersonColumns.Name.Name, usual[0], $"{usual[1]}|{Party}", usual[2])
        {
            Never = PersonColumns.Name.Never,
            Fits = cell => names.Contains(CellText.Fold(cell.Text)) || names.Contains(CellText.Fold(WithoutAccount(cell.Text))),
        };
    }

    /// <summary>Some banks put the account's number and name in one cell.</summary>
    public static string WithoutAccount(string party) => AccountNumber().Replace(party, "");

    /// <summary>Excel rounds a long serial number, which would make two transfers look like one. Such a number counts as none.</summary>
    public static string? SerialOf(TableRow row) =>
        row[Serial] is { IsBlank: false, IsError: false, Text.Length: <= 64 } cell
        && !cell.Has(CellMarks.Unsaved)
        && !SheetFigure.IsScientific(cell.Text)
        && !(cell.Text.Length > 15 && cell.Text.AsSpan(15).Trim('0').IsEmpty && cell.IsFigure)
        && cell.Text.Trim('0').Length > 0
            ? cell.Text
            : null;

    /// <summary>Null for a word that says neither.</summary>
    public static bool? IsOut(string direction) => Ways().Match(CellText.Fold(direction)) is { Success: true } way ? way.Groups["out"].Success : null;

    /// <summary>A statement holds all that passed through an account. A list holds only participants, so a name that it gets wrong is a fault.</summary>
    public static bool IsStatement(TableHeader header) =>
        header.Has(Direction)
        || new[] { PersonColumns.Name, Amount, Debit }.Any(column => header.Has(column) && BankWords().IsMatch(header.Headings[header[column]].Folded))
        || (header.Has(Balance) && !header.Has(PersonColumns.Id) && header.Has(Serial));

    [GeneratedRegex(
        @"序|号|码|累计|余额|应[缴付收]|认[购缴](?:金额|款|数|总)|出资额|欠|差额|未[缴付]|数量|股|份|价|手续费|汇率|笔数|占|比|电话|手机|日|时间|期限|机构|柜员|网点|^no\.?$|id$|balance|due|owed|shares|price|fee|rate|account|date|time|reference"
    )]
    private static partial Regex NotPaid();

    [GeneratedRegex("起息|截止|期限|应缴|授予|入职|打印|序|号|额|数|value|due|deadline")]
    private static partial Regex NotTheDay();

    [GeneratedRegex(
        @"^(?:(?<out>借方?|支出?|支取|付款?|出账?|往账?|[转汇]出|退款|dr?|debit|out|-)|贷方?|收入?|收款|存入|入账?|来账?|[转汇]入|cr?|credit|in|\+)(?:\(?[cd]r\)?)?$"
    )]
    private static partial Regex Ways();

    [GeneratedRegex("对方|对手|收\\(?/?付\\)?方|[借贷]方|发生额|收入|支出|counterparty|credit|debit")]
    private static partial Regex BankWords();

    [GeneratedRegex(@"[/|\s]*[0-9*]{6,}[/|\s]*")]
    private static partial Regex AccountNumber();
}
