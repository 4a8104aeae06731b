namespace EquityWorkflows.Domain;

internal static class EndingRefusals
{
    public static Problem NothingToDecide => new("nothing-to-decide", new("本计划没有待决定的公司异动。", "No incident awaits a decision under this plan."));

    public static Problem ThreeMonthBar(DateOnly? until) =>
        new(
            "three-month-bar",
            new(
                $"前一计划终止未满 3 个月，{until?.Iso()} 起方可审议新计划。",
                $"An earlier plan ended less than 3 months ago. A new one can be taken up from {until?.Iso()}."
            )
        );

    public static Problem PlanComplete => new("plan-complete", new("本计划已实施完毕，无需终止。", "This plan is complete; there is nothing to terminate."));

    public static Problem OthersResponsible =>
        new(
            "already-recorded",
            new(
                "该异动已登记，责任人不同。请先冲销该记录，再连同全部责任人重新登记。",
                "This incident is recorded without these people as responsible. Reverse that entry, and record it with all of them."
            )
        );
}
