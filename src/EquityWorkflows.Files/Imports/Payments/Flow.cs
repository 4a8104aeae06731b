using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>How much a row moves, and which way. Banks show the way by two columns, by a column of 借 and 贷, or by a sign.</summary>
internal static partial class Flow
{
    private static readonly ConditionalWeakTable<TableHeader, object> HasPositiveDebits = [];

    public static SheetOption AsPayment => new(Answer.In, new("是缴款，照常导入", "it is a payment: import it"));

    public static Qualifiers Qualifiers(PartOfPlan? part) =>
        new(
            Unpaid(),
            FigureQualifiers.Currency,
            FigureQualifiers.Superseded,
            FigureQualifiers.Estimate with
            {
                Where = Places.All & ~Places.Note,
            },
            Batches.OtherThan(part),
            new(
                "row-status",
                new("表明这可能是退款或支出，而不是缴款", "suggests money paid out or back, and not a payment"),
                Outgoing().IsMatch,
                Places.Title | Places.Cell
            )
            {
                Concerns = row => !IsOutgoing(row) && IsNil(row[Debit]) && !IsABouncedRefund(row),
            },
            new("purpose-unclear", new("表明这笔款可能与本计划无关", "suggests that this money is for something else"), IsForSomethingElse, Places.Cell)
            {
                Concerns = row => !IsOutgoing(row),
            }
        )
        {
            Describes = OfTheBank(),
            Prose = [PersonColumns.Name],
        };

    public static bool IsForShares(string remarks) => Shares().IsMatch(remarks);

    public static bool IsForSomethingElse(string remarks) => OnShares().IsMatch(remarks) || (OtherPurpose().IsMatch(remarks) && !IsForShares(remarks));

    public static bool IsNil(TableRow row) => IsNil(row[Amount]) && IsNil(row[Debit]);

    public static bool IsOutgoing(TableRow row) => Signed(row, Glance(row[Amount]), Glance(row[Debit])) < 0;

    /// <summary>A cell's number, or 0. It raises no problem, so it serves for rows that may not be imported.</summary>
    public static decimal Glance(SheetCell cell) => SheetFigure.Parse(cell, out var figure) is null ? figure.Number : 0;

    /// <summary>Yuan in, less yuan out.</summary>
    public static decimal? Of(TableRow row, bool allowsNegative)
    {
        var (credit, debit) = (
            row.Has(Amount) || !row.Has(Debit) ? row.Amount(Amount, Dimension.Yuan) : 0,
            row.Has(Debit) ? row.Amount(Debit, Dimension.Yuan) : 0
        );
        var relation = credit != 0 && debit is not (null or 0) ? AskIfNet(row) : "deduct";
        if (credit is null || debit is null || relation is null)
        {
            return null;
        }

        if (row.Header.Has(Direction) && !row.Header.Has(Debit) && IsOut(row[Direction].Text) is null && !row.IsChosen)
        {
            var shown = CellText.Clip(row[Direction].Text);
            row.Doubt(
                row.Header[Direction],
                new("direction-unknown", new($"从“{shown}”看不出是收入还是支出。", $"\"{shown}\" does not say whether the money came in or went out.")),
                AsPayment
            );
            return null;
        }

        var yuan = Signed(row, credit.Value, relation == "net" ? 0 : debit.Value);
        if ((credit < 0 && !allowsNegative) || Math.Abs(yuan) > 1e13m || yuan != Math.Round(yuan, 2))
        {
            row.Refuse(
                Amount,
                "amount-invalid",
                $"{Show.Money(yuan)} 元应为正数，且精确到分。",
                $"{Show.Money(yuan)} yuan must be positive and a whole number of fen."
            );
            return null;
        }

        return Math.Round(yuan, 2);
    }

    // Some banks write all that goes out with a minus sign. At the others a minus sign reverses a payment out.
    private static decimal Signed(TableRow row, decimal credit, decimal debit)
    {
        var (paidIn, paidOut) = IsMarkedOut(row.Header, row.Source) ? (0, credit) : (credit, debit);
        return paidIn
            - (
                paidOut < 0 && HasPositiveDebits.GetValue(row.Header, header => header.Sheet.Rows.Exists(other => Out(header, other) > 0)) is false
                    ? -paidOut
                    : paidOut
            );
    }

    private static bool IsNil(SheetCell cell) => cell.IsBlank || (SheetFigure.Parse(cell, out var figure) is null && figure.Number == 0);

    /// <summary>A refund that came back is money in again, so that the second attempt is not deducted twice.</summary>
    private static bool IsABouncedRefund(TableRow row) =>
        row.Header.Sheet.Rows.Exists(other =>
            Math.Abs(Out(row.Header, other)) == Glance(row[Amount])
            && other.Line.Contains('退')
            && other.Cells.Any(cell => cell.Text == row[PersonColumns.Name].Text)
        );

    private static bool IsMarkedOut(TableHeader header, SheetRow row) => !header.Has(Debit) && IsOut(row[header[Direction]].Text) == true;

    private static decimal Out(TableHeader header, SheetRow row) =>
        row[header[On]].IsBlank ? 0 : Glance(row[header[IsMarkedOut(header, row) ? Amount : Debit]]);

    /// <summary>A list may give what arrived and what went back, or what is left and what went back.</summary>
    private static string? AskIfNet(TableRow row) =>
        row.AskOnce(
            "refunds",
            row.Header[Debit],
            new(
                "column-ambiguous",
                new("同一行既有缴款又有退款。缴款金额是否已扣除退款？", "A row has both a payment and a refund. Is the payment already net of it?")
            ),
            new("net", new("已扣除", "yes, it is net")),
            new("deduct", new("未扣除，请扣除", "no: deduct the refund"))
        );

    [GeneratedRegex(
        "未(?:缴|付|到|收|入账|汇|确认)|待(?:缴|付|入账|确认|处理|核)|欠[缴款]|部分缴|撤销|失败|作废|取消|放弃|处理中|在途|是否冲|冲[正销账](?=标|状)|[已被]冲|应缴.{0,4}[表单]|缴款通知|unpaid|revers|fail|pending|cancel"
    )]
    private static partial Regex Unpaid();

    [GeneratedRegex("退[款回还汇票]|冲[正销账]|抹账|已退|(?:转账?|汇)出|^(?:支出|支取|借|往账)$|refund")]
    private static partial Regex Outgoing();

    [GeneratedRegex("认购|股权|股票|激励|限制性|期权|行权|归属|入股|出资|投资款|购股|股款|subscri")]
    private static partial Regex Shares();

    [GeneratedRegex("还款|归还|借款|借支|备用金|报销|工资|薪|奖金|货款|押金|保证金|罚款|赔|房租|租金|利息|结息|差旅|[餐党话]费|社保|公积金|捐")]
    private static partial Regex OtherPurpose();

    // Money that concerns the shares, and is not their price.
    [GeneratedRegex("个税|税款|所得税|回购(?![的专股账])|回购股[份票]?款|分红|股[利息]|红利")]
    private static partial Regex OnShares();

    [GeneratedRegex(
        "钞|现转|回单|打印|渠道|(?:交易|业务|凭证|产品|结算|付款|缴款|支付|汇款)(?:类型|种类|方式)|对方|[借贷]|批次?号|跨行|transactiontype|businesstype"
    )]
    private static partial Regex OfTheBank();
}
