namespace EquityWorkflows.Domain;

/// <summary>Limits that an entry showed to be exceeded.</summary>
internal sealed record Breaches(string Plan, Text About)
{
    public Duty Task(Entry entry) => new(DutyKind.CheckLimits, Plan, entry, About);
}

/// <summary>The legal limits, tested across all of a company's live plans, with every count in the shares of one day.</summary>
public static class CompanyLimits
{
    public static IReadOnlyList<Finding> Check(Company company, Plan plan) => Check(company, plan, company.Day);

    internal static IReadOnlyList<Finding> Check(Company company, Plan plan, DateOnly day) =>
        [
            .. Limits.Check(plan.Terms with { StateControlled = plan.Traits.StateControlled }, ContextOf(company, plan, day)),
            .. ReserveAfterWaivers(company, plan),
            .. LateInTheYear.Check(company, plan),
            .. WarningsOnAmendments(plan),
        ];

    /// <summary>The company's other plans count against an amendment only where it adds shares. A breach that the approved terms had is not its doing.</summary>
    internal static IReadOnlyList<Finding> CheckAmended(Company company, Plan plan, PlanTerms terms)
    {
        var (added, context) = (terms.TotalShares() - plan.Terms.TotalShares(), ContextOf(company, plan, company.Day));
        var findings = Limits.Check(terms, added > 0 ? context with { Roster = [], PlanShares = context.PlanShares + added } : null);
        return [.. findings.ExceptBy(Limits.Check(plan.Terms).Select(finding => finding.Message), finding => finding.Message)];
    }

    /// <summary>The breaches that a late fact brings to light. They have happened, so they are raised and not refused.</summary>
    internal static Breaches? NewBreaches(Company before, Company after)
    {
        static IEnumerable<(string Plan, Text Message)> In(Company company) =>
            from plan in company.Plans.Values
            where plan.Status is PlanStatus.Draft or PlanStatus.Live
            from finding in Check(company, plan)
            where finding.Severity == Severity.Breach
            select (plan.Id, finding.Message);
        var found = In(after).ExceptBy(In(before).Select(breach => breach.Message), breach => breach.Message).ToList();
        return Text.InShort(found.Select(breach => breach.Message)) is { } about ? new(found[0].Plan, about) : null;
    }

    /// <summary>Too few peers are raised and not refused, since the board can add some without the shareholders. Any other breach stops the vote.</summary>
    internal static Breaches? RequireFitForTheVote(Company company, Plan plan, DateOnly day)
    {
        var findings = Check(company, plan, day).ToLookup(finding => finding.Rule == GateLimits.PeersRule);
        RequireNoBreach(findings[false]);
        return Text.InShort(findings[true].Select(finding => finding.Cited())) is { } about ? new(plan.Id, about) : null;
    }

    internal static void RequirePeopleWithin(Company company, Plan plan) =>
        RequireNoBreach(Limits.CheckPeople(plan.Terms, ContextOf(company, plan, company.Day)));

    internal static void RequireNoBreach(IEnumerable<Finding> findings) =>
        Refuse.IfAny(
            findings.Where(f => f.Severity == Severity.Breach).Select(f => new Problem(f.Rule, f.Cited(), f.Clause is null ? null : Text.Plain(f.Clause)))
        );

    /// <summary>What was granted from a part and not waived before registration, in today's shares.</summary>
    internal static long Granted(Company company, Plan plan, string part) =>
        plan.Grants.Where(g => g.Part == part).SelectMany(g => Awards(company, plan, g)).Sum(a => a.Shares);

    private static IEnumerable<Finding> WarningsOnAmendments(Plan plan) =>
        plan.AmendmentsWithTerms()
            .SelectMany(own => Limits.CheckAmendment(own.Amendment.Before, own.After))
            .Where(finding => finding.Severity == Severity.Warning);

