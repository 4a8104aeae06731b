namespace EquityWorkflows.Files;

/// <summary>What one entry took from one person under one grant, net of what a step on record gave back.</summary>
internal sealed record Loss(Grant Grant, string Person, Cause Cause, Bucket To, Stamp Stamp, long Shares)
{
    public static List<Loss> In(Plan plan) =>
        [
            .. from grant in plan.Grants
            where grant.Position() is not { Cancelled: 0, Repurchasing: 0, Waived: 0 }
            from holding in grant.Holdings
            from same in holding.Movements.Where(m => m.Kind is MovementKind.Forfeited or MovementKind.Waived).GroupBy(m => (m.Stamp.Entry, m.Cause, m.To))
            let shares = same.Sum(m => m.Shares)
            where shares > 0
            select new Loss(grant, holding.Person, same.Key.Cause ?? Cause.Waiver, same.Key.To, same.MinBy(m => m.Stamp.On).Stamp, shares),
        ];

    /// <summary>Why, as a filing words it.</summary>
    public static string Reason(Cause cause) =>
        cause switch
        {
            Cause.CompanyGate => "公司层面业绩考核未全部达标",
            Cause.UnitGate => "所在单位考核未全部达标",
            Cause.PersonGate => "个人绩效考核未全部达标",
            Cause.Departure => "离职或个人情况发生变化",
            Cause.WindowClosed => "期限届满仍未办理",
            Cause.Waiver => "自愿放弃或未足额缴款",
            Cause.BoardCancelled => "董事会决议取消",
            _ => "激励计划终止或授予未能完成",
        };
}
