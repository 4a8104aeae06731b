namespace EquityWorkflows.Domain;

internal static class DecisionAgendaWords
{
    public static Text DecideLeaver => new("薪酬委员会决定一名激励对象异动的处理", "The committee decides how to treat a leaver");

    public static Text WaitsForCommittee => new("决定前不能授予或审议考核结果。", "No grant or tranche can be decided until it has.");

    public static Text DecideIncident => new("董事会决定公司异动后计划是否继续", "The board decides whether the plan goes on after an incident");

    public static Text ApproveAdjustment(DateOnly exDate) => new($"审议 {exDate.Iso()} 除权除息的调整", $"Approve the adjustment for {exDate.Iso()}");

    public static Text WaitsForAdjustment => new("审议前不能授予或回购。", "Grants and repurchases wait for it.");
}
