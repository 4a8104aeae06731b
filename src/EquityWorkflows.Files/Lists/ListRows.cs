namespace EquityWorkflows.Files;

/// <summary>One person's figures on a list.</summary>
/// <param name="Day">The day whose post they are listed with.</param>
internal sealed record ListRow(string Person, DateOnly Day, Dictionary<ListField, PrintCell> Cells)
{
    /// <summary>The fields that it should have, and the record cannot give.</summary>
    public IReadOnlyList<ListField> Unknown { get; init; } = [];

    /// <summary>Why its figures must be checked.</summary>
    public Text? Doubt { get; init; }

    /// <summary>Set where a list has several parts, such as months.</summary>
    public Text? Section { get; init; }
}

/// <summary>A list before its columns are chosen.</summary>
internal sealed record ListRows(IReadOnlyList<ListRow> Rows)
{
    /// <summary>The headings that this instrument and step give their fields.</summary>
    public Dictionary<ListField, Text> Headings { get; init; } = [];

    public IReadOnlyList<Text> Notes { get; init; } = [];

    /// <summary>Those whom a reader would look for, and why they are not on it.</summary>
    public IReadOnlyList<(string Person, Text Why)> LeftOut { get; init; } = [];
}
