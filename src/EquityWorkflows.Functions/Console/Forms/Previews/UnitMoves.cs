namespace EquityWorkflows.Functions;

/// <summary>A roster sets its people's units for the whole company, so one plan's list can change by whose results another plan assesses them.</summary>
internal static class UnitMoves
{
    private const int MostNamed = 10;

    public static IEnumerable<Text> Between(Company before, Company after) =>
        before.Plans.Values.Where(plan => plan is { Status: PlanStatus.Live, Terms.Ratings.Unit: not null }).SelectMany(plan => Of(plan, before, after));

    private static IEnumerable<Text> Of(Plan plan, Company before, Company after)
    {
        var schedules = plan.Pools.SelectMany(pool => plan.SchedulesOf(pool.Id));
        var assessed = schedules.SelectMany(schedule => schedule.Tranches).Select(tranche => tranche.Year).Distinct().Order().ToList();
        var moves = plan.People()
            .SelectMany(person =>
                assessed
                    .Select(year => (Person: person, Year: year, From: before.UnitIn(person, year), To: after.UnitIn(person, year)))
                    .Where(move => move.From is not null && move.From != move.To)
                    .Take(1)
            )
            .ToList();
        foreach (var (person, year, from, to) in moves.Take(MostNamed))
        {
            yield return after.Who(person)
                + new Text(
                    $" 的所属单位由 {from} 改为 {to}。{plan.Terms.Name}自 {year} 年度起按新单位考核。",
                    $" moves from {from} to {to}. {plan.Terms.Name} assesses them by the new unit from {year}."
                );
        }

        if (moves.Count - MostNamed is > 0 and var more)
        {
            yield return new(
                $"{plan.Terms.Name}另有 {Show.Count(more)} 人的所属单位改变。",
                $"{Show.Count(more)} more people of {plan.Terms.Name} change unit."
            );
        }
    }
}
