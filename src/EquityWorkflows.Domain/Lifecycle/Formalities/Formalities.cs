namespace EquityWorkflows.Domain;

/// <summary>The papers and filings that go with a plan's steps. They follow from its state, so a correction moves or removes them.</summary>
internal static class Formalities
{
    private static readonly Func<Company, Plan, DateOnly, IEnumerable<Errand>>[] Sources =
    [
        DraftErrands.Of,
        Opinions.Of,
        IssueErrands.Of,
        CancellationErrands.Of,
        Filings.Of,
    ];

    /// <summary>Those still to be done. One that was due before the product could have asked for it is taken as done.</summary>
    public static IEnumerable<Errand> Open(Company company, Plan plan, DateOnly today)
    {
        var watchedFrom = plan.WatchedFrom ?? company.HeardSince ?? today;
        return Sources
            .SelectMany(source => source(company, plan, today))
            .Where(errand => company.Keeps(errand.Kind) && !company.DutiesDone.ContainsKey(errand.Id) && !(errand.Due < watchedFrom));
    }
}
