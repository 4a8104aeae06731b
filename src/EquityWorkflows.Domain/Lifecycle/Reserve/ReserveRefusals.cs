namespace EquityWorkflows.Domain;

internal static class ReserveRefusals
{
    public static Problem Lapsed(DateOnly lastDay) =>
        new("reserve-lapsed", new($"预留权益须在 {lastDay.Iso()} 或之前授予。", $"The reserve had to be granted by {lastDay.Iso()}."));
}
