namespace EquityWorkflows.Files;

/// <summary>Excel drops leading zeros, so two rosters may write one person's id differently. As two people they would each pass the limit for one.</summary>
internal sealed class KnownIds(IEnumerable<RosterLine> people)
{
    private readonly ILookup<string, RosterLine> byNumber = KnownPeople.ByBareId(people);

    /// <summary>The id of the one known person with this number and name, or else the id as it is written.</summary>
    public string? Restored(TableRow row, string? id, string? name)
    {
        var alike = id is null || name is null ? [] : byNumber[id.TrimStart('0')].Where(person => CellText.Fold(person.Name) == CellText.Fold(name));
        if (alike.DistinctBy(person => person.Id).ToList() is not [var same] || same.Id == id)
        {
            return id;
        }

        row.Remark = new($"即已登记的 {same.Id}", $"On record as {same.Id}");
        return same.Id;
    }
}
