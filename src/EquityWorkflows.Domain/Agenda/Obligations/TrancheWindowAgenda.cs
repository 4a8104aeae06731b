namespace EquityWorkflows.Domain;

/// <summary>One tranche's work, from its opening to its release. All of it is due when the window closes.</summary>
internal sealed class TrancheWindowAgenda(PlanAgenda a, Grant grant, Tranche tranche, TrancheWindow window)
{
    private readonly Text name = a.Plan.NameOf(grant, tranche);
    private readonly TrancheTerms terms = a.Plan.TermsOf(grant, tranche);
    private readonly (string, string)[] fields = [("grant", grant.Id), ("tranche", tranche.Id)];

    public static IEnumerable<Obligation> Of(PlanAgenda a, Grant grant, Tranche tranche)
    {
        var position = grant.Position(tranche: tranche.Id);
        if (a.Plan.Window(grant, tranche, a.Company.Calendar) is not { } window || position.Locked + position.Cleared == 0)
        {
            return [];
        }

        var work = new TrancheWindowAgenda(a, grant, tranche, window);
        List<Obligation> obligations = [work.Opening()];
        if (position.Locked > 0)
        {
            obligations.Add(work.Decision());
        }

        if (position.Cleared != 0)
        {
            obligations.AddRange([.. work.Release(), .. work.Payment(), .. work.Exercise()]);
        }

        return obligations;
    }

    private static Text? WhyUndecided(TrancheEvaluation evaluation) =>
        evaluation switch
        {
            { IsDecided: true } => null,
            { Gate.CannotBeDecided: true } => TrancheAgendaWords.NeedsRuling,
            _ => TrancheAgendaWords.InputsMissing,
        };

    private Obligation Opening() =>
        a.Date($"opens:{grant.Id}:{tranche.Id}", name + TrancheAgendaWords.WindowOpens, Role.Operator, window.Opens) with
        {
            Clause = terms.Clause,
        };

    /// <summary>It comes up once the year is over and its inputs are in, and with the window at the latest.</summary>
    private Obligation Decision()
    {
        var evaluation = TrancheEvaluation.Of(a.Company, a.Plan, grant, tranche, a.Today);
        var from = ChinaTime.Later(new(terms.Year + 1, 1, 1), evaluation.IsDecided ? grant.On : window.Opens);
        var work = InWindow("decide", TrancheAgendaWords.BoardDecides, Role.Operator, from) with
        {
            Act = a.Act<ProposeTranche>(fields),
            Detail = a.Today.Year <= terms.Year ? null : WhyUndecided(evaluation),
        };
        return a.Proposing(TrancheFigures.SubjectOf(grant.Id, tranche.Id), work);
    }

    /// <summary>Options are issued only on request.</summary>
    private IEnumerable<Obligation> Release()
    {
        if (grant.Instrument != Instrument.Option || grant.Holdings.Any(h => h.Lot(tranche.Id).Requested > 0))
        {
            var work = InWindow("release", TrancheAgendaWords.RegisterRelease(grant.Instrument.Release()), Role.Operator, window.Opens);
            yield return work with
            {
                Act = a.Act<RecordRelease>(fields),
            };
        }
    }

    /// <summary>Type 1 stock was paid for at its grant.</summary>
    private IEnumerable<Obligation> Payment()
    {
        var payers = grant.Instrument switch
        {
            Instrument.Type1 => [],
            Instrument.Type2 => Holders(h => h.Lot(tranche.Id).Cleared > 0 && grant.Owed(h) > 0),
            _ => Holders(h => h.Lot(tranche.Id).Requested > 0 && grant.Owed(h) > 0),
        };
        if (payers.Count == 0)
        {
            yield break;
        }

        var from = tranche.DecidedOn ?? window.Opens;
        yield return InWindow("pay", TrancheAgendaWords.Pay(grant.Instrument.Release()), Role.Participant, from) with
        {
            Named = payers,
        };
        yield return InWindow("payments", TrancheAgendaWords.RecordPayments, Role.Finance, from) with
        {
            Act = a.Act<RecordPayments>(("grant", grant.Id)),
            Detail = GrantAgendaWords.NotPaidInFull(payers.Count),
        };
    }

    private IEnumerable<Obligation> Exercise()
    {
        if (grant.Instrument == Instrument.Option)
        {
            yield return InWindow("exercise", TrancheAgendaWords.Exercise, Role.Participant, window.Opens) with
            {
                Named = Holders(h => h.Lot(tranche.Id).Cleared > h.Lot(tranche.Id).Requested),
                Act = a.Act<RequestExercise>(fields),
            };
        }
    }

    private HashSet<string> Holders(Func<Holding, bool> which) => [.. grant.Holdings.Where(which).Select(h => h.Person)];

    private Obligation InWindow(string key, Text what, Role owner, DateOnly from) =>
        a.Item($"{key}:{grant.Id}:{tranche.Id}", name + Text.Colon + what, owner, from, window.Closes) with
        {
            Clause = terms.Clause,
            IfMissed = TrancheAgendaWords.WhatIsLeftIs(grant.Instrument.Forfeiture()),
        };
}
