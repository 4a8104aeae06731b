namespace EquityWorkflows.Domain;

/// <summary>Each first grant within its 60 days, and the reserve within its 12 months.</summary>
internal sealed class GrantTimetables(Company company, Plan plan, WorkBack workBack)
{
    private readonly LeadTimes lead = company.LeadTimes;

    public static string KeyOf(string part) => $"grant:{part}";

    public IEnumerable<Timetable> Each(DateOnly approved, DateOnly today)
    {
        var reserve = plan.Pools.Find(pool => pool is { IsReserve: true, Shares: > 0 });
        if (reserve is not null)
        {
            var isBarred = plan.Terms.Reserve!.Instruments.Any(instrument => plan.Terms.For(instrument).BlackoutBarsGrant);
            yield return Lay(reserve, ToTheBoard(reserve, null, isBarred), approved, Reserve.LastDay(approved)) with
            {
                Shares = reserve.Shares,
            };
        }

        var unfinished = plan.UnfinishedParts().ToList();
        if (unfinished.Count == 0 || plan.CountStartsOn is not { } start || GrantWindow.Of(company, plan)?.Deadline is not { } deadline)
        {
            yield break;
        }

        // The reserve would go with the plan. It is counted once, with the first of them.
        var withIt = GrantWindow.AMissEnds(plan) ? reserve?.Shares ?? 0 : 0;
        foreach (var pool in unfinished)
        {
            var grant = plan.Grants.Find(g => g.Id == pool.Id);
            var shares = pool.Shares + (grant?.Position().Locked ?? 0) + (pool.Id == unfinished[0].Id ? withIt : 0);
            yield return Lay(pool, [.. LegsOf(pool, grant, today)], start, deadline) with
            {
                Shares = shares,
                Grant = grant?.Id,
            };
        }
    }

    private Timetable Lay(Pool pool, IReadOnlyList<Leeway> legs, DateOnly opens, DateOnly legalDay) =>
        workBack.Lay(KeyOf(pool.Id), plan.NameOf(pool.Id), legs, ChinaTime.Later(opens, plan.StartRecordedOn ?? opens), legalDay) with
        {
            Part = pool.Id,
            Unit = CountUnit.Of(plan.Terms, pool.Id),
        };

    /// <summary>
    /// Type 1 stock is paid for and registered, options are only registered, and type 2 stock is only announced. As in <see cref="GrantDeadline"/>, no
    /// blackout day is offered for the grant, whatever its instrument.
    /// </summary>
    private IEnumerable<Leeway> LegsOf(Pool pool, Grant? grant, DateOnly today)
    {
        var instrument = plan.InstrumentOf(pool.Id);
        var payment =
            instrument == Instrument.Type1
                ? new Leeway(Leg.Payment, lead.Payment, PaidOn(grant, today)) { SetFor = grant?.PayBy ?? Proposed(pool)?.PayBy }
                : null;
        Leeway[] registration =
        [
            .. Timetables.ToTheRegistrar(company, payment, FormalityIds.Of(plan, Formality.CapitalCheck, FormalityIds.Money(plan, pool.Id))),
            new(Leg.Registration, lead.Registrar, grant?.RegisteredOn),
        ];
        return [.. ToTheBoard(pool, grant, isBarred: true), .. instrument == Instrument.Type2 ? [] : registration, new(Leg.Announcement, lead.Announcement)];
    }

    private Leeway[] ToTheBoard(Pool pool, Grant? grant, bool isBarred) =>
        [
            new(Leg.Notice, 0),
            new(Leg.Board, lead.BoardNotice, grant is null ? null : Timetables.ActedOnFrom(company, grant.Approval, grant.On))
            {
                IsBarred = isBarred,
                SetFor = Proposed(pool)?.On,
            },
        ];

    private GrantFigures? Proposed(Pool pool) =>
        company.ApprovalsAbout(plan.Id, KeyOf(pool.Id)).FirstOrDefault(approval => approval.Status == ApprovalStatus.Open)?.Figures as GrantFigures;

    /// <summary>Paying is over once everyone has, or the last day to pay has gone.</summary>
    private static DateOnly? PaidOn(Grant? grant, DateOnly today)
    {
        if (grant is null || (grant.RegisteredOn is null && grant.Holdings.Any(holding => grant.Owed(holding) > 0)))
        {
            return today > grant?.PayBy ? grant.PayBy : null;
        }

        return grant.Holdings.Max(holding => holding.Account.LastPaidOn) ?? grant.On;
    }
}
