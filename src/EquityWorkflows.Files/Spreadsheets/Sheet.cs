namespace EquityWorkflows.Files;

internal enum CellKind : byte
{
    Text,
    Number,
    Date,
}

/// <summary>A cell as tidy text. A stored number is written plainly, with the zeros or unit that its format shows; a stored date is ISO.</summary>
/// <param name="Merged">The value belongs to a cell above, with which this one is merged.</param>
internal readonly record struct SheetCell(string Text, CellKind Kind = CellKind.Text, bool Merged = false)
{
    public static SheetCell Blank => new("");

    /// <summary>Empty, or a mark that people put where there is nothing to say.</summary>
    public bool IsBlank =>
        Text is "" or "-" or "--" or "—" or "——" or "–" or "－" or "/" or "／" or "\\" or "无" or "不适用" or "N/A" or "n/a" or "NULL" or "null";

    public bool IsOwn => !IsBlank && !Merged;

    public bool IsError => Text is ['#', _, ..] && (Text[^1] is '!' or '?' or '#' || Text == "#N/A");

    public bool IsFigure => Kind != CellKind.Text || (Text is [>= '0' and <= '9', ..] && !Text.Any(char.IsLetter));

    public static SheetCell Of(string? text) => new(CellText.Tidy(text ?? ""));
}

/// <param name="Number">From 1, as Excel shows it.</param>
internal sealed record SheetRow(int Number, SheetCell[] Cells)
{
    public SheetCell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : SheetCell.Blank;
}

/// <summary>The rows that hold anything. Text has one sheet, with no name.</summary>
/// <param name="Delimiter">What separates the cells, where the sheet is text.</param>
/// <param name="From1904">Serial dates count from 1904, as in old Mac workbooks.</param>
internal sealed record Sheet(string? Name, List<SheetRow> Rows, bool Hidden = false, char? Delimiter = null, bool From1904 = false)
{
    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public Text Place(int row, int column = -1) =>
        (Name is null ? Text.Plain("") : new($"工作表“{Name}”", $"Sheet \"{Name}\", "))
        + new Text($"第 {row} 行", Name is null ? $"Row {row}" : $"row {row}")
        + (column < 0 ? Text.Plain("") : new($" {Letters(column)} 列", $", column {Letters(column)}"));
}
