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
            return releases.Select(company.FilingOf).Any(f => (f!.FiledOn, f.Deferred) == (On, Deferred)) ? [] : throw Refuse.With(TaxRefusals.AlreadyFiled);
        }

        var (last, rules) = (unfiled.Max(r => r.On), company.TaxRulesIn(Month.Year));
        Refuse.IfBefore(context.NotFuture(On), last, TaxWords.LastRelease);
        Refuse.If(Deferred && last > rules.ReliefEnds, TaxRefusals.ReliefEnded(rules.ReliefEnds));
        Refuse.IfAny(
            IncomeTax
                .MissingCloses(company, IncomeTax.Releases(company).Where(r => r.On.Year == Month.Year && r.On <= last))
                .Select(day => TaxRefusals.CloseNeeded(day))
        );
        return [new TaxFiled(MonthEnds.Of(Month), On, Deferred) { Lines = TaxReturns.LinesFor(company, Month.Year, unfiled) }];
    }
}
