namespace EquityWorkflows.Domain;

/// <summary>From a tranche's opening to its release.</summary>
internal static class TrancheAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. a.Plan.Grants.SelectMany(grant => DividendsToPayOut(a, grant)),
            .. a.Plan.Grants.SelectMany(g => g.Tranches.Where(t => t.ClosedOn is null).SelectMany(t => Of(a, g, t))),
            .. a.Plan.Grants.SelectMany(g => Balances(a, g)),
        ];

    private static IEnumerable<Obligation> Balances(PlanAgenda a, Grant grant)
    {
        Obligation Item<T>(string key, Text what)
            where T : Command =>
            a.Item($"{key}:{grant.Id}", a.Plan.NameOf(grant) + what, Role.Finance, null, null) with
            {
                Act = a.Act<T>(("grant", grant.Id)),
            };

        if (grant.Holdings.WithABalance().Any(h => grant.Owed(h) < 0))
        {
            yield return Item<RecordRefunds>("refund", TrancheAgendaWords.Refund);
        }

        // Shares were issued at a price that a later fact has raised.
        if (grant.Holdings.WithABalance().Sum(h => Math.Max(-h.Account.Credit, 0)) is > 0 and var yuan)
        {
            yield return Item<RecordPayments>("shortfall", TrancheAgendaWords.CollectShortfall) with
            {
                Detail = TrancheAgendaWords.Owed(yuan),
            };
        }
    }

    private static Text? WhyUndecided(TrancheEvaluation evaluation) =>
        evaluation switch
        {
            { IsDecided: true } => null,
            { Gate.CannotBeDecided: true } => TrancheAgendaWords.NeedsRuling,
            _ => TrancheAgendaWords.InputsMissing,
        };

    private static IEnumerable<Obligation> Of(PlanAgenda a, Grant grant, Tranche tranche)
    {
        var position = grant.Position(tranche: tranche.Id);
        if (a.Plan.Window(grant, tranche, a.Company.Calendar) is not { } window || position.Locked + position.Cleared == 0)
        {
            yield break;
        }

        var (name, terms, release, lost) = (
            a.Plan.NameOf(grant, tranche),
            a.Plan.TermsOf(grant, tranche),
            grant.Instrument.Release(),
            grant.Instrument.Forfeiture()
        );
        (string, string)[] fields = [("grant", grant.Id), ("tranche", tranche.Id)];
        HashSet<string> Holders(Func<Holding, bool> which) => [.. grant.Holdings.Where(which).Select(h => h.Person)];
        Obligation InWindow(string key, Text what, Role owner, DateOnly from) =>
            a.Item($"{key}:{grant.Id}:{tranche.Id}", name + Text.Colon + what, owner, from, window.Closes) with
            {
                Clause = terms.Clause,
                IfMissed = TrancheAgendaWords.WhatIsLeftIs(lost),
            };

        yield return a.Date($"opens:{grant.Id}:{tranche.Id}", name + TrancheAgendaWords.WindowOpens, Role.Operator, window.Opens) with
        {
            Clause = terms.Clause,
        };
        if (position.Locked > 0)
        {
            var evaluation = TrancheEvaluation.Of(a.Company, a.Plan, grant, tranche, a.Today);
            var from = ChinaTime.Later(new(terms.Year + 1, 1, 1), evaluation.IsDecided ? grant.On : window.Opens);
            yield return a.Proposing(
                TrancheFigures.SubjectOf(grant.Id, tranche.Id),
                InWindow("decide", TrancheAgendaWords.BoardDecides, Role.Operator, from) with
                {
                    Act = a.Act<ProposeTranche>(fields),
                    Detail = a.Today.Year <= terms.Year ? null : WhyUndecided(evaluation),
                }
            );
        }

        if (position.Cleared == 0)
        {
            yield break;
        }

        var payers =
            grant.Instrument == Instrument.Type1
                ? []
                : Holders(h => (grant.Instrument == Instrument.Type2 ? h.Lot(tranche.Id).Cleared : h.Lot(tranche.Id).Requested) > 0 && grant.Owed(h) > 0);
        if (grant.Instrument != Instrument.Option || grant.Holdings.Any(h => h.Lot(tranche.Id).Requested > 0))
        {
            yield return InWindow("release", TrancheAgendaWords.RegisterRelease(release), Role.Operator, window.Opens) with
            {
                Act = a.Act<RecordRelease>(fields),
            };
        }

        if (payers.Count > 0)
        {
            yield return InWindow("pay", TrancheAgendaWords.Pay(release), Role.Participant, tranche.DecidedOn ?? window.Opens) with
            {
                Named = payers,
            };
            yield return InWindow("payments", TrancheAgendaWords.RecordPayments, Role.Finance, tranche.DecidedOn ?? window.Opens) with
            {
                Act = a.Act<RecordPayments>(("grant", grant.Id)),
                Detail = GrantAgendaWords.NotPaidInFull(payers.Count),
            };
        }

        if (grant.Instrument == Instrument.Option)
        {
            yield return InWindow("exercise", TrancheAgendaWords.Exercise, Role.Participant, window.Opens) with
            {
                Named = Holders(h => h.Lot(tranche.Id) is var lot && lot.Cleared > lot.Requested),
                Act = a.Act<RequestExercise>(fields),
            };
        }
    }

    /// <summary>No law sets the day, so it is never overdue.</summary>
    private static IEnumerable<Obligation> DividendsToPayOut(PlanAgenda a, Grant grant)
    {
        var unpaid = WithheldDividends.Unpaid(a.Plan, grant.Id);
        if (unpaid.Count > 0)
        {
            var total = unpaid.Sum(dividend => dividend.Amount - dividend.Paid);
            yield return a.Item($"dividends:{grant.Id}", a.Plan.NameOf(grant) + TrancheAgendaWords.PayOutDividends, Role.Finance, null, null) with
            {
                Detail = total < 0 ? TrancheAgendaWords.DividendsOverpaid(-total) : TrancheAgendaWords.DividendsDue(total),
                Act = a.Act<RecordDividendPayout>(("grant", grant.Id)),
            };
        }
    }
}
