namespace EquityWorkflows.Domain;

/// <summary>What the law asks of a plan's conditions, and the targets that look like slips.</summary>
internal static class GateLimits
{
    public const int FewestPeers = 3;
    public const string PeersRule = "peers-count";

    public static IEnumerable<Finding?> Check(PlanTerms terms, LimitContext context) =>
        [.. HasThreePeers(terms), .. TargetsAreLikely(terms), OfficersHaveBothMetrics(terms, context), .. ScalesAreUsed(terms, context)];

    /// <summary>管理办法 art. 11: three peers pass, and two do not.</summary>
    private static IEnumerable<Finding> HasThreePeers(PlanTerms terms) =>
        terms
            .Gates()
            .SelectMany(own => own.Gate.Yardsticks(), (own, bar) => (bar.Peers?.Count, own.Gate.Clause))
            .Where(group => group.Count < FewestPeers)
            .Select(group => Finding.Breach(PeersRule, SettingWords.TooFewPeers(group.Count!.Value), group.Clause))
            .Distinct();

    private static IEnumerable<Finding> TargetsAreLikely(PlanTerms terms) =>
        terms.Gates().SelectMany(own => own.Gate.Doubts(own.Year), (own, doubt) => Finding.Warning("small-target", doubt, own.Gate.Clause));

    /// <summary>管理办法 arts. 10 and 11. A company may rate people outside the product, so a plan file without them is only warned of.</summary>
    private static Finding? OfficersHaveBothMetrics(PlanTerms terms, LimitContext context)
    {
        var lacksOne = !terms.Ratings.AssessesPeople() || terms.Schedules().SelectMany(schedule => schedule.Tranches).Any(tranche => tranche.Gate is null);
        return lacksOne && context.MayHaveOfficers ? Finding.Warning("officer-metrics", SettingWords.OfficersNeedMetrics, terms.Clause("ratings")) : null;
    }

    /// <summary>A mistyped title would put its holders on the usual scale.</summary>
    private static IEnumerable<Finding> ScalesAreUsed(PlanTerms terms, LimitContext context) =>
        (context.Roster.Count == 0 ? [] : terms.Ratings.ByJob ?? [])
            .SelectMany(job => job.Positions ?? [], (job, title) => (Job: job, Title: title))
            .Where(named => !context.Roster.Any(line => Titles.Lists(line.Position, named.Title)))
            .Select(named => Finding.Warning("scale-unused", SettingWords.NobodyHolds(named.Title, named.Job.Name), named.Job.Scale.Clause));
}
