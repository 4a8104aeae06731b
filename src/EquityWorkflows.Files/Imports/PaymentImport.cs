namespace EquityWorkflows.Files;

internal static class PaymentImport
{
    private const string Paid = "(本次|实际)?(实缴|已缴|实付|已付|实收|缴款|缴纳|付款|到账|收款|入账|汇款)";

    public static TableColumn Amount { get; } =
        new(
            new("实缴金额", "Amount paid"),
            $"{Paid}(认购|出资|行权)?(金额|款项?|资金|额)|实缴|(amount)?paid(amount)?|payment(amount)?",
            "贷方(发生额|金额)?|收入(金额)?|credit(amount)?",
            "(交易|认购|出资)?(金额|款项?)|出资额|amount"
        )
        {
            Never = ["应缴", "应付", "due"],
        };

    public static TableColumn On { get; } =
        new(new("缴款日期", "Paid on"), $"{Paid}(日期|时间|日)|paidon|paymentdate|datepaid", "(交易|记账)?(日期|时间|日)|date|on");

    private static TableShape Shape { get; } = new([PersonColumns.Either, [Amount]], On) { Keys = PersonColumns.Either, Sum = (Amount, Dimension.Yuan) };

    /// <summary>A person may pay in several parts, so repeats are kept.</summary>
    public static IReadOnlyList<Payment> Read(byte[] file, IEnumerable<RosterLine> people, DateOnly? on)
    {
        var table = SheetTable.Read(file, on is null ? new([.. Shape.Needs, [On]]) { Keys = Shape.Keys, Sum = Shape.Sum } : Shape);
        var known = new KnownPeople(people, table);
        List<Payment> payments = [];
        foreach (var row in table.Rows.Where(r => r.Has(Amount)))
        {
            var amount = row.Amount(Amount, Dimension.Yuan);
            if (amount == 0)
            {
                continue;
            }

            if (amount is { } yuan && (yuan is < 0 or > 1e13m || yuan != Math.Round(yuan, 2)))
            {
                row.Refuse(
                    Amount,
                    "amount-invalid",
                    $"{Show.Money(yuan)} 元应为正数，且精确到分。",
                    $"{Show.Money(yuan)} yuan must be positive and a whole number of fen."
                );
            }

            payments.Add(new(known.Find(row) ?? "", Math.Round(amount ?? 0, 2), (row.Has(On) || on is null ? row.Date(On) : on) ?? default));
        }

        return table.Finish(payments);
    }
}
