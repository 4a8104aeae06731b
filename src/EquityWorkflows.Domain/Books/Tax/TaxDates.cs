namespace EquityWorkflows.Domain;

/// <summary>The last day to pay the tax on a release.</summary>
public sealed class TaxDates(Company company)
{
    private readonly Lazy<ILookup<string, Departure>> leaving = new(() =>
        company
            .Departures.Values.Select(d => d.Departure)
            .Where(d => d.Reason is > LeaverReason.IneligiblePost and not LeaverReason.RetiredRehired)
            .ToLookup(d => company.Identity(d.Person))
    );

    /// <summary>With the filing, or with a deferral 36 months after the release.</summary>
    public DateOnly PaymentDue(Released release) =>
        company.TaxRulesIn(release.On.Year) is var rules && company.FilingOf(release) is { Deferred: true }
            ? ChinaTime.Later(release.On.AddMonths(rules.DeferralMonths), rules.FilingDue(release.On))
            : rules.FilingDue(release.On);

    /// <summary>A deferral ends on the day before the person leaves, though never before the filing is due. A leaving that they came back from does not count.</summary>
    public DateOnly PaymentDue(Released release, string person) =>
        leaving
            .Value[company.Identity(person)]
            .Where(left => !company.CameBack(left, release.On))
            .Aggregate(PaymentDue(release), (due, left) =>
                ChinaTime.Earlier(due, ChinaTime.Later(left.On.AddDays(-1), company.TaxRulesIn(release.On.Year).FilingDue(release.On)))
            );
}
