namespace EquityWorkflows.Domain;

public static class IncomeTax
{
    /// <summary>
    /// A tax year's lines in the order of their days. Each owes the tax on the running total, less what was already assessed: 30,000 owes 900, and
    /// 20,000 more that year owes 2,480 − 900 = 1,580.
    /// </summary>
    public static IReadOnlyList<TaxLine> Of(Company company, int year) => Of(company, year, null);

    /// <param name="only">All the ids of one person, or null for everybody.</param>
    internal static IReadOnlyList<TaxLine> Of(Company company, int year, IReadOnlySet<string>? only)
    {
        var rules = company.TaxRulesIn(year);
        Dictionary<string, decimal?> running = [];
        List<TaxLine> lines = [];
        foreach (var release in Releases(company).Where(r => r.On.Year == year).OrderBy(r => r.On))
        {
            var taxable = new TaxableIncome(company, release);
            var unknown = WhyUnknown(taxable, release, rules);
            foreach (var line in release.Lines.Where(line => only?.Contains(line.Person) != false))
            {
                var cost = taxable.Cost(line);
                var (income, before) = (taxable.Income(line, cost), running.GetValueOrDefault(company.Identity(line.Person), 0));
                var total = running[company.Identity(line.Person)] = before + income;
                var assessed = before is { } earlier ? rules.TaxOn(earlier) : (decimal?)null;
                var tax = total is { } sum && release.On <= rules.ReliefEnds ? rules.TaxOn(sum) - assessed : null;
                var taxed = new TaxLine(line.Person, release, line.Shares, taxable.Close, taxable.RegistrationClose, cost, income, total, assessed, tax);
                lines.Add(tax is null ? taxed with { Unknown = unknown } : taxed);
            }
        }

        return lines;
    }

    /// <summary>The days whose close the tax needs and nobody has recorded.</summary>
    public static IReadOnlyList<DateOnly> MissingCloses(Company company) => MissingCloses(company, Releases(company));

    internal static List<DateOnly> MissingCloses(Company company, IEnumerable<Released> releases) =>
        [.. releases.SelectMany(r => TaxableIncome.ClosesNeeded(company, r)).Distinct().Where(day => !company.Closes.ContainsKey(day)).Order()];

    internal static IEnumerable<Released> Releases(Company company) => company.Plans.Values.SelectMany(p => p.Releases);

    private static Text WhyUnknown(TaxableIncome taxable, Released release, TaxRules rules)
    {
        if (taxable.Missing.Count > 0)
        {
            return TaxWords.CloseMissing(string.Join(", ", taxable.Missing.Select(Show.Iso)));
        }

        return release.On > rules.ReliefEnds ? TaxWords.ReliefEnds(rules.ReliefEnds) : TaxWords.EarlierCloseMissing;
    }
}
