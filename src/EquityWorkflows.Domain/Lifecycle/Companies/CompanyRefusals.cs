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

    public static Problem InvalidStockCode(string code) =>
        new(
            "invalid-stock-code",
            new(
                $"“{code}”不是 A 股的证券代码。请填写 6 位数字，保留开头的 0。",
                $"\"{code}\" is not the code of an A share. Give its 6 digits, with any leading zeros."
            )
        );

    public static Text Column(int number) => new($"第 {number} 列", $"column {number}");

    public static Problem TooManyColumns(int most) => new("invalid-column", new($"最多 {most} 列。", $"A list has at most {most} columns."));

    public static Problem NotInTheList(ListField field, ListKind list) =>
        new(
            "invalid-column",
            new($"{list.Name().Zh}没有“{field.Name().Zh}”这一项。", $"\"{field.Name().En}\" is not among the fields of \"{list.Name().En}\".")
        );

    public static Problem HeadingNeeded => new("invalid-column", new("固定内容或空列须填写列名。", "A fixed or empty column needs a heading."));

    public static Problem NotFixed => new("invalid-column", new("只有“固定内容或空列”可以填写内容。", "Only a fixed column takes words of its own."));

    public static Problem NotAMember(string email) => new("not-a-member", new($"{email} 不是本公司的成员。", $"{email} is not a member of this company."));

    public static Problem AlreadyAMember(string email) =>
        new("already-a-member", new($"{email} 已是另一位成员的邮箱。", $"{email} is already another member's address."));

    public static Problem NotItsName(string name) =>
        new("not-its-name", new($"请输入公司名称“{name}”以确认。", $"Type the company's name, \"{name}\", to confirm.")) { Field = "name" };

    public static Problem InterestIsStated =>
        new(
            "interest-is-stated",
            new(
                "该激励对象使用这位成员的邮箱，或登记在其成员信息中。请改为修改邮箱或成员信息。",
                "That participant has this member's address, or is named on their entry. Change that instead."
            )
        );
}
