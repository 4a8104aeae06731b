namespace EquityWorkflows.Domain;

/// <summary>What an account is used for. Each company gives it its own code and name.</summary>
public enum BookAccount
{
    [Named("银行存款", "Bank")]
    Bank,

    [Named("其他应付款—股权激励认购款", "Other payables: subscriptions")]
    Subscriptions,

    [Named("其他应付款—限制性股票回购义务", "Other payables: repurchase liability")]
    RepurchaseLiability,

    [Named("股本", "Share capital")]
    ShareCapital,

    [Named("资本公积—股本溢价", "Capital reserve: share premium")]
    SharePremium,

    [Named("资本公积—其他资本公积", "Capital reserve: other")]
    OtherReserve,

    [Named("库存股", "Treasury shares")]
    TreasuryShares,

    [Named("管理费用—股份支付", "Administrative expense: share-based payment")]
    Expense,

    [Named("财务费用—利息支出", "Finance cost: interest")]
    Interest,

    [Named("应付股利—限制性股票股利", "Dividends payable: restricted stock")]
    DividendsPayable,
}

public sealed record AccountTitle(string Code, Text Name)
{
    /// <summary>With its code in the Ministry of Finance's chart of accounts.</summary>
    internal static AccountTitle Standard(BookAccount account) =>
        new(
            account switch
            {
                BookAccount.Bank => "1002",
                BookAccount.Subscriptions or BookAccount.RepurchaseLiability => "2241",
                BookAccount.ShareCapital => "4001",
                BookAccount.SharePremium or BookAccount.OtherReserve => "4002",
                BookAccount.TreasuryShares => "4201",
                BookAccount.Expense => "6602",
                BookAccount.DividendsPayable => "2232",
                _ => "6603",
            },
            account.Name()
        );
}
