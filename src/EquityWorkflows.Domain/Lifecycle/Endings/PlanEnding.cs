namespace EquityWorkflows.Domain;

/// <summary>What an early end does to a plan, and to the plans that come after it.</summary>
internal static class PlanEnding
{
    /// <summary>
    /// Nothing more is granted, all that is unreleased is forfeited, and the end must be disclosed. A plan ends once, so the earliest end stands.
    /// </summary>
    public static Company Apply(Company company, Plan plan, PlanEnd end, Entry entry)
    {
        if (plan.End is not null)
        {
            return company;
        }

        var disclosure = new Duty(DutyKind.DiscloseEnd, plan.Id, entry, end.Reason.Name()) { Papers = StepIds.End };
        end = end with
        {
            Entry = entry.Number,
            DisclosedOn = company.DutiesDone.TryGetValue(disclosure.Id, out var day) ? day : null,
            WithoutInterest = WithoutInterest(company, plan, end),
        };
        var ended = plan with
        {
            End = end,
            OpenIncidents = [],
            AwaitingCommittee = [],
            Pools = plan.Pools.ConvertAll(pool => pool.Lapse()),
            Grants = plan.Grants.ConvertAll(end.Void),
        };
        var about = EndingWords.WasBarred(plan.Terms.Name, end.On, end.BarEnds);
        var checks = TakenUpDuringTheBar(company, ended).Select(other => new Duty(DutyKind.CheckBar, other.Id, entry, about));
        return checks.Aggregate(company.With(ended).WithTask(disclosure), StateChanges.WithTask);
    }

    /// <summary>管理办法 arts. 42 and 50: no new plan within 3 months. After an end disclosed on 2024-10-08, the board may meet on 2025-01-08.</summary>
    public static void RequireNotBarred(this Company company, DateOnly day)
    {
        var until = company.Plans.Values.Where(plan => plan.End?.On <= day).Max(plan => plan.BarEnds);
        Refuse.If(day < until, EndingRefusals.ThreeMonthBar(until));
    }

    /// <summary>They were on record before the end was, so they are raised and not refused.</summary>
    private static IEnumerable<Plan> TakenUpDuringTheBar(Company company, Plan ended) =>
        company.Plans.Values.Where(other =>
            other.Id != ended.Id && (other.Draft?.BoardOn ?? other.ApprovedOn) is { } taken && taken > ended.End?.On && taken < ended.BarEnds
        );

    /// <summary>
    /// 管理办法 art. 26: those responsible earn no interest, under any of their ids. Nor does a leaver who awaits the committee, if none of its
    /// choices would have let them.
    /// </summary>
    private static List<string> WithoutInterest(Company company, Plan plan, PlanEnd end)
    {
        var leavers = plan.AwaitingCommittee.Where(id => plan.OpenToCommittee[id].All(t => t is Treatment.Forfeit or Treatment.ForfeitAtLowerOfMarket));
        return [.. (end.Responsible ?? []).Concat(leavers.Select(company.WhoLeft)).SelectMany(person => company.IdsOf(person))];
    }
}
