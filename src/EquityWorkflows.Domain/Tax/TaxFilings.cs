namespace EquityWorkflows.Domain;

/// <summary>How the tax on one release stands.</summary>
/// <param name="FiledOn">Null where the release was entered as history, and is taken as filed and paid.</param>
/// <param name="PaidOn">When the tax of everyone not in <see cref="Paid"/> was paid.</param>
public sealed record TaxFiling(DateOnly? FiledOn, bool Deferred, DateOnly? PaidOn)
{
    public ImmutableDictionary<string, DateOnly> Paid { get; init; } = [];

    public bool AwaitsPayment => Deferred && PaidOn is null;

    public DateOnly? PaidBy(string person) => Paid.TryGetValue(person, out var day) ? day : PaidOn;
}

public sealed partial record Company
{
    internal ImmutableDictionary<Released, TaxFiling> TaxFilings { get; init; } = [];

    public TaxFiling? FilingOf(Released release) => TaxFilings.GetValueOrDefault(release);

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
        Refuse.If(releases.Count == 0, "nothing-to-file", "该月没有解除限售、归属或行权。", "Nothing was unlocked, vested or exercised in that month.");
        if (unfiled.Count == 0)
        {
            return releases.Select(company.FilingOf).Any(f => (f!.FiledOn, f.Deferred) == (On, Deferred))
                ? []
                : throw Refuse.With(
                    "already-recorded",
                    "该月已登记申报。如有误，请冲销该记录。",
                    "That month's filing is recorded. If it is wrong, reverse the entry."
                );
        }

        var (last, rules) = (unfiled.Max(r => r.On), company.TaxRulesIn(Month.Year));
        Refuse.IfBefore(context.NotFuture(On), last, "该月最后一次办理", "the month's last release");
        Refuse.If(
            Deferred && last > rules.ReliefEnds,
            "relief-ended",
            $"递延纳税政策至 {rules.ReliefEnds.Iso()} 止。如已延续，请先更新个人所得税规则。",
            $"Deferral ends on {rules.ReliefEnds.Iso()}. If it was extended, set the tax rules first."
        );
        RefusedException.ThrowIfAny(
            IncomeTax
                .MissingCloses(company, IncomeTax.Releases(company).Where(r => r.On.Year == Month.Year && r.On <= last))
                .Select(day => new Problem(
                    "close-needed",
                    new(
                        $"缺少 {day.Iso()} 的收盘价，无法计算税额。请先登记。",
                        $"The tax cannot be worked out without the close of {day.Iso()}. Record it first."
                    )
                ))
        );
        return [new TaxFiled(MonthEnds.Of(Month), On, Deferred)];
    }
}

[Named("个人所得税已申报", "Tax filed")]
public sealed record TaxFiled(DateOnly Month, DateOnly On, bool Deferred) : LedgerEvent, IDated
{
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var unfiled = company.ReleasesIn(Month).Where(r => r.Entry < entry.Number && company.FilingOf(r)?.FiledOn is null).ToList();
        Refuse.UnlessStill(unfiled.Count > 0);
        return company with
        {
            TaxFilings = company.TaxFilings.SetItems(unfiled.Select(r => KeyValuePair.Create(r, new TaxFiling(On, Deferred, Deferred ? null : On)))),
        };
    }
}

/// <summary>Deferred tax has been paid: for one month's releases, for one person, or for one person in one month.</summary>
[Named("登记递延税款的缴纳", "Record the payment of deferred tax"), AlsoBy(Role.Finance)]
public sealed record RecordTaxPayment(DateOnly On, DateOnly? Month = null, string? Person = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Month is null && Person is null, "choose-month", "请填写月份或激励对象。", "Give the month, or the person.");
        var paid = new TaxPaid(context.NotFuture(On), Month is { } month ? MonthEnds.Of(month) : null, Person);
        Refuse.If(!paid.Deferred(company).Any(), "nothing-deferred", "没有相应的递延税款。", "No such tax is deferred.");
        var owed = paid.Owed(company).ToList();
        Refuse.IfBefore(On, owed.Max(f => f.Value.FiledOn) ?? On, "申报日", "the filing");
        return owed.Count == 0 ? [] : [paid];
    }
}

[Named("递延税款已缴纳", "Deferred tax paid")]
public sealed record TaxPaid(DateOnly On, DateOnly? Month, string? Person) : LedgerEvent, IDated
{
    internal IEnumerable<KeyValuePair<Released, TaxFiling>> Deferred(Company company) =>
        company.TaxFilings.Where(f =>
            f.Value.Deferred && (Month is null || MonthEnds.Of(f.Key.On) == Month) && (Person is null || f.Key.Lines.Any(l => l.Person == Person))
        );

    internal IEnumerable<KeyValuePair<Released, TaxFiling>> Owed(Company company) =>
        Deferred(company).Where(f => (Person is null ? f.Value.PaidOn : f.Value.PaidBy(Person)) is null);

    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(Owed(company).Any());
        return company with
        {
            TaxFilings = company.TaxFilings.SetItems(
                Owed(company)
                    .Select(f =>
                        KeyValuePair.Create(f.Key, Person is null ? f.Value with { PaidOn = On } : f.Value with { Paid = f.Value.Paid.Add(Person, On) })
                    )
            ),
        };
    }
}
