using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

internal sealed record ReversedReturn(string Plan, Text About);

[Named("个人所得税已申报", "Tax filed")]
public sealed record TaxFiled(DateOnly Month, DateOnly On, bool Deferred) : LedgerEvent, IDated
{
    /// <summary>The tax as it was filed. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal IReadOnlyList<FiledTax>? Lines { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var unfiled = company.ReleasesIn(Month).Where(r => r.Entry < entry.Number && company.FilingOf(r)?.FiledOn is null).ToList();
        Refuse.UnlessStill(unfiled.Count > 0);
        var first = Lines ?? TaxReturns.LinesFor(AsKnownAt(company, entry), Month.Year, unfiled);
        var last = first.Select(line => company.AmendedTax.GetValueOrDefault((line.Release, line.Person), (Line: line, Entry: entry.Number))).ToList();
        var filed = last.ToDictionary(l => (l.Line.Release, l.Line.Person), l => l.Line.Tax);
        var lines = IncomeTax.Of(company, Month.Year).Where(line => line.Tax is not null && unfiled.Contains(line.Release)).ToList();
        decimal Unfiled(TaxLine line) => line.Tax!.Value - filed.GetValueOrDefault((line.Release.Entry, line.Person), line.Tax.Value);
        var changed = lines.Where(line => Unfiled(line) != 0).ToLookup(line => line.Release);
        var reversed = last.Select(l => l.Line).Where(line => line.Tax != 0 && !unfiled.Exists(release => release.Entry == line.Release)).ToList();
        var amendment =
            changed.Count + reversed.Count == 0
                ? null
                : Amend(entry, last.Max(l => l.Entry), unfiled[0].Plan, filed.Values.Sum(), lines.Sum(l => l.Tax!.Value));
        TaxFiling Filing(Released release) =>
            new(On, Deferred, Deferred ? null : On)
            {
                Unfiled = changed[release].ToImmutableDictionary(l => l.Person, Unfiled),
                Amendment = amendment?.Id,
                Reversed = reversed,
            };
        return (company with { TaxFilings = company.TaxFilings.SetItems(unfiled.Select(r => KeyValuePair.Create(r, Filing(r)))) }).WithTask(amendment);
    }

    /// <summary>What finance is told when this is reversed. Null where it holds no amounts.</summary>
    internal ReversedReturn? AsReversed(Company company)
    {
        var filed = Lines?.Sum(line => company.AmendedTax.TryGetValue((line.Release, line.Person), out var amended) ? amended.Line.Tax : line.Tax);
        return filed is { } yuan && company.ReleasesIn(Month).FirstOrDefault() is { } release
            ? new(release.Plan, TaxWords.FilingReversed(Month.Iso()[..7], Show.Money(yuan)))
            : null;
    }

    // Closes and rules are kept without their entries, so a later change to those cannot be seen in a filing that holds no amounts.
    private static Company AsKnownAt(Company company, Entry entry) =>
        company.Plans.Values.Aggregate(
            company with
            {
                Merges = company.Merges.Where(merge => merge.Value.Entry < entry.Number).ToImmutableDictionary(),
            },
            (state, plan) => state.With(plan with { Releases = plan.Releases.RemoveAll(release => release.Entry > entry.Number) })
        );

    // The last filing is part of the task's id, so a change after an amendment raises it again.
    private Duty Amend(Entry entry, long lastFiling, string plan, decimal filed, decimal due)
    {
        var (month, was, now) = (Month.Iso()[..7], Show.Money(filed), Show.Money(due));
        var about = TaxWords.FiledAndDue(month, was, now);
        return new(DutyKind.AmendTaxReturn, plan, entry, about, $"{lastFiling}");
    }
}
