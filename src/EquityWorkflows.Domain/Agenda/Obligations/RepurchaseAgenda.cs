namespace EquityWorkflows.Domain;

/// <summary>From forfeited type 1 stock to its cancellation. The 90 days for the board are the product's own target.</summary>
internal static class RepurchaseAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        ResolveRepurchase(a).Concat(RepurchaseSteps(a)).Select(o => o with { Clause = a.Plan.Terms.Clause("repurchase") });

    private static IEnumerable<Obligation> ResolveRepurchase(PlanAgenda a)
    {
        var holdings = a.Plan.Grants.Where(grant => grant.Position().Repurchasing > 0).SelectMany(grant => grant.Holdings);
        var waiting = holdings.SelectMany(holding => holding.Forfeits).Where(forfeit => forfeit.Repurchase is null).ToList();
        if (waiting.Count == 0)
        {
            return [];
        }

        var work = a.Item("repurchase", RepurchaseAgendaWords.ResolveRepurchase, Role.Operator, null, waiting.Min(f => f.Stamp.On).AddDays(90)) with
        {
            Detail = RepurchaseAgendaWords.SharesWaiting(Show.Count(waiting.Sum(f => f.Shares))),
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
                IfMissed = step is RepurchaseStep.CreditorsTold or RepurchaseStep.Announced ? RepurchaseAgendaWords.BreachesCompanyLaw : null,
                Act = a.Act<RecordRepurchaseStep>(("repurchase", repurchase.Id), ("step", step.Code())),
            };
        }
    }
}
