namespace EquityWorkflows.Files;

public enum EditorItemKind
{
    Line,

    /// <summary>Several names, one to a line.</summary>
    Lines,
    Date,
    Select,

    /// <summary>A select for each value that is chosen, and one more. They share the item's name.</summary>
    Selects,

    /// <summary>Its children are one input for all years, and then one for each.</summary>
    Years,
    Group,

    /// <summary>A group that fits one line.</summary>
    Row,

    /// <summary>Its children can be removed, and others added.</summary>
    List,
}

public sealed record EditorChoice(string Value, string Label);

/// <summary>One input of the plan editor, or a group of them, in one language and ready to draw.</summary>
/// <param name="Name">Of its input; for a group, what the names below it start with.</param>
public sealed record EditorItem(EditorItemKind Kind, string Name, string Label)
{
    public string Value { get; init; } = "";

    public string? Hint { get; init; }

    public string? Unit { get; init; }

    /// <summary>What it means to leave it blank, or an example.</summary>
    public string? Blank { get; init; }

    /// <summary>All that a select offers, or what a line suggests.</summary>
    public IReadOnlyList<EditorChoice> Choices { get; init; } = [];

    public IReadOnlyList<EditorItem> Children { get; init; } = [];

    /// <summary>The inputs for its clause, and for why it is assumed.</summary>
    public IReadOnlyList<EditorItem> Notes { get; init; } = [];

    public IReadOnlyList<string> Problems { get; init; } = [];

    public bool IsRequired { get; init; }

    /// <summary>It is rare, and nothing in it is given or at fault.</summary>
    public bool IsFolded { get; init; }

    /// <summary>Other inputs come and go with its value.</summary>
    public bool Reshapes { get; init; }

    /// <summary>For a list: what a further row is called. Null once it is full.</summary>
    public string? Adds { get; init; }

    /// <summary>For a named gate: what it gives on made-up results.</summary>
    public GateTrial? Trial { get; init; }

    public IEnumerable<EditorItem> AndBelow() => Children.Concat(Notes).Concat(Trial?.Inputs ?? []).SelectMany(item => item.AndBelow()).Prepend(this);
}
