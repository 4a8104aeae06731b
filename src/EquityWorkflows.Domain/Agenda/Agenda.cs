namespace EquityWorkflows.Domain;

/// <summary>Every obligation, derived from the state, the calendar and the day. Reminders, pages and calendar feeds all read this one list.</summary>
public static class Agenda
{
    private static readonly Func<Company, DateOnly, IEnumerable<Obligation>>[] OfTheCompany =
    [
        CompanyAgenda.Of,
        SecurityAgenda.Of,
        ReportAgenda.Of,
        ExpenseAgenda.Of,
        TaxAgenda.Of,
    ];

    private static readonly Func<PlanAgenda, IEnumerable<Obligation>>[] OfEachPlan =
    [
        LapseAgenda.Of,
        GrantAgenda.Of,
        AssessmentAgenda.Of,
        TrancheAgenda.Of,
        DecisionAgenda.Of,
        RepurchaseAgenda.Of,
        FormalityAgenda.Of,
        LateTakingAgenda.Of,
        RestrictionAgenda.Of,
    ];

    private static readonly Memo<Company, DateOnly, IReadOnlyList<Obligation>> Known = new(Gather);

    /// <summary>Soonest first, including what is not yet open.</summary>
    public static IReadOnlyList<Obligation> Of(Company company, DateOnly today) => Known.Get(company, today);

    /// <summary>
    /// Operators and auditors see all the company's work; everyone else sees their own. A warning shows once its day has come, also to those named
    /// for escalation.
    /// </summary>
    public static IReadOnlyList<Obligation> For(Company company, Access access, DateOnly today)
    {
        var (seesAll, isEscalatedTo) = (access.Has(Role.Operator, Role.Auditor), company.Members.GetValueOrDefault(access.Email)?.Escalation == true);
        bool IsShown(Obligation o) =>
            o.AtStake is null ? o.IsOwnedBy(company, access) || (o.Owner != Role.Participant && seesAll) : o.IsOpen(today) && (seesAll || isEscalatedTo);
        return [.. Of(access.View(company, today), today).Where(o => IsShown(o) && !o.IsKeptFrom(company, access.Email))];
    }

    private static List<Obligation> Gather(Company company, DateOnly today)
    {
        var ofTheCompany = OfTheCompany.SelectMany(source => source(company, today));
        var ofThePlans = company
            .Plans.Values.Select(plan => new PlanAgenda(company, plan, today))
            .SelectMany(plan => OfEachPlan.SelectMany(source => source(plan)));
        var current = ofTheCompany.Concat(ofThePlans).Where(o => !HasPassed(o, today) && o.Named is not { Count: 0 }).DistinctBy(o => o.Key);
        var dated = current.Select(o => WithItsDay(company, o));
        return [.. dated.OrderBy(o => o.ActBy ?? o.Due ?? ChinaTime.Later(o.From ?? today, today)).ThenBy(o => o.Key, StringComparer.Ordinal)];
    }

    /// <summary>Work is done by the last trading day in its time, or sooner where a timetable says so. For 2026-10-07 that is 09-30.</summary>
    private static Obligation WithItsDay(Company company, Obligation obligation)
    {
        var isWork = !obligation.Informs || obligation.Act is not null || obligation.ActBy is not null;
        var last = new[] { obligation.ActBy, isWork ? obligation.Due : null }.Min();
        var actBy = last is { } day ? company.Calendar.TradingDayOnOrBefore(day) : (DateOnly?)null;
        var putOff = company.Postponed.GetValueOrDefault(obligation.Key);
        return obligation with { ActBy = actBy, PutOff = putOff?.HoldsFor(actBy, obligation.Due, obligation.Detail) == true ? putOff : null };
    }

    private static bool HasPassed(Obligation obligation, DateOnly today) => obligation.Informs && obligation.Due < today;
}
