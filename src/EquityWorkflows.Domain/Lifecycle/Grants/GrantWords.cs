namespace EquityWorkflows.Domain;

internal static class GrantWords
{
    public static Text AsRegistered => new("的登记", ", as registered");

    public static Text ThisGrant => new("本次授予", "This grant");

    public static Text SoldShares(DateOnly from) => new($"曾减持，{from.Iso()} 起方可授予", $"Sold shares, and could be granted only from {from.Iso()}");

    public static Text NotGranted => new("在名单中，但未获授予", "On the roster, and not granted");

    public static Text RosterTooLarge(string shares, string left, CountUnit unit) =>
        new($"名单合计 {shares} {unit.One.Zh}，而当日可授予的仅 {left} {unit.One.Zh}", $"The roster totals {shares}, and only {left} were left to grant");

    public static Text PlanHadEnded(DateOnly day) => new($"本计划已于 {day.Iso()} 终止", $"The plan had ended on {day.Iso()}");

    public static Text OtherSchedule =>
        new("按现有的三季报披露日或入职日期，应适用另一种分期安排", "The report date or hire date now on record gives another schedule");

    public static Text Deferred(DateOnly? until) => new($" 曾减持，暂缓至 {until?.Iso()} 起授予。", $" sold shares and is deferred until {until?.Iso()}.");

    public static Text GrantOrLastPayment => new("授予日或最后一笔缴款", "the grant or the last payment");

    public static Text GrantOrRegistration => new("授予或登记完成日", "the grant or its registration");

    public static Text CompletedLate(DateOnly day, DateOnly? deadline) =>
        new(
            $"授予于 {day.Iso()} 完成，晚于按现有记录计算的期限 {deadline?.Iso()}",
            $"It was completed on {day.Iso()}, and the deadline is now {deadline?.Iso()}"
        );

    public static Text Conditions => new("授予条件：", "The grant conditions:");

    public static Text ConditionsWereMissed => new("按现有的业绩，授予条件未达成", "On the results now on record, the grant conditions were not met");
}
