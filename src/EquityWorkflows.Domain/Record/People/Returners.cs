namespace EquityWorkflows.Domain;

internal static class Returners
{
    /// <summary>Whether someone who left had been granted again by a day, and so had come back.</summary>
    public static bool CameBack(this Company company, Departure left, DateOnly by) =>
        company
            .Plans.Values.SelectMany(plan => plan.Grants)
            .Where(grant => grant.On > left.On && grant.On <= by)
            .Any(grant => company.IdsOf(left.Person).Any(id => grant.Holdings.Find(id) is { } holding && !LeftWith(holding, left)));

    /// <summary>A grant that was made in ignorance of the leaving is forfeited on its own day.</summary>
    private static bool LeftWith(Holding holding, Departure left) =>
        holding.Movements.Any(m => m.Cause == Cause.Departure && m.Stamp.On == holding.Movements[0].Stamp.On && m.Stamp.On > left.On);
}
