namespace EquityWorkflows.Domain;

/// <summary>From the board's draft to a completed grant.</summary>
internal static class GrantAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        a.Plan switch
        {
            { End: not null } => [],
            { ApprovedOn: null } => BeforeApproval(a).Select(o => o with { Clause = a.Plan.Terms.Clause("before-approval") }),
            { CountStartsOn: null } => [Conditions(a), .. ResultsForConditions(a)],
            { ApprovedOn: { } approved } =>
            [
                .. ResultsForConditions(a),
                .. a.Plan.Pools.Where(pool => pool.Shares > 0).Select(pool => ToGrant(a, pool, approved)),
                .. a.Plan.Grants.Where(grant => grant.VoidOn is null).SelectMany(grant => ToComplete(a, grant).Concat(GrantPaymentAgenda.Of(a, grant))),
            ],
        };

    /// <summary>Null for a round that the 60 days do not bind.</summary>
    public static Timetable? TimetableOf(PlanAgenda a, Grant grant) =>
        GrantWindow.Binds(grant.Part, grant.Round) ? a.Timetable(GrantTimetables.KeyOf(grant.Part)) : null;

    public static DateOnly? CompleteBy(PlanAgenda a, Grant grant) =>
        GrantWindow.Binds(grant.Part, grant.Round) ? GrantWindow.Of(a.Company, a.Plan)?.Deadline : GrantWindow.OwnTarget(grant);

    private static Obligation Conditions(PlanAgenda a) =>
        a.Item("conditions", GrantAgendaWords.RecordConditions, Role.Operator, null, null) with
        {
            Act = a.Act<RecordConditionsMet>(),
        };

    private static IEnumerable<Obligation> ResultsForConditions(PlanAgenda a)
    {
        foreach (var pool in a.Plan.Pools.Where(pool => pool.Shares > 0))
        {
            if (GrantGates.Of(a.Company, a.Plan, pool.Id) is { Missing: [_, ..] missing } && a.Plan.Terms.ConditionsOf(pool.Id) is { } conditions)
            {
                var what = a.Plan.NameOf(pool.Id) + Text.Colon + AssessmentAgendaWords.HandInResults(conditions.Year);
                yield return a.Item($"conditions:{pool.Id}", what, Role.Finance, new(conditions.Year + 1, 1, 1), null) with
                {
                    ActBy = a.Timetable(GrantTimetables.KeyOf(pool.Id))?.By(Leg.Notice),
                    Act = Act.Of<RecordResults>(),
                    Detail = Text.List(missing.Select(key => key.Describe())),
                    Clause = conditions.Clause,
                };
            }
        }
    }

    private static IEnumerable<Obligation> BeforeApproval(PlanAgenda a)
    {
        var draft = a.Plan.Draft;
        var what = draft is null ? GrantAgendaWords.RecordDraftOrApproval : GrantAgendaWords.HoldMeeting;
        var vote = a.Item("approval", what, Role.Operator, null, draft?.MeetingOn) with { Act = a.Act<RecordShareholderApproval>() };
        return draft is null ? [vote] : [.. Enum.GetValues<DraftStep>().Except(draft.Done.Keys).Select(step => StepOf(a, draft, step)), vote];
    }

    private static Obligation StepOf(PlanAgenda a, Draft draft, DraftStep step) =>
        a.Item($"draft:{step.Code()}", step.Name(), Role.Operator, null, draft.Due(step, a.Company.Calendar)) with
        {
            Act = a.Act<RecordDraftStep>(("step", step.Code())),
            IfMissed = GrantAgendaWords.MeetingPutOff,
        };

    /// <summary>The reserve has its 12 months, and a first grant its 60 days. Deferred officers have a first day and no last.</summary>
    private static Obligation ToGrant(PlanAgenda a, Pool pool, DateOnly approved)
    {
        if (pool.IsReserve)
        {
            var lastDay = Reserve.LastGrantDay(a.Company, a.Plan, approved);
            return NextStep(a, pool, null, lastDay) with { IfMissed = GrantAgendaWords.ReserveLapses, Clause = a.Plan.Terms.Clause("reserve") };
        }

        var clause = a.Plan.Terms.Clause("grant-window");
        if (pool.Rounds > 0)
        {
            var firstDay = pool.Roster.Min(line => OfficerSales.GrantableFrom(a.Company, a.Plan, line.Id));
            return NextStep(a, pool, firstDay, null) with { Clause = clause };
        }

        return NextStep(a, pool, null, GrantWindow.Of(a.Company, a.Plan)?.LastGrantDay) with
        {
            IfMissed = GrantAgendaWords.PlanEnds,
            Clause = clause,
        };
    }

    /// <summary>The roster, and then the board.</summary>
    private static Obligation NextStep(PlanAgenda a, Pool pool, DateOnly? from, DateOnly? due)
    {
        var name = a.Plan.NameOf(pool.Id, pool.Rounds + 1);
        var timetable = pool.IsReserve || pool.Rounds == 0 ? a.Timetable(GrantTimetables.KeyOf(pool.Id)) : null;
        if (pool.Roster.Count == 0)
        {
            var roster = a.Item($"roster:{pool.Id}", name + GrantAgendaWords.SetRoster, pool.IsReserve ? Role.Hr : Role.Operator, from, due);
            return PlanAgenda.Timed(roster, timetable, Leg.Notice) with { Act = a.Act<SetRoster>(("part", pool.Id)) };
        }

        var grant = a.Item($"grant:{pool.Id}", name + GrantAgendaWords.BoardGrants, Role.Operator, from, due);
        return a.Proposing($"grant:{pool.Id}", PlanAgenda.Timed(grant, timetable, Leg.Board) with { Act = a.Act<ProposeGrant>(("part", pool.Id)) });
    }

    private static IEnumerable<Obligation> ToComplete(PlanAgenda a, Grant grant)
    {
        if (grant.Registers && grant.RegisteredOn is null)
        {
            yield return Completion<RecordRegistration>(a, grant, "register", GrantAgendaWords.Register, Leg.Registration);
        }

        if (grant.AnnouncedOn is null)
        {
            yield return Completion<RecordAnnouncement>(a, grant, "announce", GrantAgendaWords.Announce, Leg.Announcement);
            yield return a.Item($"accept:{grant.Id}", a.Plan.NameOf(grant) + GrantAgendaWords.AcceptAgreement, Role.Participant, grant.On, grant.PayBy) with
            {
                Informs = true,
                ActBy = grant.PayBy is null ? null : TimetableOf(a, grant)?.By(Leg.Payment),
                Named = grant
                    .Holdings.Where(h => h.AcceptedOn is null && h.Locked > 0 && !a.IsBoundToLose(h.Person, TreatmentKinds.ForfeitsAll))
                    .Select(h => h.Person)
                    .ToHashSet(),
                Act = a.Act<AcceptAgreement>(("grant", grant.Id)),
            };
        }
    }

    private static Obligation Completion<T>(PlanAgenda a, Grant grant, string key, Text what, Leg leg)
        where T : Command
    {
        var isBound = GrantWindow.Binds(grant.Part, grant.Round);

        var work = a.Item($"{key}:{grant.Id}", a.Plan.NameOf(grant) + what, Role.Operator, grant.On, CompleteBy(a, grant));
        return PlanAgenda.Timed(work, TimetableOf(a, grant), leg) with
        {
            Act = a.Act<T>(("grant", grant.Id)),
            IfMissed = isBound ? GrantAgendaWords.PlanEnds : null,
            Papers = grant.Approval,
            Clause = a.Plan.Terms.Clause("grant-window"),
        };
    }
}
