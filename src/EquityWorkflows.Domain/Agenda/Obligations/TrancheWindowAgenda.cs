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
        if (a.Plan.Window(grant, tranche, a.Company.Calendar) is not { } window || a.Timetable(key) is not { } timetable)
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
            var groups = a
                .Timetables.Where(own => (own.Grant, own.Tranche) == (grant.Id, tranche.Id))
                .Select(own => new TrancheWindowAgenda(a, grant, tranche, window, own));
            obligations.AddRange([.. work.Release(), .. groups.SelectMany(group => group.Payment().Concat(group.Exercise()))]);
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

    /// <summary>Options are issued only on request.</summary>
    private IEnumerable<Obligation> Release()
    {
        if (grant.Instrument != Instrument.Option || grant.Holdings.Any(h => h.Lot(tranche.Id).Requested > 0))
        {
            var work = InWindow("release", TrancheAgendaWords.RegisterRelease(grant.Instrument.Release()), Role.Operator, window.Opens, Leg.Registration);
            yield return work with
            {
                Act = a.Act<RecordRelease>(fields),
            };
        }
    }

    /// <summary>Type 1 stock was paid for at its grant.</summary>
    private IEnumerable<Obligation> Payment()
    {
        var payers = grant.Instrument == Instrument.Type1 ? [] : Holders(holding => grant.OwesFor(holding, tranche.Id));
        if (payers.Count == 0)
        {
            yield break;
        }

        var from = tranche.DecidedOn ?? window.Opens;
        var call = ForTheGroup(InWindow("pay", TrancheAgendaWords.Pay(grant.Instrument.Release()), Role.Participant, from, Leg.Payment));
        var groups = payers.GroupBy(person => LastDayToPay(OwesSince(person))).OrderBy(own => own.Key).ToList();
        foreach (var (index, group) in groups.Index())
        {
            yield return call with
            {
                Key = index == 0 ? call.Key : $"{call.Key}:{index}",
                Due = group.Key,
                Named = group.Where(CanStillTake).ToHashSet(),
                IsPayment = true,
            };
        }

        yield return ForTheGroup(InWindow("payments", TrancheAgendaWords.RecordPayments, Role.Finance, from, Leg.Payment)) with
        {
            Due = groups[0].Key,
            Act = a.Act<RecordPayments>(("grant", grant.Id)),
            Detail = GrantAgendaWords.NotPaidInFull(payers.Count),
        };
    }

    /// <summary>
    /// The last day is the company's, unless it had gone when the holder came to owe. Without one, type 2 stock is paid for by the day that leaves
    /// time to register it. Once that has gone they are given the last usable day, so that nobody gives up while there is still a chance.
    /// </summary>
    private DateOnly LastDayToPay(DateOnly owesSince)
    {
        var (by, chosen) = (timetable.By(Leg.Payment), timetable.Steps.FirstOrDefault(step => step.Leg == Leg.Payment)?.SetFor);

        var usual = grant.Instrument == Instrument.Type2 && by >= a.Today ? by : timetable.LastUsableDay;
        return ChinaTime.Earlier(chosen >= owesSince ? chosen.Value : usual, timetable.LastUsableDay);
    }

    /// <summary>The day on which they asked to exercise, a settlement changed their result, or an ex-date changed what they had paid for.</summary>
    private DateOnly OwesSince(string person)
    {
        var holding = grant.Holdings.Of(person);
        var settled = a.Company.SettledResults.GetValueOrDefault((tranche.Approval!, person))?.By.On ?? default;
        var adjusted = holding.Movements.Where(m => m.Kind == MovementKind.Adjusted && holding.Account.LastPaidOn >= tranche.DecidedOn).Select(m => m.Stamp.On);
        return adjusted.Append(settled).Append(holding.LastRequestOn).Max();
    }

    private Obligation ForTheGroup(Obligation work) =>
        timetable.Key == TrancheFigures.SubjectOf(grant.Id, tranche.Id) ? work : work with { Key = TrancheTimetable.ForOfficers(work.Key) };

    private IEnumerable<Obligation> Exercise()
    {
        if (grant.Instrument == Instrument.Option)
        {
            yield return ForTheGroup(InWindow("exercise", TrancheAgendaWords.Exercise, Role.Participant, window.Opens, Leg.Exercise)) with
            {
                Named = Holders(h => h.Lot(tranche.Id).Cleared > h.Lot(tranche.Id).Requested && CanStillTake(h.Person)),
                Act = a.Act<RequestExercise>(fields),
            };
        }
    }

    /// <summary>Nobody is asked for money after their last usable day, or while the committee can only choose how to take their shares.</summary>
    private bool CanStillTake(string person)
    {
        var theirs = a.Plan.AwaitingCommittee.Where(departure => a.Company.WhoLeft(departure) == a.Company.Identity(person));
        var isBoundToLose = theirs.Any(departure =>
            a.Plan.OpenToCommittee[departure].All(choice => choice.TakesApproved(grant.Holdings.Of(person), tranche.Id))
        );
        return timetable.LastUsableDay >= a.Today && !isBoundToLose;
    }

    private HashSet<string> Holders(Func<Holding, bool> which) =>
        [.. grant.Holdings.Where(which).Select(h => h.Person).Where(person => timetable.People?.Contains(person) != false)];

    private Obligation InWindow(string key, Text what, Role owner, DateOnly from, Leg leg)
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
