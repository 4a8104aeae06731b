namespace EquityWorkflows.Domain;

internal static class ApprovalWords
{
    public static Text Unallocated(long shares, CountUnit unit) => new($"（{shares:+#;-#} {unit.One.Zh}）", $" ({shares:+#;-#} shares)");

    public static Text NotApprovedBy(DateOnly lastDay) => new($"截至 {lastDay.Iso()} 未获通过。", $"It was not approved by {lastDay.Iso()}.");

    public static Text RejectedBy(string name, string? reason) => new($"{name} 驳回：{reason}", $"{name} rejected it: {reason}");

    public static Text Replaced => new("已由新的提请或决议取代。", "A new request or resolution replaced it.");

    public static Text AskedAgain => new("数据或审批人已变化，已重新提请审批。", "The figures or the approvers changed, so it was asked again.");

    public static Text BasisChanged => new("所依据的事项已变化。", "What it rested on has changed. ");

    public static Text Price => new("价格", "Price");

    public static Text Amount => new("金额", "Amount");

    public static Text Shares => new("数量", "Shares");

    public static Text CorrectOrGiveReason =>
        new("请更正输入，或填写理由以沿用已公告的数字。", " Correct the input, or give a reason to let the published figure stand.");

    public static Text PublishedStands(string reason) => new($"沿用已公告的数字，理由：{reason}", $" The published figure stands: {reason}");

    public static Text PublishedAndComputed(Text what, string stated, string computed, string difference) =>
        new(
            $"{what.Zh}：已公告 {stated}，计算得 {computed}，相差 {difference}。",
            $"{what.En}: published {stated}, computed {computed}, a difference of {difference}."
        );

    public static Text TooManyAbstained => new("有审批人弃权，同意的人数已无法达到要求。", "With those who abstained, too few are left to approve it.");

    public static Text TooFewUnrelated(int left) =>
        new(
            $"关联董事回避后，审批人中的无关联关系董事只有 {left} 人。出席的无关联关系董事不足三人的，应将该事项提交股东会审议（《公司法》第一百三十九条）。",
            $"With related directors abstaining, the approvers include only {left} unrelated. If fewer than three attend, the matter goes to the shareholders (Company Law, art. 139)."
        );

    public static Text Namesake(string approver, Text person) =>
        new(
            $"审批人 {approver} 可能就是激励对象 {person.Zh} 或其关联方：现用、曾用或名单上的姓名相同。如果是，须回避表决，请董秘办核实。",
            $"The approver {approver} may be the participant {person.En}, or related to them: they have or had the same name, here or on a list. If so, they must abstain; an operator should check."
        );

    public static Text AddressWaits(string approver) =>
        new(
            $"审批人 {approver} 的邮箱被填给了本计划的激励对象。董秘办确认或驳回之前，其不能表决。",
            $"The address of the approver {approver} was given for someone in this plan. They cannot vote until an operator has confirmed or declined it."
        );

    public static Text VotersChanged =>
        new(
            "人力资源的修改改变了须回避表决的人。请董秘办核对后重新提请。",
            "A change by HR altered who must abstain. An operator should check it, and propose again."
        );
}
