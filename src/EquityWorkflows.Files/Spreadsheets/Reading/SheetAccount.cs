namespace EquityWorkflows.Files;

public enum RowState
{
    Read,
    PassedOver,
    InDoubt,
    Heading,
}

/// <param name="Unit">Set on a column of shares or money.</param>
public sealed record AccountColumn(string Letters, bool IsRead, bool IsHidden, SheetChoice Field, SheetChoice? Unit);

public sealed record AccountCell(string Text, bool IsStruck);

/// <param name="Choice">Says what became of the row. A heading row has no options.</param>
/// <param name="Aside">What the cells do not show: that the row is hidden, its comments, or a refund that was set against it.</param>
public sealed record AccountRow(int Number, RowState State, SheetChoice Choice, IReadOnlyList<AccountCell> Cells, IReadOnlyList<Text> Aside);

/// <param name="Rows">A run of the rows, and those elsewhere that are not read.</param>
/// <param name="Counts">Of all the rows.</param>
public sealed record AccountTable(
    string? Sheet,
    IReadOnlyList<AccountColumn> Columns,
    IReadOnlyList<AccountRow> Rows,
    IReadOnlyDictionary<RowState, int> Counts
);

/// <summary>A file as its owner knows it, with what became of each sheet, column and row.</summary>
/// <param name="Sheet">Set where there is more than one.</param>
/// <param name="OtherSheets">Those that hold something and were not read.</param>
public sealed record SheetAccount(SheetChoice? Sheet, SheetChoice Header, IReadOnlyList<string> OtherSheets, IReadOnlyList<AccountTable> Tables);
