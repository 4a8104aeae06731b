namespace EquityWorkflows.Domain;

public enum PlanStatus
{
    [Named("草案", "Draft")]
    Draft,

    [Named("实施中", "Live")]
    Live,

    [Named("已终止", "Ended early")]
    Ended,

    [Named("已实施完毕", "Complete")]
    Complete,
}
