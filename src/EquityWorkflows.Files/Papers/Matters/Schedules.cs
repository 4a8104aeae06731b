using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

internal static class Schedules
{
    /// <summary>The tranches of each schedule that somebody follows.</summary>
    public static void Table(Manuscript paper, Plan plan, string part, Instrument instrument, IEnumerable<int> followed)
    {
        var verb = instrument.Release().Zh;
        var rows =
            from schedule in followed.Distinct().Order().Select(index => plan.SchedulesOf(part)[index])
            from tranche in schedule.Tranches.Index()
            select new[]
            {
                GridCell.Of(Period(schedule, tranche.Index, instrument)),
                GridCell.Of($"{WindowWords.Of(plan.Terms, [instrument], schedule, tranche.Item)}"),
                GridCell.Of($"{tranche.Item.Year}年"),
                GridCell.Of($"{Show.Percent(tranche.Item.Share)}") with
                {
                    IsFigure = true,
                },
            };
        paper.Table([$"{verb}安排", $"{verb}期间", "考核年度", $"{verb}比例"], rows);
    }
}
