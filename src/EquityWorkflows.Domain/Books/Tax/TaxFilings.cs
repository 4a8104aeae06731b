namespace EquityWorkflows.Domain;

/// <summary>The withholding return for one month's releases, under all plans.</summary>
/// <param name="Month">Any day of the month of the releases.</param>
/// <param name="Deferred">The deferral was filed too. Otherwise the tax was paid with the return.</param>
[Named("登记个人所得税申报", "Record a tax filing"), AlsoBy(Role.Finance)]
public sealed record RecordTaxFiling(DateOnly Month, DateOnly On, bool Deferred = false) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var releases = company.ReleasesIn(Month).ToList();
        var unfiled = releases.FindAll(r => company.FilingOf(r)?.FiledOn is null);
        Refuse.If(releases.Count == 0, TaxRefusals.NothingToFile);
        if (unfiled.Count == 0)
        {
            var isRepeat = releases.Select(company.FilingOf).Any(filing => (filing!.FiledOn, filing.Deferred) == (On, Deferred));
            return isRepeat ? [] : throw Refuse.With(TaxRefusals.AlreadyFiled);
        }

        var last = unfiled.Max(r => r.On);
        Refuse.IfBefore(context.NotFuture(On), last, TaxWords.LastRelease);
        RequireReliefForDeferral(company.TaxRulesIn(Month.Year), last);
        RequireCloses(company, last);
        return [new TaxFiled(MonthEnds.Of(Month), On, Deferred) { Lines = TaxReturns.LinesFor(company, Month.Year, unfiled) }];
    }

    /// <summary>By the shipped rules, the tax on a release of 2027-12-31 can be deferred, and none after it.</summary>
    private void RequireReliefForDeferral(TaxRules rules, DateOnly lastRelease) =>
        Refuse.If(Deferred && lastRelease > rules.ReliefEnds, TaxRefusals.ReliefEnded(rules.ReliefEnds));

    /// <summary>A year's releases are taxed together, so the earlier ones need their closes too.</summary>
    private void RequireCloses(Company company, DateOnly lastRelease)
    {
        var soFar = IncomeTax.Releases(company).Where(release => release.On.Year == Month.Year && release.On <= lastRelease);
        Refuse.IfAny(IncomeTax.MissingCloses(company, soFar).Select(TaxRefusals.CloseNeeded));
    }
}
