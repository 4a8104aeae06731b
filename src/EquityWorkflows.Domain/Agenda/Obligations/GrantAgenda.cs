namespace EquityWorkflows.Domain;

/// <summary>From the board's draft to a completed grant.</summary>
internal static class GrantAgenda
{
    private static readonly Text PlanEnds = new(
        "未完成的部分失效；计划因此终止的，3 个月内不得审议新计划。",
        "The unfinished part is void. If the plan ends, no new one may be taken up for 3 months."
    );

    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        a.Plan.End is not null ? []
        : a.Plan.ApprovedOn is not { } approved ? BeforeApproval(a).Select(o => o with { Clause = a.Plan.Terms.Clause("before-approval") })
        : a.Plan.CountStartsOn is null
            ?
            [
                a.Item("conditions", new("登记授予条件成就", "Record that the grant conditions are met"), Role.Operator, null, null) with
                {
                    Act = a.Act<RecordConditionsMet>(),
                },
            ]
        :
        [
            .. a.Plan.Pools.Where(p => p.Shares > 0).SelectMany(p => ToGrant(a, p, approved)),
            .. a.Plan.Grants.Where(g => g.VoidOn is null).SelectMany(g => ToComplete(a, g)),
        ];

    private static IEnumerable<Obligation> BeforeApproval(PlanAgenda a) =>
        a.Plan.Draft is not { } draft
            ?
            [
                a.Item(
                    "approval",
                    new("登记董事会草案，或直接登记股东大会通过", "Record the board's draft, or the shareholders' approval"),
                    Role.Operator,
                    null,
                    null
                ) with
                {
                    Act = a.Act<RecordShareholderApproval>(),
                },
            ]
            :
            [
                .. Enum.GetValues<DraftStep>()
                    .Where(s => !draft.Done.ContainsKey(s))
                    .Select(s =>
                        a.Item($"draft:{s.Code()}", s.Name(), Role.Operator, null, draft.Due(s, a.Company.Calendar)) with
                        {
                            Act = a.Act<RecordDraftStep>(("step", s.Code())),
                            IfMissed = new("股东大会可能须延期。", "The meeting may have to be put off."),
                        }
                    ),
                a.Item(
                    "approval",
                    new("召开股东大会并登记表决结果", "Hold the shareholders' meeting and record the vote"),
                    Role.Operator,
                    null,
                    draft.MeetingOn
                ) with
                {
                    Act = a.Act<RecordShareholderApproval>(),
                },
            ];

    private static IEnumerable<Obligation> ToGrant(PlanAgenda a, Pool pool, DateOnly approved)
    {
        var name = a.Plan.NameOf(pool.Id, pool.Rounds + 1);
        var (from, due, ifMissed, clause) =
            pool.IsReserve
                ? (null, Reserve.LastGrantDay(a.Company, a.Plan, approved), new Text("预留权益失效。", "The reserve lapses."), "reserve")
            : pool.Rounds > 0 ? (pool.Roster.Min(l => OfficerSales.GrantableFrom(a.Company, a.Plan, l.Id)), null, null, "grant-window")
            : ((DateOnly?)null, GrantWindow.Of(a.Company, a.Plan)?.LastGrantDay, (Text?)PlanEnds, "grant-window");
        var work =
            pool.Roster.Count == 0
                ? a.Item($"roster:{pool.Id}", name + new Text("：录入激励对象名单", ": set the roster"), Role.Hr, from, due) with
                {
                    Act = a.Act<SetRoster>(("part", pool.Id)),
                }
                : a.Proposing(
                    $"grant:{pool.Id}",
                    a.Item($"grant:{pool.Id}", name + new Text("：董事会授予", ": the board grants"), Role.Operator, from, due) with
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
        Obligation Step<T>(string key, string zh, string en)
            where T : Command =>
            a.Item($"{key}:{grant.Id}", name + new Text(zh, en), Role.Operator, grant.On, deadline) with
            {
                Act = a.Act<T>(("grant", grant.Id)),
                IfMissed = bound ? PlanEnds : null,
                Clause = a.Plan.Terms.Clause("grant-window"),
            };

        if (grant.Registers && grant.RegisteredOn is null)
        {
            yield return Step<RecordRegistration>("register", "：完成登记", ": register the grant");
        }

        if (grant.AnnouncedOn is null)
        {
            yield return Step<RecordAnnouncement>("announce", "：公告授予完成", ": announce its completion");
            yield return a.Item(
                $"accept:{grant.Id}",
                name + new Text("：确认授予协议", ": accept your agreement"),
                Role.Participant,
                grant.On,
                grant.PayBy
            ) with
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
            var waived = new Text("未缴款的部分视为放弃。", "What is not paid for is waived.");
            yield return a.Item($"pay:{grant.Id}", name + new Text("：缴纳认购款", ": pay for your shares"), Role.Participant, grant.On, payBy) with
            {
                Named = unpaid,
                Informs = true,
                IfMissed = waived,
            };
            yield return a.Item($"payments:{grant.Id}", name + new Text("：登记缴款", ": record the payments"), Role.Finance, grant.On, payBy) with
            {
                Detail = new($"{unpaid.Count} 人未缴足。", $"{unpaid.Count} have not paid in full."),
                IfMissed = waived,
                Act = a.Act<RecordPayments>(("grant", grant.Id)),
            };
        }
    }
}
