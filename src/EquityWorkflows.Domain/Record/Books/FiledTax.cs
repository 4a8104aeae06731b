namespace EquityWorkflows.Domain;

/// <summary>One person's tax on one release, as a return gave it.</summary>
/// <param name="Release">The number of its entry.</param>
internal sealed record FiledTax(long Release, string Person, decimal Tax)
{
    public static IReadOnlyList<FiledTax> Of(Company company, int year, List<Released> releases) =>
        [
            .. IncomeTax
                .Of(company, year)
                .Where(line => line.Tax is not null && releases.Contains(line.Release))
                .Select(line => new FiledTax(line.Release.Entry, line.Person, line.Tax!.Value)),
        ];

    /// <summary>What is on file once a task is done. Null unless the task is to amend a return.</summary>
    public static IReadOnlyList<FiledTax>? AmendedBy(Company company, Duty task) =>
        company.TaxFilings.Where(filing => filing.Value.Amendment == task.Id).Select(filing => filing.Key).ToList() is [var first, ..] releases
            ? Of(company, first.On.Year, releases)
            : null;
}

public sealed partial record Company
{
    /// <summary>The tax that the latest amended return gave, with the entry of that return.</summary>
    internal ImmutableDictionary<(long Release, string Person), (FiledTax Line, long Entry)> AmendedTax { get; init; } = [];

    internal Company WithAmended(IEnumerable<FiledTax> lines, Entry entry) =>
        this with
        {
            AmendedTax = AmendedTax.SetItems(lines.Select(line => KeyValuePair.Create((line.Release, line.Person), (line, entry.Number)))),
        };
}
