namespace EquityWorkflows.Domain;

/// <summary>What one holder can still be released from a tranche.</summary>
/// <param name="Window">Null until the registration that it is counted from.</param>
public sealed record Prospect(Plan Plan, Grant Grant, Holding Holding, Lot Lot, TrancheWindow? Window)
{
    public long Shares => Lot.Unreleased;

    /// <summary>The first day that the window and their length of service allow.</summary>
    public DateOnly? From { get; private init; }

    /// <summary>Without a tranche that they cannot take before its window closes, or a leaver's time runs out.</summary>
    public static IEnumerable<Prospect> Of(Company company, Plan plan, Grant grant, Holding holding) =>
        from lot in holding.Lots
        let window = plan.Window(grant, grant.Tranche(lot.Tranche), company.Calendar)
        let served = grant.ServedOn(plan.Terms.For(grant.Instrument), company.Person(holding.Person))
        let first = served > window?.Opens ? served : window?.Opens
        where lot.Unreleased > 0 && !(plan.LeaversLastDay(grant, holding.Person, lot.Tranche) < first) && !(window?.Closes < served)
        select new Prospect(plan, grant, holding, lot, window) { From = first };
}
