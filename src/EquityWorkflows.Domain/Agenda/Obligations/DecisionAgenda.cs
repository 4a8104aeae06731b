namespace EquityWorkflows.Domain;

/// <summary>
/// What the board or the committee must decide after a distribution, a leaver or an incident. The due dates are the product's own targets.
/// </summary>
internal static class DecisionAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. Adjustments.Pending(a.Company, a.Plan).Select(action => Adjust(a, action)),
            .. a.Plan.AwaitingCommittee.Select(id => DecideLeaver(a, id, a.Company.Departures[id].Departure)),
            .. a.Plan.OpenIncidents.Select(incident => DecideIncident(a, incident)),
        ];

    private static Obligation DecideLeaver(PlanAgenda a, string id, Departure departure) =>
        a.Item($"departure:{id}", DecisionAgendaWords.DecideLeaver, Role.Operator, null, departure.On.AddDays(30)) with
        {
            ActBy = a.HoldUps.OfLeaver(departure),
            Detail = a.Company.Who(departure.Person) + Text.Plain(" · ") + departure.Reason.Name(),
            Clause = a.Plan.Terms.RuleFor(departure.Reason).Clause,
            IfMissed = DecisionAgendaWords.WaitsForCommittee,
            Act = a.Act<DecideDeparture>(("person", departure.Person), ("departure", id)),
        };

    private static Obligation DecideIncident(PlanAgenda a, Incident incident) =>
        a.Item($"incident:{incident.Kind.Code()}:{incident.On.Iso()}", DecisionAgendaWords.DecideIncident, Role.Operator, null, incident.On.AddDays(30)) with
        {
            Detail = incident.Kind.Name(),
            Clause = a.Plan.RuleFor(incident.Kind).Clause,
            Act = a.Act<DecideIncident>(("kind", incident.Kind.Code())),
        };

    // Boards usually adjust at the meeting that decides the next tranche.
    private static Obligation Adjust(PlanAgenda a, CorporateAction action)
    {
        var next = a
            .Plan.Grants.SelectMany(g => g.Tranches.Select(t => a.Plan.Window(g, t, a.Company.Calendar)?.Opens))
            .Where(day => day > action.ExDate)
            .Min();
        var due = ChinaTime.Later(next ?? action.ExDate, action.ExDate.AddDays(30));
        var what = DecisionAgendaWords.ApproveAdjustment(action.ExDate);
        return a.Proposing(
            AdjustmentFigures.SubjectOf(action.ExDate),
            a.Item($"adjust:{action.ExDate.Iso()}", what, Role.Operator, action.ExDate, due) with
            {
                ActBy = a.HoldUps.OfAdjustment(action.ExDate),
                Detail = action.Describe(),
                Clause = a.Plan.Terms.Clause("adjustments"),
                IfMissed = DecisionAgendaWords.WaitsForAdjustment,
                Act = a.Act<ProposeAdjustment>(("exDate", action.ExDate.Iso())),
            }
        );
    }
}
