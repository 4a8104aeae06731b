namespace EquityWorkflows.Domain;

/// <summary>Adjustments, leavers, incidents and repurchases. Where the law sets no date, the due date is the product's own target.</summary>
internal static class ChangeAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. Adjustments.Pending(a.Company, a.Plan).Select(action => Adjust(a, action)),
            .. a
                .Plan.AwaitingCommittee.Select(id => (Id: id, a.Company.Departures[id].Departure))
                .Select(d =>
                    a.Item($"departure:{d.Id}", ChangeAgendaWords.DecideLeaver, Role.Operator, null, d.Departure.On.AddDays(30)) with
                    {
                        Detail = a.Company.Who(d.Departure.Person) + Text.Plain(" · ") + d.Departure.Reason.Name(),
                        Clause = a.Plan.Terms.RuleFor(d.Departure.Reason).Clause,
                        IfMissed = ChangeAgendaWords.WaitsForCommittee,
                        Act = a.Act<DecideDeparture>(("person", d.Departure.Person)),
                    }
                ),
            .. a.Plan.OpenIncidents.Select(i =>
                a.Item($"incident:{i.Kind.Code()}:{i.On.Iso()}", ChangeAgendaWords.DecideIncident, Role.Operator, null, i.On.AddDays(30)) with
                {
                    Detail = i.Kind.Name(),
                    Clause = a.Plan.RuleFor(i.Kind).Clause,
                    Act = a.Act<DecideIncident>(),
                }
            ),
            .. Repurchases(a).Select(o => o with { Clause = a.Plan.Terms.Clause("repurchase") }),
        ];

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

    private static IEnumerable<Obligation> Repurchases(PlanAgenda a)
    {
        var waiting = a
            .Plan.Grants.Where(g => g.Position().Repurchasing > 0)
            .SelectMany(g => g.Holdings)
            .SelectMany(h => h.Forfeits)
            .Where(f => f.Repurchase is null)
            .ToList();
        if (waiting.Count > 0)
        {
            var shares = Show.Count(waiting.Sum(f => f.Shares));
            yield return a.Proposing(
                RepurchaseFigures.TheSubject,
                a.Item("repurchase", ChangeAgendaWords.ResolveRepurchase, Role.Operator, null, waiting.Min(f => f.Stamp.On).AddDays(90)) with
                {
                    Detail = ChangeAgendaWords.SharesWaiting(shares),
                    Act = a.Act<ProposeRepurchase>(),
                }
            );
        }

        foreach (var (repurchase, step) in a.Plan.Repurchases.SelectMany(r => r.Remaining().Where(s => r.From(s) is not null).Select(s => (r, s))))
        {
            var what = a.Company.Approval(repurchase.Id).Title(a.Company) + Text.Colon + step.Name();
            yield return a.Item(
                $"repurchase:{repurchase.Id}:{step.Code()}",
                what,
                step == RepurchaseStep.Paid ? Role.Finance : Role.Operator,
                repurchase.From(step),
                repurchase.Due(step)
            ) with
            {
                Provisional = false,
                IfMissed = step is RepurchaseStep.CreditorsTold or RepurchaseStep.Announced ? ChangeAgendaWords.BreachesCompanyLaw : null,
                Act = a.Act<RecordRepurchaseStep>(("repurchase", repurchase.Id), ("step", step.Code())),
            };
        }
    }
}
