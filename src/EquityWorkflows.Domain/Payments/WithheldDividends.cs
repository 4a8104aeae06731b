namespace EquityWorkflows.Domain;

/// <summary>The dividends that were held back on the shares of one person's unlock.</summary>
public sealed record WithheldDividend(Released Release, string Person, long Shares, decimal Amount, DateOnly? PaidOn);

public sealed partial record Plan
{
    /// <summary>The day on which the withheld dividends of each unlock were paid, by the unlock's entry.</summary>
    internal ImmutableDictionary<long, DateOnly> DividendsPaid { get; init; } = [];
}

/// <summary>
/// Where a dividend leaves the repurchase price as it is, the company holds it back. It is paid out with the unlock, and the company keeps
/// it for shares that are repurchased.
/// </summary>
public static class WithheldDividends
{
    /// <summary>0.50 on 3,000 shares is 1,500.00 at their unlock.</summary>
    public static IEnumerable<WithheldDividend> Of(Plan plan) =>
        from release in plan.Releases
        where release.Withheld > 0
        let paidOn = plan.DividendsPaid.TryGetValue(release.Entry, out var day) ? day : (DateOnly?)null
        from line in release.Lines
        select new WithheldDividend(release, line.Person, line.Shares, Rounding.Fen(line.Shares * release.Withheld), paidOn);

    /// <summary>What is held back on a holder's shares that are not yet unlocked or forfeited.</summary>
    public static decimal Held(Grant grant, Holding holding) => Rounding.Fen(holding.Lots.Sum(l => l.Locked + l.Cleared) * grant.DividendsWithheld);

    /// <summary>For each share after the action. The holder's own dividend is held back, never the diluted one.</summary>
    internal static decimal After(Grant grant, Formula formula)
    {
        var isHeldBack = grant is { Instrument: Instrument.Type1, RegisteredOn: not null } && formula.Terms.Dividends == DividendTreatment.Ignored;
        return formula.PerShareAfter(grant.DividendsWithheld + (isHeldBack ? formula.Action.Dividend : 0));
    }

    internal static IEnumerable<Released> Unpaid(Plan plan, string grant) =>
        plan.Releases.Where(r => r.Grant == grant && r.Withheld > 0 && !plan.DividendsPaid.ContainsKey(r.Entry));

    // No law sets the day, so it is never overdue.
    internal static IEnumerable<Obligation> Agenda(PlanAgenda a) =>
        from grant in a.Plan.Grants
        where Unpaid(a.Plan, grant.Id).Any()
        let total = Show.Money(Of(a.Plan).Where(d => d.Release.Grant == grant.Id && d.PaidOn is null).Sum(d => d.Amount))
        let what = a.Plan.NameOf(grant) + new Text("：支付代管的现金分红", ": pay out the dividends that were held back")
        select a.Item($"dividends:{grant.Id}", what, Role.Finance, null, null) with
        {
            Detail = new($"已解除限售的股份应得 {total} 元（税前）。", $"{total} is due on the unlocked shares, before tax."),
            Act = a.Act<RecordDividendPayout>(("grant", grant.Id)),
        };
}

/// <summary>The dividends held back on all that was unlocked by <paramref name="On"/> have been paid to the holders.</summary>
[Named("登记代管分红的支付", "Record the payout of withheld dividends"), AlsoBy(Role.Finance)]
public sealed record RecordDividendPayout(string Plan, string Grant, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var isDue = WithheldDividends.Unpaid(plan, plan.Grant(Grant).Id).Any(r => r.On <= context.NotFuture(On));
        Refuse.If(
            !isDue && !WithheldDividends.Of(plan).Any(d => d.Release.Grant == Grant && d.PaidOn == On),
            "nothing-withheld",
            $"截至 {On.Iso()} 没有应付的代管分红。",
            $"No withheld dividend is due by {On.Iso()}."
        );
        return isDue ? [new DividendsPaidOut(Plan, Grant, On)] : [];
    }
}

[Named("代管分红已支付", "Withheld dividends paid out")]
public sealed record DividendsPaidOut(string Plan, string Grant, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(plan.Releases.Any(r => r.Grant == Grant));
        var paid = WithheldDividends.Unpaid(plan, Grant).Where(r => r.Entry < entry.Number).Select(r => KeyValuePair.Create(r.Entry, On));
        return company.With(plan with { DividendsPaid = plan.DividendsPaid.SetItems(paid) });
    }
}
