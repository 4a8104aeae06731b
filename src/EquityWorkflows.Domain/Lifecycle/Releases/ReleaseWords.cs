namespace EquityWorkflows.Domain;

internal static class ReleaseWords
{
    public static Text BoardsApproval => new("董事会审议日", "the board's approval");

    public static Text TheRelease => new("办理结果", ": the release");
}
