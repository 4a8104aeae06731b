namespace EquityWorkflows.Domain;

internal static class SixtyDaysRefusals
{
    public static Problem ConditionsNotMet => new("conditions-not-met", new("请先登记授予条件成就。", "Record that the grant conditions are met first."));

    public static Problem AfterDeadline(DateOnly day, DateOnly deadline) =>
        new("after-deadline", new($"{day.Iso()} 已超过授予期限（{deadline.Iso()}）。", $"{day.Iso()} is after the grant deadline ({deadline.Iso()})."));

    public static Problem NoGrantConditions =>
        new("no-grant-conditions", new("本计划的授予期限自股东会通过之日起算。", "This plan counts from the shareholders' meeting."));

    public static Problem AlreadyRecorded =>
        new("already-recorded", new("已登记过。如有误，请冲销该记录。", "This is already recorded. If it is wrong, reverse the entry."));
}
