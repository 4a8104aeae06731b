namespace EquityWorkflows.Domain;

/// <summary>Every obligation, derived from the state, the calendar and the day. Reminders, pages and calendar feeds all read this one list.</summary>
public static class Agenda
{
    private static readonly Func<Company, DateOnly, IEnumerable<Obligation>>[] OfTheCompany = [CompanyAgenda.Of, ExpenseAgenda.Of, TaxAgenda.Of];

    private static readonly Func<PlanAgenda, IEnumerable<Obligation>>[] OfEachPlan =
    [
        GrantAgenda.Of,
        AssessmentAgenda.Of,
        TrancheAgenda.Of,
        DecisionAgenda.Of,
        RepurchaseAgenda.Of,
        RestrictionAgenda.Of,
    ];

    private static readonly Memo<Company, DateOnly, IReadOnlyList<Obligation>> Known = new(Gather);

    /// <summary>Soonest first, including what is not yet open.</summary>
    public static IReadOnlyList<Obligation> Of(Company company, DateOnly today) => Known.Get(company, today);

    /// <summary>Operators and auditors see all the company's work; everyone else sees their own.</summary>
    public static IReadOnlyList<Obligation> For(Company company, Access access, DateOnly today) =>
        [
            .. Of(access.View(company, today), today)
                .Where(o => o.IsOwnedBy(company, access) || (o.Owner != Role.Participant && access.Has(Role.Operator, Role.Auditor))),
        ];

    private static List<Obligation> Gather(Company company, DateOnly today)
    {
        var ofTheCompany = OfTheCompany.SelectMany(source => source(company, today));
        var ofThePlans = company.Plans.Values.SelectMany(plan => OfEachPlan.SelectMany(source => source(new(company, plan, today))));
        var current = ofTheCompany.Concat(ofThePlans).Where(o => !HasPassed(o, today) && o.Named is not { Count: 0 }).DistinctBy(o => o.Key);
        return [.. current.OrderBy(o => o.Due ?? ChinaTime.Later(o.From ?? today, today)).ThenBy(o => o.Key, StringComparer.Ordinal)];
    }

    private static bool HasPassed(Obligation obligation, DateOnly today) => obligation.Informs && obligation.Due < today;
}
