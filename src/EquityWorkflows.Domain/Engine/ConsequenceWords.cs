namespace EquityWorkflows.Domain;

internal static class ConsequenceWords
{
    public static Text IsFlagged => new("将如实登记，并列入董秘办的待办。", " It is recorded as it happened, and goes on the operators' agenda.");

    public static Text PlanEnds(string plan, DateOnly day, EndReason reason, DateOnly? barEnds) =>
        new Text($"{plan}将自 {day.Iso()} 起终止：{reason.Name().Zh}。", $"{plan} ends, as of {day.Iso()}: {reason.Name().En}.")
        + (barEnds is { } free ? new($"{free.Iso()} 之前不得审议新计划。", $" No new plan can be taken up before {free.Iso()}.") : Text.Plain(""));

    public static Text SharesLapse(string plan, Text shares) =>
        new($"{plan}将有 {shares.Zh}失效（作废、注销或回购）。", $"{shares.En} under {plan} are lost: they lapse, are cancelled or are bought back.");

    public static Text VotesVoid(Text title, int votes) =>
        votes == 0
            ? new(
                $"正在进行的审批“{title.Zh}”将作废，已发出的链接不能再表决。",
                $"The open request \"{title.En}\" becomes void, and its links can no longer vote."
            )
            : new(
                $"审批“{title.Zh}”已投出的 {votes} 票将作废，须重新表决。",
                $"Votes already cast on \"{title.En}\" become void ({votes}), and must be cast again."
            );

    public static Text ReportDateUnknown(Text reports, DateOnly day) =>
        new(
            $"{reports.Zh}的披露日尚未登记，无法判断 {day.Iso()} 是否处于敏感期。请先由董秘办登记或核实。",
            $"No date is on record for {reports.En}, so {day.Iso()} may fall in a blackout. Have the board secretary's office record or check it first."
        );

    public static Text OnTheDay(DateOnly day) => new($"到 {day.Iso()}，", $"On {day.Iso()}, ");

    public static Text CompanyCloses =>
        new(
            "所有成员和激励对象将立即无法访问，全部提醒随之停止，管理员随后可以永久删除。请先导出。",
            "Every member and participant loses access at once, all reminders stop, and the administrator can then delete it for good. Export it first."
        );

    public static Text AddressesWait =>
        new(
            "以下邮箱须经董秘办确认才生效（本人的须由另一人确认）：",
            "These addresses take effect once an operator confirms them, and nobody confirms their own: "
        );

    public static Text AwardsMove => new("以下人员的权益随即改由另一邮箱查看和处置：", "These people's awards pass to another address at once: ");

    public static Text Address(Text who, AddressChange change) =>
        new($"{who.Zh} {change.Was ?? "无"} → {change.Now ?? "无"}。", $"{who.En} {change.Was ?? "none"} → {change.Now ?? "none"}.");

    public static Text ChangeWaits(IReadOnlyList<string> names) =>
        new($"该变更须经第二人确认才生效：{string.Join("或", names)}。", $"This takes effect once a second person confirms it: {string.Join(" or ", names)}.");

    public static Text AlreadySomebodys(string address, Text whose, Text person) =>
        new(
            $"{address} 是 {whose.Zh} 的邮箱，确认后将可以查看和处置 {person.Zh} 的权益。",
            $"{address} belongs to {whose.En}, who will then see and act on the awards of {person.En}."
        );
}
