namespace EquityWorkflows.Domain;

/// <summary>One tranche's work, from its opening to its release. All of it is due by the last usable day of its window.</summary>
internal sealed class TrancheWindowAgenda(PlanAgenda a, Grant grant, Tranche tranche, TrancheWindow window, Timetable timetable)
{
    private readonly Text name = a.Plan.NameOf(grant, tranche);
    private readonly TrancheTerms terms = a.Plan.TermsOf(grant, tranche);
    private readonly (string, string)[] fields = [("grant", grant.Id), ("tranche", tranche.Id)];

    public static IEnumerable<Obligation> Of(PlanAgenda a, Grant grant, Tranche tranche)
    {
        var (position, key) = (grant.Position(tranche: tranche.Id), TrancheFigures.SubjectOf(grant.Id, tranche.Id));
        var window = a.Plan.Window(grant, tranche, a.Company.Calendar);
        if (window?.Opens > window?.Closes && position.Locked + position.Cleared > 0)
        {
            var what = a.Plan.NameOf(grant, tranche) + TrancheAgendaWords.NeverOpens(window.Closes);
            return [a.Item($"never-opens:{grant.Id}:{tranche.Id}", what, Role.Operator, null, window.Closes) with { Act = a.Act<AmendPlan>() }];
        }

        if (window is null || a.Timetable(key) is not { } timetable)
        {
            return [];
        }

        var work = new TrancheWindowAgenda(a, grant, tranche, window, timetable);
        List<Obligation> obligations = [work.Opening()];
        if (position.Locked > 0)
        {
            obligations.Add(work.Decision());
        }

        if (position.Cleared != 0)
        {
            var groups = a.Timetables.Where(own => (own.Grant, own.Tranche) == (grant.Id, tranche.Id));
            obligations.AddRange([.. work.Release(), .. groups.SelectMany(own => new TrancheHolderAgenda(a, grant, tranche, window, own).All())]);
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
        var work = InWindow("decide", TrancheAgendaWords.BoardDecides, Role.Operator, from, Leg.Board) with
        {
            Act = a.Act<ProposeTranche>(fields),
            Detail = a.Today.Year <= terms.Year ? null : WhyUndecided(evaluation),
        };
        return a.Proposing(TrancheFigures.SubjectOf(grant.Id, tranche.Id), work);
    }

    /// <summary>Options are issued only on request, or by the broker, whose statement comes afterwards.</summary>
    private IEnumerable<Obligation> Release()
    {
        if (grant.Instrument == Instrument.Option && a.Plan.Traits.SelfExercise)
        {
            yield return a.Item(
                $"exercises:{grant.Id}:{tranche.Id}",
                name + Text.Colon + TrancheAgendaWords.ImportExercises,
                Role.Operator,
                window.Opens,
                null
            ) with
            {
                Act = a.Act<RecordExercises>(("grant", grant.Id)),
                Informs = true,
                Mails = false,
            };
        }

        if (grant.Holdings.Any(h => h.Lot(tranche.Id) is var lot && (grant.Instrument == Instrument.Option ? lot.Requested : lot.Free()) > 0))
        {
            var work = InWindow("release", TrancheAgendaWords.RegisterRelease(grant.Instrument.Release()), Role.Operator, window.Opens, Leg.Registration);
            yield return work with
            {
                Act = a.Act<RecordRelease>(fields),
                Papers = tranche.Approval,
            };
        }
    }

    public Obligation InWindow(string key, Text what, Role owner, DateOnly from, Leg leg)
    {
        var work = a.Item($"{key}:{grant.Id}:{tranche.Id}", timetable.Name + Text.Colon + what, owner, from, timetable.LastUsableDay);
        work = PlanAgenda.Timed(owner == Role.Operator ? work with { What = name + Text.Colon + what } : work, timetable, leg);
        return work with
        {
            Advice = owner == Role.Operator ? work.Advice : null,
            StartBy = owner == Role.Operator ? work.StartBy : null,
            Clause = terms.Clause,
            IfMissed = TrancheAgendaWords.WhatIsLeftIs(grant.Instrument.Forfeiture()),
        };
    }
}
