namespace EquityWorkflows.Domain;

internal static class FormalityAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) => Formalities.Open(a.Company, a.Plan, a.Today).Select(errand => Of(a, errand));

    private static Obligation Of(PlanAgenda a, Errand errand)
    {
        var timetable = errand.Step is { } step ? a.Timetable(step.Timetable, step.Leg) : null;
        var work = a.Item($"task:{errand.Id}", errand.What, Role.Operator, errand.From, errand.Due ?? timetable?.LastUsableDay) with
        {
            Detail = errand.Rule,
            Unconfirmed = errand.Unconfirmed,
            Papers = errand.Papers,
            Act = Act.Of<CompleteTask>(("task", errand.Id)),
        };
        return timetable is null ? work : PlanAgenda.Timed(work, timetable, errand.Step!.Value.Leg);
    }
}
