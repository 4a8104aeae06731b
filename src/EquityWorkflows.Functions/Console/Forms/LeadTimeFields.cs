namespace EquityWorkflows.Functions;

internal static class LeadTimeFields
{
    /// <summary>Each under its field's name in <see cref="SetLeadTimes"/>.</summary>
    public static (string Field, int Days)[] Of(LeadTimes times) =>
        [
            ("boardNotice", times.BoardNotice),
            ("meetingNotice", times.MeetingNotice),
            ("payment", times.Payment),
            ("capitalCheck", times.CapitalCheck),
            ("exchange", times.Exchange),
            ("registrar", times.Registrar),
            ("unlockNotice", times.UnlockNotice),
            ("announcement", times.Announcement),
        ];
}
