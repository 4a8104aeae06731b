namespace EquityWorkflows.Domain;

/// <summary>Shares that reached holders on one day: a type 1 grant's registration, or a vesting or exercise.</summary>
/// <param name="Release">Null for a registration.</param>
public sealed record ShareIssue(Grant Grant, Released? Release, DateOnly On, long Shares, long FromTreasury);

/// <summary>Which shares are new, and which come from treasury.</summary>
public static class ShareSources
{
    /// <summary>Oldest first, each by the terms of its day. With 600,000 in treasury, a grant of 1,000,000 takes them all and 400,000 new shares, and the reserve is all new.</summary>
    public static IReadOnlyList<ShareIssue> Issues(this Plan plan)
    {
        var registrations = plan.Grants.Where(g => g is { Instrument: Instrument.Type1, RegisteredOn: not null });
        IEnumerable<ShareIssue> all =
        [
            .. registrations.Select(g => new ShareIssue(g, null, g.RegisteredOn!.Value, g.Position(g.RegisteredOn).Outstanding, 0)),
            .. plan.Releases.Select(r => new ShareIssue(plan.Grant(r.Grant), r, r.On, r.Total(), 0)).Where(i => i.Grant.Instrument != Instrument.Type1),
        ];
        Dictionary<Instrument, long> used = [];
        List<ShareIssue> issues = [];
        foreach (var issue in all.OrderBy(issue => issue.On))
        {
            var instrument = issue.Grant.Instrument;
            var terms = plan.AsAmendedBy(new(issue.On, issue.Release?.Entry ?? long.MaxValue)).Terms.For(instrument);
            issues.Add(issue with { FromTreasury = Math.Min(issue.Shares, Math.Max(InTreasury(terms) - used.GetValueOrDefault(instrument), 0)) });
            used[instrument] = used.GetValueOrDefault(instrument) + issues[^1].FromTreasury;
        }

        return issues;
    }

    /// <summary>How many of <paramref name="shares"/> would be new, if they were the next after those issued before a day.</summary>
    public static long NewAmong(this Plan plan, Instrument instrument, long shares, DateOnly day)
    {
        var used = plan.Issues().Where(issue => issue.Grant.Instrument == instrument && issue.On < day).Sum(issue => issue.FromTreasury);
        return Math.Max(shares - Math.Max(InTreasury(plan.AsAmendedBy(new(day, long.MaxValue)).Terms.For(instrument)) - used, 0), 0);
    }

    /// <summary>The days on which the share capital grew.</summary>
    public static IEnumerable<DateOnly> DaysOfNewShares(this Plan plan)
    {
        if (!plan.Amendments.IsEmpty || plan.Terms.Instruments.Any(terms => terms.TreasuryShares is not null))
        {
            return plan.Issues().Where(issue => issue.Shares > issue.FromTreasury).Select(issue => issue.On);
        }

        // The agenda asks on every page, and this needs no holdings.
        return plan
            .Grants.Where(grant => plan.Terms.For(grant.Instrument).Source == ShareSource.NewIssue)
            .SelectMany(g => g.Instrument == Instrument.Type1 ? [g.RegisteredOn] : plan.Releases.Where(r => r.Grant == g.Id).Select(r => (DateOnly?)r.On))
            .OfType<DateOnly>();
    }

    private static long InTreasury(InstrumentTerms terms) => terms.Source == ShareSource.Treasury ? long.MaxValue : terms.TreasuryShares ?? 0;
}
