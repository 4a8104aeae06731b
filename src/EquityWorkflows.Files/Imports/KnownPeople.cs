namespace EquityWorkflows.Files;

/// <summary>Finds whom a row means: by id, or else by a name that only one person has.</summary>
internal sealed class KnownPeople
{
    private readonly ILookup<string, RosterLine> byId;
    private readonly Lazy<ILookup<string, RosterLine>> byBareId;
    private readonly Lazy<ILookup<string, RosterLine>> byName;
    private readonly bool ignoresIds;

    public KnownPeople(IEnumerable<RosterLine> people, SheetTable table)
    {
        var all = people.DistinctBy(p => p.Id).ToList();
        byId = all.ToLookup(p => CellText.Fold(p.Id));
        byBareId = new(() => ByBareId(all));
        byName = new(() => all.ToLookup(p => CellText.Fold(p.Name)));

        // The file's numbers are not the roster's ids if the roster had none, or if they are citizen numbers or a mere 编号 that fits nobody.
        ignoresIds =
            table.Rows.FirstOrDefault() is { } first
            && first.Header.Has(PersonColumns.Name)
            && first.Header.Has(PersonColumns.Id)
            && (
                all.All(p => p.Id == p.Name)
                || (
                    PersonColumns.Id.Rank(first.Header.Headings[first.Header[PersonColumns.Id]]) >= 2
                    && !table.Rows.Any(r => byId.Contains(CellText.Fold(r[PersonColumns.Id].Text)))
                )
            );
    }

    /// <summary>Those whose ids are numbers, by the number without its leading zeros.</summary>
    public static ILookup<string, RosterLine> ByBareId(IEnumerable<RosterLine> people) =>
        people.Where(p => p.Id.All(char.IsAsciiDigit)).ToLookup(p => p.Id.TrimStart('0'));

    public static SheetOption Option(RosterLine person) =>
        Answer.Reading(person.Id, Text.Plain(person.Id == person.Name ? person.Name : $"{person.Name}（{person.Id}）"));

    public bool HasName(string name) => byName.Value.Contains(CellText.Fold(name));

    /// <summary>Those whose names a folded remark holds.</summary>
    public IEnumerable<RosterLine> MentionedIn(string remark) =>
        Enumerable
            .Range(0, remark.Length)
            .SelectMany(at => Enumerable.Range(2, Math.Clamp(remark.Length - at - 1, 0, 5)).SelectMany(length => byName.Value[remark.Substring(at, length)]))
            .Distinct();

    /// <summary>Whether a row names anybody here. It raises no problem if not.</summary>
    public bool Has(TableRow row) => HasName(row[PersonColumns.Name].Text) || (!ignoresIds && byId.Contains(CellText.Fold(row[PersonColumns.Id].Text)));

    public string? Find(TableRow row) => row.ReadAs is { } told ? WithId(row, told)?.Id : AsWritten(row);

    public string? AsWritten(TableRow row) => !ignoresIds && (row.Has(PersonColumns.Id) || !row.Header.Has(PersonColumns.Name)) ? ById(row) : ByName(row);

    /// <summary>Whom a name means. Namesakes are a doubt.</summary>
    public string? Named(TableRow row, string name, int position)
    {
        switch (byName.Value[CellText.Fold(name)].Take(20).ToList())
        {
            case [var person]:
                return person.Id;
            case []:
                row.Refuse(
                    position,
                    new("person-unknown", new($"激励对象中没有“{CellText.Clip(name)}”。", $"No participant is called \"{CellText.Clip(name)}\"."))
                );
                return null;
            case var several:
                var ids = string.Join(", ", several.Select(p => p.Id));
                Text message = new($"不止一人叫{name}（{ids}）。这一行是谁？", $"More than one participant is called {name} ({ids}). Whose row is this?");
                row.Doubt(position, new("person-ambiguous", message), several.ConvertAll(Option));
                return null;
        }
    }

    private RosterLine? WithId(TableRow row, string id)
    {
        // Excel drops leading zeros, so 7 is 0007 where nobody else could be meant.
        var found = byId[CellText.Fold(id)].ToList() is [_, ..] exact ? exact : [.. byBareId.Value[id]];
        if ((found.Count > 1 ? found.FindAll(p => p.Id == id) : found) is [var person])
        {
            return person;
        }

        row.Refuse(PersonColumns.Id, "person-unknown", $"激励对象中没有工号 {CellText.Clip(id)}。", $"No participant has the id {CellText.Clip(id)}.");
        return null;
    }

    private string? ById(TableRow row)
    {
        if (row.Id(PersonColumns.Id) is not { } id || WithId(row, id) is not { } person)
        {
            return null;
        }

        if (row.OptionalText(PersonColumns.Name) is { } name && CellText.Fold(name) != CellText.Fold(person.Name))
        {
            row.Refuse(
                PersonColumns.Name,
                "person-mismatch",
                $"工号 {person.Id} 是{person.Name}，不是{CellText.Clip(name)}。",
                $"The id {person.Id} belongs to {person.Name}, not {CellText.Clip(name)}."
            );
            return null;
        }

        return person.Id;
    }

    private string? ByName(TableRow row) => row.Text(PersonColumns.Name) is { } name ? Named(row, name, row.Header[PersonColumns.Name]) : null;
}
