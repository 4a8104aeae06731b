namespace EquityWorkflows.Domain;

/// <summary>Adjustments, leavers, incidents and repurchases. Where the law sets no date, the due date is the product's own target.</summary>
internal static class ChangeAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. Adjustments.Pending(a.Company, a.Plan).Select(action => Adjust(a, action)),
            .. a.Plan.AwaitingCommittee.Select(id => DecideLeaver(a, id, a.Company.Departures[id].Departure)),
            .. a.Plan.OpenIncidents.Select(incident => DecideIncident(a, incident)),
            .. ResolveRepurchase(a).Concat(RepurchaseSteps(a)).Select(o => o with { Clause = a.Plan.Terms.Clause("repurchase") }),
        ];

    private static Obligation DecideLeaver(PlanAgenda a, string id, Departure departure) =>
        a.Item($"departure:{id}", ChangeAgendaWords.DecideLeaver, Role.Operator, null, departure.On.AddDays(30)) with
        {
            Detail = a.Company.Who(departure.Person) + Text.Plain(" · ") + departure.Reason.Name(),
            Clause = a.Plan.Terms.RuleFor(departure.Reason).Clause,
            IfMissed = ChangeAgendaWords.WaitsForCommittee,
            Act = a.Act<DecideDeparture>(("person", departure.Person)),
        };

    private static Obligation DecideIncident(PlanAgenda a, Incident incident) =>
        a.Item($"incident:{incident.Kind.Code()}:{incident.On.Iso()}", ChangeAgendaWords.DecideIncident, Role.Operator, null, incident.On.AddDays(30)) with
        {
            Detail = incident.Kind.Name(),
            Clause = a.Plan.RuleFor(incident.Kind).Clause,
            Act = a.Act<DecideIncident>(),
        };

    // Boards usually adjust at the meeting that decides the next tranche.
    private static Obligation Adjust(PlanAgenda a, CorporateAction action)
    {
        var next = a
            .Plan.Grants.SelectMany(g => g.Tranches.Select(t => a.Plan.Window(g, t, a.Company.Calendar)?.Opens))
            .Where(day => day > action.ExDate)
            .Min();
        var due = ChinaTime.Later(next ?? action.ExDate, action.ExDate.AddDays(30));
        var what = ChangeAgendaWords.ApproveAdjustment(action.ExDate);
        return a.Proposing(
            AdjustmentFigures.SubjectOf(action.ExDate),
            a.Item($"adjust:{action.ExDate.Iso()}", what, Role.Operator, action.ExDate, due) with
            {
                Detail = action.Describe(),
                Clause = a.Plan.Terms.Clause("adjustments"),
                IfMissed = ChangeAgendaWords.WaitsForAdjustment,
                Act = a.Act<ProposeAdjustment>(("exDate", action.ExDate.Iso())),
            }
        );
    }

    private static IEnumerable<Obligation> ResolveRepurchase(PlanAgenda a)
    {
        var holdings = a.Plan.Grants.Where(grant => grant.Position().Repurchasing > 0).SelectMany(grant => grant.Holdings);
        var waiting = holdings.SelectMany(holding => holding.Forfeits).Where(forfeit => forfeit.Repurchase is null).ToList();
        if (waiting.Count == 0)
        {
            return [];
        }

        var work = a.Item("repurchase", ChangeAgendaWords.ResolveRepurchase, Role.Operator, null, waiting.Min(f => f.Stamp.On).AddDays(90)) with
        {
            Detail = ChangeAgendaWords.SharesWaiting(Show.Count(waiting.Sum(f => f.Shares))),
            Act = a.Act<ProposeRepurchase>(),
        };
        return [a.Proposing(RepurchaseFigures.TheSubject, work)];
    }

    private static IEnumerable<Obligation> RepurchaseSteps(PlanAgenda a)
    {
        foreach (var (repurchase, step) in a.Plan.Repurchases.SelectMany(r => r.Remaining().Where(s => r.From(s) is not null).Select(s => (r, s))))
        {
            var what = a.Company.Approval(repurchase.Id).Title(a.Company) + Text.Colon + step.Name();
            var owner = step == RepurchaseStep.Paid ? Role.Finance : Role.Operator;
            yield return a.Item($"repurchase:{repurchase.Id}:{step.Code()}", what, owner, repurchase.From(step), repurchase.Due(step)) with
            {
                Provisional = false,
                IfMissed = step is RepurchaseStep.CreditorsTold or RepurchaseStep.Announced ? ChangeAgendaWords.BreachesCompanyLaw : null,
                Act = a.Act<RecordRepurchaseStep>(("repurchase", repurchase.Id), ("step", step.Code())),
            };
        }
    }
}
