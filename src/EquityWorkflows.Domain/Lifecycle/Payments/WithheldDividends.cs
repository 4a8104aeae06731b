namespace EquityWorkflows.Domain;

/// <summary>The dividends that were held back on the shares of one person's unlock.</summary>
/// <param name="PaidOn">The day of the last payout for it.</param>
public sealed record WithheldDividend(Released Release, string Person, long Shares, decimal Amount, decimal Paid, DateOnly? PaidOn);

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
    public static decimal Held(Grant grant, Holding holding) => Rounding.Fen(holding.Unreleased * grant.DividendsWithheld);

    /// <summary>For each share after the action. The holder's own dividend is held back, never the diluted one.</summary>
    internal static decimal After(Grant grant, Formula formula)
    {
        var isHeldBack = grant is { Instrument: Instrument.Type1, RegisteredOn: not null } && formula.Terms.Dividends == DividendTreatment.Ignored;
        return formula.PerShareAfter(grant.DividendsWithheld + (isHeldBack ? formula.Action.Dividend : 0));
    }

    internal static List<WithheldDividend> Unpaid(Plan plan, string grant) => [.. Of(plan).Where(d => d.Release.Grant == grant && d.Amount != d.Paid)];
}
