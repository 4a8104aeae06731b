namespace EquityWorkflows.Domain;

internal static class TimetableRefusals
{
    public static Problem InvalidLeadTime(int least, int most) =>
        new("invalid-lead-time", new($"须在 {least} 至 {most} 天之间。", $"This must be between {least} and {most} days."));

    public static Problem PaidAtGrant => new("nothing-owed", new("第一类限制性股票在授予时缴款。", "Type 1 stock is paid for at its grant."));

    public static Problem AfterTheWindow(DateOnly day, DateOnly closes) =>
        new("outside-window", new($"{day.Iso()} 晚于本期窗口的最后一天（{closes.Iso()}）。", $"{day.Iso()} is after the window closes on {closes.Iso()}."));
}
