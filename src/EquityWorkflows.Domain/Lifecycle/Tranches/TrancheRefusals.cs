namespace EquityWorkflows.Domain;

internal static class TrancheRefusals
{
    public static Problem BoardMayNotCancel =>
        new("board-may-not-cancel", new("本计划未授权董事会取消期次。", "This plan does not let the board cancel tranches."));

    public static Problem AlreadyDecided(DateOnly? decidedOn) =>
        new("already-decided", new($"本期已于 {decidedOn?.Iso()} 审议。", $"This tranche was decided on {decidedOn?.Iso()}."));

    public static Problem NothingToDecide => new("nothing-to-decide", new("本期没有待考核的权益。", "Nothing is left to decide in this tranche."));

    public static Problem NoRulingNeeded =>
        new(
            "no-ruling-needed",
            new(
                "只有业绩齐备而计划仍无法判断时，才由董事会认定比例。",
                "The board rules on the ratio only where all the results are in and the plan still cannot decide."
            )
        );

    public static Problem RulingOutOfRange(string least, string most) =>
        new(
            "invalid-ratio",
            new($"按已能判断的条件，比例须在 {least} 与 {most} 之间。", $"The conditions that can be decided leave a ratio between {least} and {most}.")
        );

    public static Problem PublishedOutOfRange =>
        new("invalid-quantity", new("须在 0 与此人本期的计划数量之间。", "This must lie between 0 and the person's planned shares in this tranche."));

    public static Problem Undecided(Text lack) => new("undecided", lack);
}
