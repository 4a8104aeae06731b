namespace EquityWorkflows.Domain;

internal static class SecurityWords
{
    public static Text YourAddressMayChange => new("有人申请变更您的登记邮箱", "Someone asked to change your address");

    public static Text YourAddressChanged => new("您的登记邮箱已变更", "Your address has been changed");

    public static Text ChangeWaits =>
        new(
            "登记在本邮箱下的股权激励被申请改到别处。董秘办确认之前，本邮箱继续有效。",
            "An award that is held at this address is to move from it. This address goes on working until an operator confirms that."
        );

    public static Text ChangeMade =>
        new(
            "本邮箱已不再是一位激励对象的登记邮箱，不能再查看其股权激励。",
            "This is no longer the address of a participant who had it, and it no longer opens their awards."
        );

    public static Text MemberMoved => new("您的成员身份已改到另一个邮箱。", "Your place as a member has moved to another address.");

    public static Text PleaseConfirm => new("请复核一项变更", "A change needs you as its second person");

    public static Text OperatorAppointed => new("管理员指定了新的董秘办成员", "The administrator has appointed an operator");

    public static Text CompanyClosed => new("公司的工作台已关闭", "The company has been closed");

    public static Text AskedBy(string name, Text command) =>
        new($"{name} 提出：{command.Zh}。您确认之前不会生效。", $"{name} asks: {command.En}. It takes no effect until it is confirmed.");

    public static Text Appointed(OperatorAppointed appointed) =>
        new(
            $"{appointed.Name}（{appointed.Email}）现可查看和办理本公司的全部事项。理由：{appointed.Reason}",
            $"{appointed.Name} ({appointed.Email}) can now see and do everything in the company. The reason: {appointed.Reason}"
        );

    public static Text Closed(string reason) =>
        new(
            $"所有人均已无法访问，提醒已经停止。管理员删除之前，仍可请其恢复。理由：{reason}",
            $"Nobody has access, and reminders have stopped. The administrator can reopen it until they delete it. The reason: {reason}"
        );

    public static Text OldOnesHold => new("确认之前，新邮箱不能登录，也收不到邮件。", "Until then the new address opens nothing and gets no mail.");

    public static Text People(int count) => new($"{count} 人", count == 1 ? "1 person" : $"{count} people");

    public static Text CheckNamesake => new("核实与激励对象同名的审批人", "Check an approver who has a participant's name");
}