    private static LimitContext ContextOf(Company company, Plan plan, DateOnly day)
    {
        var others = company.Plans.Values.Where(p => p.Id != plan.Id && p.Status == PlanStatus.Live && p.ApprovedOn <= day).ToList();
        var (own, elsewhere) = (Awards(company, plan).ToList(), others.SelectMany(p => Awards(company, p)).ToList());

        // The plan's special resolution may name any of a person's ids.
        var named = (plan.Terms.Eligibility.AboveOnePercent ?? []).DistinctBy(company.Identity).ToDictionary(company.Identity);
        string Counted(string id) => named.GetValueOrDefault(company.Identity(id), company.Identity(id));
        RosterLine AsCounted(RosterLine line) => Counted(line.Id) == line.Id ? line : line with { Id = Counted(line.Id) };

        return new()
        {
            ShareCapital = CapitalOn(company, plan, day),
            PlanShares = plan.Pools.Sum(pool => pool.Shares + (plan.End is null ? 0 : pool.Lapsed)) + own.Sum(award => award.Shares),
            OtherPlansShares =
                GrowthOfPlansRunElsewhere(company, plan, day) + others.Sum(p => p.Pools.Sum(pool => pool.Shares)) + elsewhere.Sum(award => award.Shares),
            Roster = [.. own.Concat(Listed(plan).Select(company.AsNow)).Select(AsCounted)],
            HeldUnderOtherPlans = elsewhere.Concat(others.SelectMany(Listed)).AggregateBy(l => Counted(l.Id), 0L, (sum, l) => sum + l.Shares).ToDictionary(),
        };
    }

    /// <summary>The latest figure on record that is newer than the plan file's, or else that one, in the shares of the day.</summary>
    private static long? CapitalOn(Company company, Plan plan, DateOnly day)
    {
        var drafted = plan.CapitalStatedOn ?? day;
        DatedShares? capital = plan.Terms.ShareCapital is { } stated ? new(stated, drafted) : null;
        foreach (var (recordedFor, shares) in company.ShareCapital)
        {
            if (plan.Terms.ShareCapital is null || recordedFor > drafted || recordedFor == plan.CapitalRestatedOn)
            {
                capital = new(shares, recordedFor);
            }
        }

        return capital is { } known ? ShareScale.OfCapital(company).On(day, known) : null;
    }

    /// <summary>What bonus issues and the like have added to the plan file's <c>other-live-shares</c>.</summary>
    private static long GrowthOfPlansRunElsewhere(Company company, Plan plan, DateOnly day)
    {
        var stated = new DatedShares(plan.Terms.OtherLiveShares, plan.OtherSharesRestatedOn ?? plan.StartsOn?.AddDays(-1) ?? day);
        return ShareScale.OfCapital(company).On(day, stated) - stated.Count;
    }

    private static IEnumerable<RosterLine> Listed(Plan plan) => plan.Pools.SelectMany(pool => pool.Roster);

    private static IEnumerable<RosterLine> Awards(Company company, Plan plan) => plan.Grants.SelectMany(grant => Awards(company, plan, grant));

    // Those already granted were eligible then; what they have become since is a matter for the rules on leavers.
    private static IEnumerable<RosterLine> Awards(Company company, Plan plan, Grant grant)
    {
        static RosterLine Line(RosterLine person, long shares) =>
            new(person.Id, person.Name, shares, Position: person.HoldsABarredPost() ? null : person.Position, Officer: person.Officer);
        var scale = ShareScale.Of(company, plan, grant);
        return grant.Holdings.Select(h => Line(company.Person(h.Person), grant.Awarded(h, scale, company.Reached.Day)));
    }

    /// <summary>
    /// 管理办法 art. 15's 20% is tested on the draft. What people then give up makes the plan smaller: a first grant that falls from 800,000 to
    /// 760,000 leaves room for 190,000 of a reserve of 200,000.
    /// </summary>
    private static IEnumerable<Finding> ReserveAfterWaivers(Company company, Plan plan)
    {
        var firsts = plan.Pools.Where(pool => !pool.IsReserve).ToList();
        long Left(Pool pool) => pool.Roster.Count > 0 ? pool.Roster.Sum(line => line.Shares) : pool.Shares;
        if (plan.ApprovedOn is null || plan.Pools.Find(pool => pool.IsReserve) is not { Shares: > 0 } pool)
        {
            yield break;
        }

        var reserve = pool.Shares + Granted(company, plan, pool.Id);
        var first = firsts.Sum(part => Left(part) + Granted(company, plan, part.Id));
        var roundedAway = plan.Distributions.Values.Count(d => d.Action.ChangesQuantity()) * (long)plan.People().Count();
        if (reserve * 4 > first + roundedAway)
        {
            var (shares, total, most) = (Show.Count(reserve), Show.Count(reserve + first), Show.Count(first / 4));
            var message = DraftWords.ReserveAboveAFifth(shares, total, most, CountUnit.Of(plan.Terms));
            yield return Finding.Warning("reserve-cap", message, plan.Terms.Clause("reserve"));
        }
    }
}
