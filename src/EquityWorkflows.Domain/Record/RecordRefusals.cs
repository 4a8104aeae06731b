namespace EquityWorkflows.Domain;

internal static class RecordRefusals
{
    public static Problem GrantVoid(DateOnly? voidOn) =>
        new("grant-void", new($"本次授予已于 {voidOn?.Iso()} 失效。", $"This grant became void on {voidOn?.Iso()}."));

    public static Problem NotRegistered => new("not-registered", new("本次授予尚未完成登记。", "This grant is not registered yet."));

    public static Problem TrancheClosed(DateOnly? closedOn) =>
        new("tranche-closed", new($"本期已于 {closedOn?.Iso()} 结束。", $"This tranche ended on {closedOn?.Iso()}."));

    public static Problem NotAHolder(string person) =>
        new("not-a-holder", new($"“{person}”不是本次授予的激励对象。", $"\"{person}\" holds nothing under this grant."));

    public static Problem FutureDate(DateOnly day) =>
        new("future-date", new($"{day.Iso()} 尚未到来，只能登记已发生的事项。", $"{day.Iso()} is in the future; record this once it has happened."));

    public static Problem NotApproved => new("not-approved", new("本计划尚未经股东大会审议通过。", "The shareholders have not approved this plan yet."));

    public static Problem PlanEnded(string? day) => new("plan-ended", new($"本计划已于 {day} 终止。", $"This plan ended on {day}."));
}
