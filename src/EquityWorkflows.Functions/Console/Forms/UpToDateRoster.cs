namespace EquityWorkflows.Functions;

/// <summary>A part's roster with its people's present details, since uploading it as it was listed would undo a correction.</summary>
internal static class UpToDateRoster
{
    public static List<RosterLine> Of(Company company, Pool pool) => [.. pool.Roster.Select(line => Corrected(line, company.Person(line.Id)))];

    // A blank keeps what is on record, so it can stay blank.
    private static RosterLine Corrected(RosterLine line, RosterLine person) =>
        line with
        {
            Name = person.Name,
            Email = line.Email is null ? null : person.Email,
            Position = line.Position is null ? null : person.Position,
            Unit = line.Unit is null ? null : person.Unit,
            Officer = person.Officer,
        };
}
