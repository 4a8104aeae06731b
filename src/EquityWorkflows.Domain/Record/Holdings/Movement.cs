namespace EquityWorkflows.Domain;

/// <summary>Where a share stands. Every share of a holding is in exactly one bucket.</summary>
public enum Bucket
{
    /// <summary>Not in the holding: where grants and adjustments come from.</summary>
    Outside,

    [Named("待考核或审议", "Locked")]
    Locked,

    [Named("条件已成就，待办理", "Approved, not yet released")]
    Cleared,

    [Named("已解除限售/归属/行权", "Released")]
    Released,

    [Named("待回购注销", "To be repurchased")]
    Repurchasing,

    [Named("已注销/作废", "Cancelled")]
    Cancelled,

    [Named("登记前放弃", "Waived")]
    Waived,
}

public enum MovementKind
{
    [Named("授予", "Granted")]
    Granted,

    [Named("调整", "Adjusted")]
    Adjusted,

    [Named("条件成就", "Conditions met")]
    Cleared,

    [Named("解除限售/归属/行权", "Released")]
    Released,

    [Named("失效", "Forfeited")]
    Forfeited,

    [Named("回购注销", "Repurchased and cancelled")]
    Repurchased,

    [Named("放弃", "Waived")]
    Waived,
}

public enum Cause
{
    [Named("公司层面业绩未达标", "Company gate")]
    CompanyGate,

    [Named("子公司或部门层面未达标", "Unit gate")]
    UnitGate,

    [Named("个人层面未达标", "Personal gate")]
    PersonGate,

    [Named("激励对象异动", "Leaving or change of post")]
    Departure,

    [Named("期满未办理", "Window closed")]
    WindowClosed,

    [Named("自愿放弃", "Waived")]
    Waiver,

    [Named("董事会取消", "Cancelled by the board")]
    BoardCancelled,

    [Named("计划终止", "Plan ended")]
    PlanEnded,
}

/// <summary>The day of a change, and the ledger entry that made it.</summary>
public readonly record struct Stamp(DateOnly On, long Entry);

/// <summary>One line of a holding's journal. An adjustment can be negative, and so can a forfeiture, where a step on record overrides it.</summary>
/// <param name="Price">The price per share in force at a release.</param>
public readonly record struct Movement(
    Stamp Stamp,
    MovementKind Kind,
    string Tranche,
    Bucket From,
    Bucket To,
    long Shares,
    Cause? Cause = null,
    decimal? Price = null
)
{
    /// <summary>For a forfeiture: what type 1 stock is, or would have been, bought back at.</summary>
    internal RepurchaseBasis Basis { get; init; }
}
