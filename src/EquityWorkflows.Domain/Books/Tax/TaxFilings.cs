using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>How the tax on one release stands.</summary>
/// <param name="FiledOn">Null where the release was entered as history, and is taken as filed and paid.</param>
/// <param name="PaidOn">When the tax of everyone not in <see cref="Paid"/> was paid.</param>
public sealed record TaxFiling(DateOnly? FiledOn, bool Deferred, DateOnly? PaidOn)
{
    public ImmutableDictionary<string, DateOnly> Paid { get; init; } = [];

    /// <summary>By how much each person's tax now exceeds what was filed, where it differs.</summary>
    internal ImmutableDictionary<string, decimal> Unfiled { get; init; } = [];

    /// <summary>The task of amending the return for that.</summary>
    internal string? Amendment { get; init; }

    public bool AwaitsPayment => Deferred && PaidOn is null;

    public DateOnly? PaidBy(string person) => Paid.TryGetValue(person, out var day) ? day : PaidOn;
}

public sealed partial record Company
{
    internal ImmutableDictionary<Released, TaxFiling> TaxFilings { get; init; } = [];

    public TaxFiling? FilingOf(Released release) => TaxFilings.GetValueOrDefault(release);

    /// <summary>Null while the tax is unknown; negative where more was paid than is now due.</summary>
    public decimal? UnpaidOf(TaxLine line) =>
        FilingOf(line.Release) is not { } filing || line.Tax is null || (filing.Deferred && filing.PaidBy(line.Person) is null) ? line.Tax
        : filing.Amendment is { } task && Duties.ContainsKey(task) ? filing.Unfiled.GetValueOrDefault(line.Person)
        : 0;

    internal bool HasFiledTax => TaxFilings.Values.Any(filing => filing.FiledOn is not null);

    /// <summary>Releases entered as history from entry <paramref name="first"/> on are taken as filed, where their filing day is past.</summary>
    internal Company WithPastTaxFiled(long first, Entry last) =>
        this with
        {
            TaxFilings = TaxFilings.AddRange(
                IncomeTax
                    .Releases(this)
                    .Where(r => FilingOf(r) is null && TaxRulesIn(r.On.Year).FilingDue(r.On) < last.On && r.Entry >= first && r.Entry < last.Number)
                    .Select(r => KeyValuePair.Create(r, new TaxFiling(null, false, null)))
            ),
        };

    internal IEnumerable<Released> ReleasesIn(DateOnly month) => IncomeTax.Releases(this).Where(r => MonthEnds.Of(r.On) == MonthEnds.Of(month));
}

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
        return [new TaxFiled(MonthEnds.Of(Month), On, Deferred) { Lines = FiledTax.Of(company, Month.Year, unfiled) }];
    }
}

[Named("个人所得税已申报", "Tax filed")]
public sealed record TaxFiled(DateOnly Month, DateOnly On, bool Deferred) : LedgerEvent, IDated
{
    /// <summary>The tax as it was filed. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal IReadOnlyList<FiledTax>? Lines { get; init; }

    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var unfiled = company.ReleasesIn(Month).Where(r => r.Entry < entry.Number && company.FilingOf(r)?.FiledOn is null).ToList();
        Refuse.UnlessStill(unfiled.Count > 0);
        var first = Lines ?? FiledTax.Of(AsKnownAt(company, entry), Month.Year, unfiled);
        var last = first.Select(line => company.AmendedTax.GetValueOrDefault((line.Release, line.Person), (Line: line, Entry: entry.Number))).ToList();
        var filed = last.ToDictionary(l => (l.Line.Release, l.Line.Person), l => l.Line.Tax);
        var lines = IncomeTax.Of(company, Month.Year).Where(line => line.Tax is not null && unfiled.Contains(line.Release)).ToList();
        decimal Unfiled(TaxLine line) => line.Tax!.Value - filed.GetValueOrDefault((line.Release.Entry, line.Person), line.Tax.Value);
        var changed = lines.Where(line => Unfiled(line) != 0).ToLookup(line => line.Release);
        var amendment = changed.Count == 0 ? null : Amend(entry, last.Max(l => l.Entry), unfiled[0].Plan, filed.Values.Sum(), lines.Sum(l => l.Tax!.Value));
        TaxFiling Filing(Released release) =>
            new(On, Deferred, Deferred ? null : On) { Unfiled = changed[release].ToImmutableDictionary(l => l.Person, Unfiled), Amendment = amendment?.Id };
        return (company with { TaxFilings = company.TaxFilings.SetItems(unfiled.Select(r => KeyValuePair.Create(r, Filing(r)))) }).Oblige(amendment);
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
