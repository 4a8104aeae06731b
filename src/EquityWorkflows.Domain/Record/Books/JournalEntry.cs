namespace EquityWorkflows.Domain;

/// <summary>The entries of one day are listed in this order.</summary>
public enum JournalKind
{
    [Named("收到认购款", "Subscriptions received")]
    Payment,

    [Named("授予登记", "Grant registered")]
    Grant,

    [Named("确认回购义务", "Repurchase liability recognised")]
    Liability,

    [Named("因除权除息调整回购义务", "Repurchase liability adjusted for a distribution")]
    LiabilityAdjusted,

    [Named("确认股份支付费用", "Share-based payment expense")]
    Expense,

    [Named("解除限售", "Shares unlocked")]
    Unlock,

    [Named("归属或行权", "Shares vested or options exercised")]
    Issue,

    [Named("结转其他资本公积", "Reserve moved to share premium")]
    Transfer,

    [Named("支付回购款", "Repurchase paid")]
    RepurchasePaid,

    [Named("注销回购股份", "Repurchased shares cancelled")]
    Cancellation,

    [Named("退还认购款", "Subscriptions refunded")]
    Refund,

    [Named("支付代管的现金分红", "Withheld dividends paid out")]
    DividendsPaidOut,
}

/// <param name="Amount">A debit is positive and a credit negative.</param>
public sealed record Posting(BookAccount Account, AccountTitle Title, decimal Amount);

/// <summary>All of one kind that happened to one grant on one day.</summary>
/// <param name="Corrects">The day in a closed month that this entry catches up with.</param>
public sealed record JournalEntry(DateOnly On, string Plan, string Grant, JournalKind Kind, IReadOnlyList<Posting> Postings, DateOnly? Corrects = null);
