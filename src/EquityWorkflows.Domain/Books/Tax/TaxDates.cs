namespace EquityWorkflows.Domain;

/// <summary>The last day to pay the tax on a release.</summary>
public sealed class TaxDates(Company company)
{
    private readonly Lazy<ILookup<string, Departure>> leaving = new(() =>
        company.Departures.Values.Select(known => known.Departure).Where(left => left.Reason.EndsEmployment()).ToLookup(left => company.Identity(left.Person))
    );

    /// <summary>With the filing, or with a deferral 36 months after the release: for one on 2024-06-20, that is 2024-07-15 or 2027-06-20.</summary>
    public DateOnly PaymentDue(Released release)
    {
        var rules = company.TaxRulesIn(release.On.Year);
        var filingDue = rules.FilingDue(release.On);
        return company.FilingOf(release) is { Deferred: true } ? ChinaTime.Later(release.On.AddMonths(rules.DeferralMonths), filingDue) : filingDue;
    }

    /// <summary>A deferral ends on the day before the person leaves, though never before the filing is due. A leaving that they came back from does not count.</summary>
    public DateOnly PaymentDue(Released release, string person)
    {
        var due = PaymentDue(release);
        foreach (var left in leaving.Value[company.Identity(person)].Where(left => !company.CameBack(left, release.On)))
        {
            var lastDayAtWork = left.On.AddDays(-1);
            due = ChinaTime.Earlier(due, ChinaTime.Later(lastDayAtWork, company.TaxRulesIn(release.On.Year).FilingDue(release.On)));
        }

        return due;
    }
}
