using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

[Flags]
internal enum Places
{
    None = 0,

    /// <summary>A title, a section's heading or the sheet's name.</summary>
    Title = 1,
    Note = 2,

    /// <summary>The heading of a column that is read.</summary>
    Heading = 4,

    /// <summary>A cell beside the figures, or a comment.</summary>
    Cell = 8,
    All = Title | Note | Heading | Cell,
}

/// <summary>Words that say that figures are not the ones wanted.</summary>
/// <param name="Why">Follows the quoted words.</param>
/// <param name="IsIn">Takes folded text.</param>
internal sealed record Qualifier(string Code, Text Why, Func<string, bool> IsIn, Places Where = Places.All)
{
    /// <summary>The rows that the words can cast doubt on.</summary>
    public Func<TableRow, bool> Concerns { get; init; } = _ => true;

    /// <summary>Nothing says what is wanted, so the words matter only if they set some rows apart from the rest.</summary>
    public bool IsForSomeRows { get; init; }

    public Problem Doubt(string words, Text place, Text? before = null) =>
        new(Code, (before ?? Text.Plain("")) + new Text($"“{CellText.Clip(words)}”{Why.Zh}。", $"\"{CellText.Clip(words)}\" {Why.En}."), place);
}

/// <summary>All that can qualify the figures of one kind of import.</summary>
/// <param name="Against">A status that tells against importing a row.</param>
internal sealed record Qualifiers(Regex Against, params Qualifier[] Others)
{
    /// <summary>Finds in a folded heading that the column only describes its rows, however they differ in it.</summary>
    public Regex? Describes { get; init; }

    /// <summary>Finds in a folded heading that the column sorts this kind of import's rows, so that several values in it are asked about.</summary>
    public Regex? Sorts { get; init; }

    /// <summary>The columns that are read as free text, and so may hold a remark.</summary>
    public TableColumn[] Prose { get; init; } = [];

    public Qualifier Status =>
        new(
            "row-status",
            new("表明相关的行可能不应导入，或其内容已有变化", "suggests that something here is withdrawn, changed or not final"),
            Against.IsMatch,
            Places.Title | Places.Cell
        );

    public IEnumerable<Qualifier> In(string text, Places place) =>
        CellText.Fold(CellText.Clip(text, FileLimits.ValueCharacters)) is var folded
            ? Others.Append(Status).Where(q => (q.Where & place) != 0 && q.IsIn(folded))
            : [];
}
