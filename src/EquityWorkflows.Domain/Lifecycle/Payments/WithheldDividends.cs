namespace EquityWorkflows.Domain;

/// <summary>The dividends that were held back on the shares of one person's unlock.</summary>
/// <param name="PaidOn">The day of the last payout for it.</param>
public sealed record WithheldDividend(Released Release, string Person, long Shares, decimal Amount, decimal Paid, DateOnly? PaidOn);

/// <param name="Release">The number of the unlock's entry.</param>
/// <param name="Amount">Negative where too much had been paid, and was recovered.</param>
public sealed record DividendPayment(long Release, string Person, decimal Amount);

public sealed partial record Plan
{
    internal ImmutableList<DividendsPaidOut> DividendPayouts { get; init; } = [];
}

/// <summary>
/// Where a dividend leaves the repurchase price as it is, the company holds it back. It is paid out with the unlock, and the company keeps
/// it for shares that are repurchased.
/// </summary>
public static class WithheldDividends
{
    /// <summary>0.50 on 3,000 shares is 1,500.00 at their unlock.</summary>
    public static IEnumerable<WithheldDividend> Of(Plan plan)
    {
        var payments = plan.DividendPayouts.SelectMany(payout => payout.Lines.Select(line => (payout.On, Line: line)));
        var (paid, paidFor) = (payments.ToLookup(p => (p.Line.Release, p.Line.Person)), payments.Select(p => p.Line.Release).ToHashSet());
        return from release in plan.Releases
            where release.Withheld > 0 || paidFor.Contains(release.Entry)
            from line in release.Lines
            let own = paid[(release.Entry, line.Person)]
            let amount = Rounding.Fen(line.Shares * release.Withheld)
            select new WithheldDividend(release, line.Person, line.Shares, amount, own.Sum(p => p.Line.Amount), own.Max(p => (DateOnly?)p.On));
    }

    /// <summary>What is held back on a holder's shares that are not yet unlocked or forfeited.</summary>
    public static decimal Held(Grant grant, Holding holding) => Rounding.Fen(holding.Lots.Sum(l => l.Locked + l.Cleared) * grant.DividendsWithheld);

    /// <summary>For each share after the action. The holder's own dividend is held back, never the diluted one.</summary>
    internal static decimal After(Grant grant, Formula formula)
    {
        var isHeldBack = grant is { Instrument: Instrument.Type1, RegisteredOn: not null } && formula.Terms.Dividends == DividendTreatment.Ignored;
        return formula.PerShareAfter(grant.DividendsWithheld + (isHeldBack ? formula.Action.Dividend : 0));
    }

    internal static List<WithheldDividend> Unpaid(Plan plan, string grant) => [.. Of(plan).Where(d => d.Release.Grant == grant && d.Amount != d.Paid)];

    // No law sets the day, so it is never overdue.
    internal static IEnumerable<Obligation> Agenda(PlanAgenda a) =>
        from grant in a.Plan.Grants
        let unpaid = Unpaid(a.Plan, grant.Id)
        where unpaid.Count > 0
        let total = unpaid.Sum(d => d.Amount - d.Paid)
        let what = a.Plan.NameOf(grant) + TrancheAgendaWords.PayOutDividends
        select a.Item($"dividends:{grant.Id}", what, Role.Finance, null, null) with
        {
            Detail = total < 0 ? TrancheAgendaWords.DividendsOverpaid(-total) : TrancheAgendaWords.DividendsDue(total),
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
        var due = WithheldDividends.Unpaid(plan, plan.Grant(Grant).Id).FindAll(d => d.Release.On <= context.NotFuture(On));
        Refuse.If(due.Count == 0 && !plan.DividendPayouts.Any(payout => (payout.Grant, payout.On) == (Grant, On)), PaymentRefusals.NothingWithheld(On));
        return due.Count == 0
            ? []
            : [new DividendsPaidOut(Plan, Grant, On, due.ConvertAll(d => new DividendPayment(d.Release.Entry, d.Person, d.Amount - d.Paid)))];
    }
}

[Named("代管分红已支付", "Withheld dividends paid out")]
public sealed record DividendsPaidOut(string Plan, string Grant, DateOnly On, IReadOnlyList<DividendPayment> Lines) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(!Lines.Select(line => line.Release).Except(plan.Releases.Select(r => r.Entry)).Any());
        return company.With(plan with { DividendPayouts = plan.DividendPayouts.Add(this) });
    }
}
