namespace EquityWorkflows.Domain;

/// <summary>What has been filed with the tax office.</summary>
internal static class TaxReturns
{
    public static IEnumerable<Released> ReleasesIn(this Company company, DateOnly month) =>
        IncomeTax.Releases(company).Where(release => MonthEnds.Of(release.On) == MonthEnds.Of(month));

    /// <summary>What a return for these releases would give now.</summary>
    public static IReadOnlyList<FiledTax> LinesFor(Company company, int year, List<Released> releases)
    {
        var lines = IncomeTax.Of(company, year).Where(line => line.Tax is not null && releases.Contains(line.Release));
        return [.. lines.Select(line => new FiledTax(line.Release.Entry, line.Person, line.Tax!.Value))];
    }

    /// <summary>What is on file once a task is done. Null unless the task is to amend a return.</summary>
    public static IReadOnlyList<FiledTax>? AmendedBy(Company company, Duty task)
    {
        var releases = company.TaxFilings.Where(filing => filing.Value.Amendment == task.Id).Select(filing => filing.Key).ToList();
        if (releases.Count == 0)
        {
            return null;
        }

        return [.. LinesFor(company, releases[0].On.Year, releases), .. company.TaxFilings[releases[0]].Reversed.Select(line => line with { Tax = 0 })];
    }

    public static Company WithAmended(this Company company, IEnumerable<FiledTax> lines, Entry entry) =>
        company with
        {
            AmendedTax = company.AmendedTax.SetItems(lines.Select(line => KeyValuePair.Create((line.Release, line.Person), (line, entry.Number)))),
        };

    /// <summary>Releases entered as history from entry <paramref name="first"/> on are taken as filed, where their filing day is past.</summary>
    public static Company WithPastTaxFiled(this Company company, long first, Entry last)
    {
        var entered = IncomeTax.Releases(company).Where(release => release.Entry >= first && release.Entry < last.Number);
        var past = entered.Where(release => company.FilingOf(release) is null && company.TaxRulesIn(release.On.Year).FilingDue(release.On) < last.On);
        return company with
        {
            TaxFilings = company.TaxFilings.AddRange(past.Select(release => KeyValuePair.Create(release, new TaxFiling(null, false, null)))),
        };
    }
}
