namespace EquityWorkflows.Domain;

/// <summary>From the board's draft to a completed grant.</summary>
internal static class GrantAgenda
{
    private static readonly Text PlanEnds = GrantAgendaWords.PlanEnds;

    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        a.Plan.End is not null ? []
        : a.Plan.ApprovedOn is not { } approved ? BeforeApproval(a).Select(o => o with { Clause = a.Plan.Terms.Clause("before-approval") })
        : a.Plan.CountStartsOn is null
            ? [a.Item("conditions", GrantAgendaWords.RecordConditions, Role.Operator, null, null) with { Act = a.Act<RecordConditionsMet>() }]
        :
        [
            .. a.Plan.Pools.Where(p => p.Shares > 0).SelectMany(p => ToGrant(a, p, approved)),
            .. a.Plan.Grants.Where(g => g.VoidOn is null).SelectMany(g => ToComplete(a, g)),
        ];

    private static IEnumerable<Obligation> BeforeApproval(PlanAgenda a) =>
        a.Plan.Draft is not { } draft
            ? [a.Item("approval", GrantAgendaWords.RecordDraftOrApproval, Role.Operator, null, null) with { Act = a.Act<RecordShareholderApproval>() }]
            :
            [
                .. Enum.GetValues<DraftStep>()
                    .Where(s => !draft.Done.ContainsKey(s))
                    .Select(s =>
                        a.Item($"draft:{s.Code()}", s.Name(), Role.Operator, null, draft.Due(s, a.Company.Calendar)) with
                        {
                            Act = a.Act<RecordDraftStep>(("step", s.Code())),
                            IfMissed = GrantAgendaWords.MeetingPutOff,
                        }
                    ),
                a.Item("approval", GrantAgendaWords.HoldMeeting, Role.Operator, null, draft.MeetingOn) with
                {
                    Act = a.Act<RecordShareholderApproval>(),
                },
            ];

    private static IEnumerable<Obligation> ToGrant(PlanAgenda a, Pool pool, DateOnly approved)
    {
        var name = a.Plan.NameOf(pool.Id, pool.Rounds + 1);
        var (from, due, ifMissed, clause) =
            pool.IsReserve ? (null, Reserve.LastGrantDay(a.Company, a.Plan, approved), GrantAgendaWords.ReserveLapses, "reserve")
            : pool.Rounds > 0 ? (pool.Roster.Min(l => OfficerSales.GrantableFrom(a.Company, a.Plan, l.Id)), null, null, "grant-window")
            : ((DateOnly?)null, GrantWindow.Of(a.Company, a.Plan)?.LastGrantDay, (Text?)PlanEnds, "grant-window");
        var work =
            pool.Roster.Count == 0
                ? a.Item($"roster:{pool.Id}", name + GrantAgendaWords.SetRoster, Role.Hr, from, due) with
                {
                    Act = a.Act<SetRoster>(("part", pool.Id)),
                }
                : a.Proposing(
                    $"grant:{pool.Id}",
                    a.Item($"grant:{pool.Id}", name + GrantAgendaWords.BoardGrants, Role.Operator, from, due) with
                    {
                        Act = a.Act<ProposeGrant>(("part", pool.Id)),
                    }
                );
        yield return work with
        {
            IfMissed = ifMissed,
            Clause = a.Plan.Terms.Clause(clause),
            Owner = pool.Roster.Count == 0 && !pool.IsReserve ? Role.Operator : work.Owner,
        };
    }

    private static IEnumerable<Obligation> ToComplete(PlanAgenda a, Grant grant)
    {
        var name = a.Plan.NameOf(grant);
        var bound = grant.Part != ReserveTerms.Id && grant.Round == 1;
        var deadline = bound ? GrantWindow.Of(a.Company, a.Plan)?.Deadline : ChinaTime.Later(grant.On.AddDays(60), grant.PayBy ?? grant.On);
        Obligation Step<T>(string key, Text what)
            where T : Command =>
            a.Item($"{key}:{grant.Id}", name + what, Role.Operator, grant.On, deadline) with
            {
                Act = a.Act<T>(("grant", grant.Id)),
                IfMissed = bound ? PlanEnds : null,
                Clause = a.Plan.Terms.Clause("grant-window"),
            };

        if (grant.Registers && grant.RegisteredOn is null)
        {
            yield return Step<RecordRegistration>("register", GrantAgendaWords.Register);
        }

        if (grant.AnnouncedOn is null)
        {
            yield return Step<RecordAnnouncement>("announce", GrantAgendaWords.Announce);
            yield return a.Item($"accept:{grant.Id}", name + GrantAgendaWords.AcceptAgreement, Role.Participant, grant.On, grant.PayBy) with
            {
                Informs = true,
                Named = grant.Holdings.Where(h => h.AcceptedOn is null && h.Locked > 0).Select(h => h.Person).ToHashSet(),
                Act = a.Act<AcceptAgreement>(("grant", grant.Id)),
            };
        }

        if (
            grant is { PayBy: { } payBy, RegisteredOn: null }
            && grant.Holdings.Where(h => grant.Owed(h) > 0).Select(h => h.Person).ToHashSet() is { Count: > 0 } unpaid
        )
        {
            var waived = GrantAgendaWords.UnpaidIsWaived;
            yield return a.Item($"pay:{grant.Id}", name + GrantAgendaWords.Pay, Role.Participant, grant.On, payBy) with
            {
                Named = unpaid,
                Informs = true,
                IfMissed = waived,
            };
            yield return a.Item($"payments:{grant.Id}", name + GrantAgendaWords.RecordPayments, Role.Finance, grant.On, payBy) with
            {
                Detail = GrantAgendaWords.NotPaidInFull(unpaid.Count),
                IfMissed = waived,
                Act = a.Act<RecordPayments>(("grant", grant.Id)),
            };
        }
    }
}
