namespace EquityWorkflows.Domain;

internal static class NoticeWords
{
    public static Text ApprovalNeeded => new("请审批：", "Your approval is needed: ");

    /// <summary>For a digest whose items have changed while it waited. It may have been shortened too, so its lines are no count of the work.</summary>
    public static Text UncountedDigest => new("股权激励提醒", "Equity plans: reminders");

    public static Text SignInToSee => new("有一项事项需要登录查看", "An item needs your attention; sign in to see it");

    public static Text DigestOf(int count) => new($"股权激励提醒：{count} 项", $"Equity plans: {count} {(count == 1 ? "item" : "items")}");

    public static Text OfWhichOverdue(int overdue) => new($"，其中 {overdue} 项已逾期", $", {overdue} overdue");

    public static Text AndMore(int rest) => new($"另有 {rest} 项，请登录查看", $"And {rest} more; sign in to see them");

    public static Text AppealReviewed(int year) => new($"您对 {year} 年度考核结果的申诉已复核", $"Your appeal for {year} has been reviewed");

    public static Text RatingReady(int year) => new($"您 {year} 年度的考核结果已可查看", $"Your rating for {year} is ready");

    public static Text MayAppeal => new("如有异议，可提出申诉", "You may appeal against it");

    public static Text Welcome => new("您已可使用股权激励工作台", "You have access to the equity plans");

    public static Text AboutToLapse => new("权益面临失效｜", "Shares are at risk. ");

    public static Text PleasePay => new("请缴款｜", "Please pay. ");

    public static Text IfMissed => new("逾期后果：", "If missed: ");

    public static Text Unconfirmed => new("此项规则未经核对原文，请向律师确认。", "This rule is unconfirmed; ask counsel.");

    public static Text VoteAgain =>
        new(
            "数据或审批人已变化，您此前的表决已作废，请重新表决。",
            "The figures or the approvers have changed, so your earlier vote is void. Please vote again."
        );

    public static Text Granted => new("董事会已通过向您授予股权激励的议案", "The board has approved a grant to you");

    public static Text ReadYourAgreement => new("：请阅读并确认授予协议", ": read your agreement, and accept it");
}
