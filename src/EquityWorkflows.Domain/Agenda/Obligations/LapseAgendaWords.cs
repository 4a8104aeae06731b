namespace EquityWorkflows.Domain;

internal static class LapseAgendaWords
{
    public static Text NotPaidFor => new("尚未缴款的部分", ", not yet paid for");

    public static Text AtStake(Text shares) => new($"：{shares.Zh}如不及时办理将失效", $": {shares.En} will be lost unless you act");

    public static Text Beforehand(Leg leg, DateOnly by) => new($"{leg.Name().Zh}不晚于 {by.Iso()}。", $"{leg.Name().En} by {by.Iso()}.");

    public static Text Unreachable(int people) =>
        new($"{people} 人没有邮箱或邮件被退回，请另行通知。", $"Mail cannot reach {people} of the holders. Tell them another way.");

    public static Text NameUnreachable(Text names, int more) =>
        more > 0
            ? new($"无法通知：{names.Zh}，另有 {more} 人。", $"Cannot be reached: {names.En}, and {more} more.")
            : new($"无法通知：{names.Zh}。", $"Cannot be reached: {names.En}.");

    public static Text OfLeavers => new("即将异动人员已获批准、尚未办理的权益", "Approved shares of people who are to leave");

    public static Text TellTheLeavers =>
        new(
            "须在异动生效前办理完毕。系统不会通知本人，请自行告知。",
            "They must be released before the leaving takes effect. The holders are not mailed, so tell them yourself."
        );
}
