namespace EquityWorkflows.Domain;

internal static class SafeguardRefusals
{
    public static Problem NotWaiting(string change) =>
        new("change-not-waiting", new($"没有等待复核的变更“{change}”，它可能已被处理。", $"No change \"{change}\" is waiting. It may have been decided."));

    public static Problem NeedsAnother =>
        new(
            "needs-second-person",
            new("该变更须由提出人以外、被请求复核的人确认。", "This must be confirmed by one of those who were asked, and not by whoever made it.")
        );

    public static Problem AskerHasGone =>
        new(
            "change-overtaken",
            new("提出该变更的人已无权这样做。请驳回后重新提出。", "Whoever asked for this may no longer do so. Decline it, and ask again.")
        );

    public static Problem Overtaken =>
        new(
            "change-overtaken",
            new("提出之后情况已有变化，其效果与所述不同。请驳回，需要时重新提出。", "It would no longer do what it says. Decline it, and ask again.")
        );
}
