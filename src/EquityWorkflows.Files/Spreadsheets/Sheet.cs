namespace EquityWorkflows.Files;

internal enum CellKind : byte
{
    Text,
    Number,
    Date,
}

/// <summary>What the file says of a cell besides its text.</summary>
[Flags]
internal enum CellMarks : byte
{
    None = 0,

    /// <summary>All or part of it is struck out.</summary>
    Struck = 1,

    /// <summary>A formula whose result was not saved. The text is the formula.</summary>
    Unsaved = 2,

    /// <summary>Figures on several lines, which the text joins with spaces.</summary>
    Stacked = 4,

    /// <summary>The unit at the end of the text comes from the number format.</summary>
    FormatUnit = 8,
}

/// <summary>A cell as tidy text. A stored number is written plainly, with the zeros or unit that its format shows; a stored date is ISO.</summary>
/// <param name="Merged">The value belongs to a cell above, with which this one is merged.</param>
internal readonly record struct SheetCell(string Text, CellKind Kind = CellKind.Text, bool Merged = false)
{
    public static SheetCell Blank => new("");

    public CellMarks Marks { get; init; }

    /// <summary>The number format shows the stored figure divided by ten to this power.</summary>
    public byte Shift { get; init; }

    /// <summary>Empty, or a mark that people put where there is nothing to say.</summary>
    public bool IsBlank =>
        Text is "" or "-" or "--" or "—" or "——" or "–" or "－" or "/" or "／" or "\\" or "无" or "不适用" or "N/A" or "n/a" or "NULL" or "null";

    public bool IsOwn => !IsBlank && !Merged;

    public bool IsError => Text is ['#', _, ..] && (Text[^1] is '!' or '?' or '#' || Text == "#N/A");

    public bool IsFigure => Kind != CellKind.Text || (Text is [>= '0' and <= '9', ..] && !Text.Any(char.IsLetter));

    public static SheetCell Of(string? text) =>
        new(CellText.Tidy(text ?? "")) { Marks = CellText.StacksFigures(text ?? "") ? CellMarks.Stacked : CellMarks.None };

    public static SheetCell Unsaved(string formula) => new("=" + CellText.Clip(CellText.Tidy(formula).TrimStart('='))) { Marks = CellMarks.Unsaved };

    public bool Has(CellMarks mark) => (Marks & mark) != 0;

    public SheetCell StruckIf(bool struck) => struck ? this with { Marks = Marks | CellMarks.Struck } : this;
}

/// <param name="Number">From 1, as Excel shows it.</param>
internal sealed record SheetRow(int Number, SheetCell[] Cells)
{
    public SheetCell[] Cells { get; set; } = Cells;

    /// <summary>Hidden by hand or by a filter.</summary>
    public bool Hidden { get; init; }

    /// <summary>The text did not show which column each cell is in.</summary>
    public bool Uneven { get; init; }

    /// <summary>Its cells that hold anything, as one line.</summary>
    public string Line => string.Join(' ', Cells.Where(c => c.Text.Length > 0 && !c.Merged).Select(c => c.Text));

    public SheetCell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : SheetCell.Blank;

    public void Put(int column, SheetCell cell)
    {
        Cells = column < Cells.Length ? Cells : [.. Enumerable.Range(0, column + 1).Select(at => this[at])];
        Cells[column] = cell;
    }
}

/// <summary>The rows that hold anything. Text has one sheet, with no name.</summary>
/// <param name="Delimiter">What separates the cells, where the sheet is text.</param>
/// <param name="From1904">Serial dates count from 1904, as in old Mac workbooks.</param>
internal sealed record Sheet(string? Name, List<SheetRow> Rows, bool Hidden = false, char? Delimiter = null, bool From1904 = false)
{
    public HashSet<int> HiddenColumns { get; init; } = [];

    /// <summary>The comments on its cells, by row.</summary>
    public ILookup<int, (int Column, string Text)> Comments { get; init; } = Array.Empty<(int Column, string Text)>().ToLookup(_ => 0);

    /// <summary>The column that letters such as AB name, from 0; or -1.</summary>
    public static int ColumnOf(ReadOnlySpan<char> letters)
    {
        var column = 0;
        foreach (var letter in letters.Length <= 3 && !letters.ContainsAnyExceptInRange('A', 'Z') ? letters : [])
        {
            column = (column * 26) + (letter - 'A') + 1;
        }

        return column - 1;
    }

    public static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    public Text Place(int row, int column = -1) =>
        (Name is null ? Text.Plain("") : new($"工作表“{Name}”", $"Sheet \"{Name}\", "))
        + new Text($"第 {row} 行", Name is null ? $"Row {row}" : $"row {row}")
        + (column < 0 ? Text.Plain("") : new($" {Letters(column)} 列", $", column {Letters(column)}"));
}
