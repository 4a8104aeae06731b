namespace EquityWorkflows.Domain;

internal static class RepurchaseAgendaWords
{
    public static Text ResolveRepurchase => new("董事会审议回购注销", "The board resolves on a repurchase");

    public static Text SharesWaiting(string shares) => new($"{shares} 股待回购。", $"{shares} shares are waiting.");

    public static Text BreachesCompanyLaw => new("违反《公司法》的减资程序。", "The Company Law's procedure for reducing capital is breached.");

    public static Text RecordMeeting => new("登记股东会的召开日期", "record the day of the shareholders' meeting");

    public static Text DaysRunFromTheVote =>
        new("通知债权人的 10 日自股东会之日起算，无法及时提醒。", "The 10 days to tell creditors run from that meeting, and cannot be watched.");

    public static Text FromTheEarliestVote =>
        new("股东会日期尚未登记，暂按最早可能的日期推算。", "The day of the vote is not on record, so this assumes the earliest.");
}
