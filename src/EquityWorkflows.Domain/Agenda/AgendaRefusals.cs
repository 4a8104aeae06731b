namespace EquityWorkflows.Domain;

internal static class AgendaRefusals
{
    public static Problem CannotPutOff =>
        new("not-found", new("您的待办中没有这项可以推迟的事项。失效预警和审批不能推迟。", "You have no such work to put off. Warnings and votes cannot be."));

    public static Problem InvalidPostponement(DateOnly last) =>
        new("invalid-postponement", new($"只能推迟到今日之后、不晚于 {last.Iso()} 的日期。", $"Choose a day after today, and no later than {last.Iso()}."));
}
