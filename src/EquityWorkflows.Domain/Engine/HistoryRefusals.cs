namespace EquityWorkflows.Domain;

internal static class HistoryRefusals
{
    public static Problem EmptyHistory => new("empty-history", new("没有任何步骤。", "There are no steps."));

    public static Problem FutureDate => new("future-date", new("历史中不能有未来的日期。", "A history holds no day that is still to come."));

    public static Problem NotHistory => new("not-history", new("该操作不能作为历史录入。", "This command cannot be part of a history."));

    public static Problem LapseInHistory(Text lapse) => new("lapse-in-history", lapse + HistoryWords.AddOrAccept);
}
