namespace EquityWorkflows.Domain;

internal static class ApprovalRefusals
{
    public const string DiffersFromPublishedCode = "differs-from-published";
    public static Problem InvalidLinkDays =>
        new("invalid-link-days", new("审批链接的有效期须为 1 至 60 个工作日。", "Links must stay open for 1 to 60 working days."));

    public static Problem InvalidStage =>
        new(
            "invalid-stage",
            new(
                "每一级须至少有一名审批人，通过人数须在 1 与该级人数之间。",
                "Each stage needs an approver, and a quorum between 1 and its number of approvers."
            )
        );

    public static Problem NotAnApprover =>
        new("not-an-approver", new("请先将其添加为“审批人”角色的成员。", "Add this person as a member with the approver role first."));

    public static Problem AlreadyVoted => new("already-voted", new("您已表决，不能更改。", "You have voted, and a vote cannot be changed."));

    public static Problem ApprovalClosed(ApprovalStatus status) =>
        new("approval-closed", new($"该审批已结束（{status.Name().Zh}）。", $"This request is closed ({status.Name().En})."));

    public static Problem FiguresChanged => new("figures-changed", new("数据已变化，请重新打开页面。", "The figures have changed. Open the page again."));

    public static Problem MustAbstain =>
        new("must-abstain", new("您是本计划的激励对象或其关联方，须回避表决。", "You take part in this plan, so you abstain."));

    public static Problem NotYourTurn => new("not-your-turn", new("该审批当前不需要您表决。", "This request is not waiting on you."));

    public static Problem ReasonNeeded => new("reason-needed", new("驳回须填写理由。", "A rejection needs a reason."));

    public static Problem AlreadyApproved =>
        new("approval-closed", new("该审批已通过。如有误，请冲销该记录。", "This is approved. If it is wrong, reverse the entry."));

    public static Problem NoApprovers(ApprovalStep step) =>
        new(
            "no-approvers",
            new(
                $"尚未设置“{step.Name().Zh}”的审批人。请先设置，或登记会议决议。",
                $"No approvers are set for this step ({step.Name().En}). Set them, or record the meeting's resolution."
            )
        );

    public static Problem NoQuorum(List<string> abstaining) =>
        new(
            "no-quorum",
            new(
                $"{string.Join('、', abstaining)} 系激励对象须回避，其余审批人不足法定人数。请增加审批人，或提交股东会后登记决议。",
                $"{string.Join(", ", abstaining)} must abstain as participants, which leaves no quorum. Add approvers, or go to the shareholders and record their resolution."
            )
        );

    public static Problem DateHasPassed(DateOnly? lastDay) =>
        new(
            "date-has-passed",
            new(
                $"审批不能晚于 {lastDay?.Iso()}。请改用之后的日期，或登记当时通过的决议。",
                $"This cannot be approved after {lastDay?.Iso()}. Choose a later date, or record the resolution passed at the time."
            )
        );

    public static Problem InvalidPrice => new("invalid-price", new("已公告的价格须大于 0。", "A published price must be above 0."));

    public static Problem DiffersFromPublished(Text difference) => new(DiffersFromPublishedCode, difference + ApprovalWords.CorrectOrGiveReason);

    public static Problem ApprovesAndAbstains =>
        new("invalid-field", new("不能既同意又弃权。", "A vote cannot both approve and abstain."), Text.Plain("abstain"));

    public static Problem NoQuorumWithoutProposer =>
        new(
            "no-quorum",
            new(
                "提请人不参加表决，其余审批人不足法定人数。请由他人提请，或增加审批人。",
                "Whoever proposes does not vote, which leaves no quorum. Have someone else propose, or add approvers."
            )
        );

    public static Problem OwnProposal => new("must-abstain", new("该事项由您提请，您不参加表决。", "You proposed this, so you do not vote on it."));

    public static Problem AddressWaits =>
        new(
            "address-waits",
            new(
                "您的邮箱被填给了本计划的一位激励对象，尚待董秘办确认或驳回。在此之前您不能表决。",
                "Your address was given for someone in this plan. You cannot vote until an operator has confirmed or declined that."
            )
        );
}
