namespace EquityWorkflows.Domain;

/// <summary>What one holder can still be released from a tranche.</summary>
/// <param name="Window">Null until the registration that it is counted from.</param>
public sealed record Prospect(Plan Plan, Grant Grant, Holding Holding, Lot Lot, TrancheWindow? Window)
{
    public long Shares => Lot.Unreleased;

    /// <summary>Without a leaver's tranche whose window opens after their last day.</summary>
    public static IEnumerable<Prospect> Of(Company company, Plan plan, Grant grant, Holding holding) =>
        from lot in holding.Lots
        let window = plan.Window(grant, grant.Tranche(lot.Tranche), company.Calendar)
        where lot.Unreleased > 0 && !(plan.LeaversLastDay(grant, holding.Person, lot.Tranche) < window?.Opens)
        select new Prospect(plan, grant, holding, lot, window);
}
