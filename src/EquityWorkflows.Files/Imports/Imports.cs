namespace EquityWorkflows.Files;

/// <summary>
/// Reads the spreadsheets that people hand in: xlsx, xls, CSV or pasted text, told apart by content.
/// Each method gives every row, or throws <see cref="RefusedException"/> with every problem and its place.
/// </summary>
public static class Imports
{
    /// <summary>Where the file gives no ids, each name is its person's id.</summary>
    public static IReadOnlyList<RosterLine> Roster(byte[] file) => RosterImport.Read(file);
}
