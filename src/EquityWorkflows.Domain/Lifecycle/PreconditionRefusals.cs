namespace EquityWorkflows.Domain;

internal static class PreconditionRefusals
{
    public static Problem NotApproved => new("not-approved", new("本计划尚未经股东会审议通过。", "The shareholders have not approved this plan yet."));

    public static Problem PlanEnded(DateOnly day) => new("plan-ended", new($"本计划已于 {day.Iso()} 终止。", $"This plan ended on {day.Iso()}."));

    public static Problem GrantVoid(DateOnly? voidOn) =>
        new("grant-void", new($"本次授予已于 {voidOn?.Iso()} 失效。", $"This grant became void on {voidOn?.Iso()}."));

    public static Problem NotRegistered => new("not-registered", new("本次授予尚未完成登记。", "This grant is not registered yet."));

    public static Problem TrancheClosed(DateOnly? closedOn) =>
        new("tranche-closed", new($"本期已于 {closedOn?.Iso()} 结束。", $"This tranche ended on {closedOn?.Iso()}."));

    public static Problem NotATradingDay(DateOnly day, DateOnly next) =>
        new(
            "not-a-trading-day",
            new($"{day.Iso()} 不是交易日，下一个交易日是 {next.Iso()}。", $"{day.Iso()} is not a trading day. The next one is {next.Iso()}.")
        );
}
