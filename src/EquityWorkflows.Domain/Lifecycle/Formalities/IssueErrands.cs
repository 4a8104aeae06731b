namespace EquityWorkflows.Domain;

/// <summary>What the registrar wants to see before it acts. Once it has acted, they are known to have been done.</summary>
internal static class IssueErrands
{
    public static IEnumerable<Errand> Of(Company company, Plan plan, DateOnly today) =>
        [
            .. plan
                .Grants.Where(grant => grant.VoidOn is null)
                .SelectMany(grant => OfGrant(company, plan, grant).Concat(grant.Tranches.SelectMany(t => OfTranche(company, plan, grant, t)))),
            .. plan.Repurchases.SelectMany(repurchase => OfRepurchase(company, plan, repurchase)),
        ];

    private static IEnumerable<Errand> OfGrant(Company company, Plan plan, Grant grant)
    {
        if (grant is { Instrument: Instrument.Type1, RegisteredOn: null } && grant.Holdings.WithABalance().Any())
        {
            var isPaid = grant.Holdings.All(holding => grant.Owed(holding) <= 0);
            var check = Errand.Of(
                plan,
                Formality.CapitalCheck,
                FormalityIds.Money(plan, grant.Id),
                plan.NameOf(grant),
                FormalityWords.CapitalCheckRule,
                isPaid ? null : grant.PayBy,
                null
            );
            yield return GrantWindow.Binds(grant.Part, grant.Round)
                ? check with
                {
                    Step = (GrantTimetables.KeyOf(grant.Part), Leg.CapitalCheck),
                }
                : check with
                {
                    Due = BeforeItsOwnTarget(company, grant),
                };
        }
    }

    private static DateOnly BeforeItsOwnTarget(Company company, Grant grant)
    {
        var (calendar, lead) = (company.Calendar, company.LeadTimes);
        var day = calendar.TradingDaysBefore(calendar.TradingDayOnOrBefore(GrantWindow.OwnTarget(grant)), lead.Exchange + lead.Registrar);
        return ChinaTime.Later(day, grant.PayBy ?? grant.On);
    }

    /// <summary>One for each batch.</summary>
    private static IEnumerable<Errand> OfTranche(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        if (grant.Position(tranche: tranche.Id).Cleared == 0)
        {
            yield break;
        }

        Errand Item(Formality kind, string subject, Text rule, Leg leg) =>
            Errand.Of(plan, kind, subject, plan.NameOf(grant, tranche), rule, null, null) with
            {
                Step = (TrancheFigures.SubjectOf(grant.Id, tranche.Id), leg),
                Unconfirmed = grant.Instrument != Instrument.Option,
                Papers = kind == Formality.UnlockNotice ? tranche.Approval : null,
            };
        var isByBroker = grant.Instrument == Instrument.Option && plan.Traits.SelfExercise;
        if (grant.Instrument == Instrument.Type1)
        {
            var from = plan.Window(grant, tranche, company.Calendar) is { } window
                ? company.Calendar.TradingDaysBefore(window.Opens, company.LeadTimes.Registrar)
                : (DateOnly?)null;
            yield return Item(Formality.UnlockNotice, FormalityIds.NextBatch(plan, grant, tranche), FormalityWords.UnlockNoticeRule, Leg.UnlockNotice) with
            {
                From = from,
            };
        }
        else if (!isByBroker && grant.Holdings.WithABalance().Any(holding => grant.Ready(holding, tranche.Id) > 0))
        {
            yield return Item(Formality.CapitalCheck, FormalityIds.Money(plan, grant.Id, tranche.Id), FormalityWords.CapitalCheckRule, Leg.CapitalCheck);
        }
    }

    private static IEnumerable<Errand> OfRepurchase(Company company, Plan plan, Repurchase repurchase)
    {
        if (repurchase.DoneOn(RepurchaseStep.Paid) is not null && repurchase.Remaining().Contains(RepurchaseStep.Cancelled))
        {
            var (title, due) = (company.Approval(repurchase.Id).Title(company), repurchase.Due(RepurchaseStep.Cancelled));
            yield return Errand.Of(plan, Formality.CapitalCheck, repurchase.Id, title, FormalityWords.ReductionCheckRule, null, due) with
            {
                Unconfirmed = true,
            };
        }
    }
}
