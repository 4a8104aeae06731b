namespace EquityWorkflows.Domain;

internal static class AssessmentRefusals
{
    public static Problem NothingToTell(int year) => new("no-ratings", new($"尚未登记 {year} 年的考核结果。", $"No ratings are recorded for {year}."));

    public static Problem NoAppeals => new("no-appeals", new("本计划未规定申诉程序。", "This plan has no appeals."));

    public static Problem AlreadyAppealed => new("already-appealed", new("该年度已申诉过。", "There is already an appeal for this year."));

    public static Problem NotTold => new("not-told", new("考核结果尚未告知。", "The rating has not been told yet."));

    public static Problem AppealTooLate(DateOnly lastDay) =>
        new("appeal-too-late", new($"申诉期已于 {lastDay.Iso()} 届满。", $"The time to appeal ended on {lastDay.Iso()}."));

    public static Problem AlreadyReviewed =>
        new("already-recorded", new("已复核。如有误，请冲销该记录。", "This is reviewed. If that is wrong, reverse the entry."));

    public static Problem YearNotAssessed(int year) =>
        new("year-not-assessed", new($"{year} 年不是本计划已结束的考核年度。", $"{year} is not a year that this plan assesses and that is over."));

    public static Problem PeopleNotAssessed => new("not-assessed", new("本计划没有个人层面考核。", "This plan has no personal condition."));

    public static Problem NoRatings => new("no-ratings", new("请填写考核结果。", "Give the ratings."));

    public static Problem YearNotOver => new("year-not-over", new("须为已结束的会计年度。", "This must be a financial year that is over."));

    public static Problem UnitsNotAssessed => new("not-assessed", new("本计划没有子公司或部门层面考核。", "This plan has no unit condition."));

    public static Problem InvalidRating(Text why) => new("invalid-rating", why);

    public static Problem InvalidUnitResult(Text why) => new("invalid-unit-result", why);

    public static Problem NoPeers(int year) => new("invalid-peers", new($"本计划对 {year} 年不与对标企业比较。", $"This plan compares {year} with no peers."));

    public static Problem NotAPeer => new("invalid-peers", new("不是该年度的对标企业。", "This is not a peer for that year."));

    public static Problem PeersUnchanged => new("invalid-peers", new("请填写剔除或新增的对标企业。", "Name a peer to drop, or a new one to add."));

    public static Problem TooFewPeers =>
        new(
            "peers-count",
            new("对标企业不得少于 3 家（《管理办法》第十一条），请同时增补。", "At least 3 peers must remain (管理办法 art. 11). Add others with it.")
        );

    public static Problem NotYesOrNo =>
        new("invalid-milestone", new("这是一项里程碑，请填写“是”（1）或“否”（0）。", "This is a milestone. Give yes (1) or no (0)."));
}
