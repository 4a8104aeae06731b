namespace EquityWorkflows.Domain;

/// <summary>
/// 管理办法 art. 42: each first grant (a part of the plan other than the reserve) is made, registered and announced within 60 days of the
/// shareholders' vote. One that is not is void. If none was, the plan ends, and <see cref="PlanEnding"/> bars a new one for 3 months.
/// <see cref="GrantDeadline.Count"/> counts calendar days from the day after, less any blackout days. The deadline does not roll over a holiday.
/// </summary>
public static class GrantWindow
{
    /// <summary>Null until the count has started: at the vote or, where the plan says so, when its grant conditions are met.</summary>
    public static GrantDeadline? Of(Company company, Plan plan)
    {
        if (plan.CountStartsOn is not { } start)
        {
            return null;
        }

        var terms = plan.Terms.GrantWindow;
        return GrantDeadline.Count(start, company.Blackouts(plan), company.Calendar, terms.Days, terms.SkipsBlackouts);
    }

    /// <summary>The 60 days bind the first round of each first grant. The reserve and deferred officers are outside them.</summary>
    internal static bool Binds(string part, int round) => part != ReserveTerms.Id && round == 1;

    /// <summary>Approved on 2024-08-05 with no blackout, a step on 2024-10-04 is in time and one on 10-05 is refused.</summary>
    internal static void RequireWithin(Company company, Plan plan, string part, int round, DateOnly day)
    {
        if (Binds(part, round) && Of(company, plan)?.Deadline is { } deadline)
        {
            Refuse.If(day > deadline, SixtyDaysRefusals.AfterDeadline(day, deadline));
        }
    }

    /// <summary>What happens on the day after the deadline unless every first grant is complete by then. Null if nothing can be missed.</summary>
    internal static GrantWindowMissed? Miss(Company company, Plan plan)
    {
        var unfinished = plan.UnfinishedParts().Select(pool => pool.Id).ToList();
        if (plan.End is not null || unfinished.Count == 0 || Of(company, plan)?.Deadline is not { } deadline)
        {
            return null;
        }

        return new(plan.Id, deadline.AddDays(1), unfinished, AMissEnds(plan));
    }

    /// <summary>A miss voids the unfinished parts. It ends the plan too, unless another first grant was finished in time.</summary>
    internal static bool AMissEnds(Plan plan) => !plan.Grants.Any(grant => grant.Part != ReserveTerms.Id && grant.CompletedOn is not null);

    /// <summary>A round that the 60 days do not bind gets 60 of its own, as the product's target.</summary>
    internal static DateOnly OwnTarget(Grant grant) => ChinaTime.Later(grant.On.AddDays(60), grant.PayBy ?? grant.On);
}
