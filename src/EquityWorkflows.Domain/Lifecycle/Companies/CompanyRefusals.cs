namespace EquityWorkflows.Domain;

internal static class CompanyRefusals
{
    public static Problem CompanyExists(string id) => new("company-exists", new($"代号“{id}”已被使用。", $"The id \"{id}\" is taken."));

    public static Problem InvalidRoles =>
        new(
            "invalid-roles",
            new(
                "请至少选择一个角色。激励对象的权限来自名单，无需在此添加。",
                "Choose at least one role. Participants get their access from the roster, not from here."
            )
        );

    public static Problem LastOperator => new("last-operator", new("公司须至少保留一名董秘办成员。", "A company needs at least one operator."));

    public static Problem StillAnApprover(string email) =>
        new("still-an-approver", new($"{email} 仍在审批人名单中，请先修改审批设置。", $"{email} is still named as an approver. Change the approvers first."));

    public static Problem InvalidShareCapital => new("invalid-quantity", new("总股本须大于 0。", "The share capital must be above 0."));

    public static Problem NoHolidays => new("no-holidays", new("请列出该年度的休市日。", "List the year's holidays."));

    public static Problem WrongYear(int year) => new("wrong-year", new($"不在 {year} 年内。", $"This is not in {year}."));

    public static Problem NotAWeekend => new("not-a-weekend", new("调休上班日须为周六或周日。", "A make-up day is a Saturday or a Sunday."));
}
