namespace EquityWorkflows.Domain;

internal static class EndingWords
{
    public static Text TheIncident => new("异动发生日", "the incident");

    public static Text WasBarred(string plan, DateOnly endedOn, DateOnly? barEnds) =>
        new(
            $"{plan}于 {endedOn.Iso()} 终止，{barEnds?.Iso()} 起方可审议新计划。",
            $"{plan} ended on {endedOn.Iso()}, which barred a new plan until {barEnds?.Iso()}."
        );

    public static Text ApprovalOrLatestGrant => new("计划通过或最近一次授予", "the plan's approval or its latest grant");
}
