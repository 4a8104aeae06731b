namespace EquityWorkflows.Functions;

public enum ControlKind
{
    Fixed,
    Line,
    Email,
    Prose,
    Reason,
    Code,
    Date,
    Number,
    Person,
    Select,
    Tick,
    Ticks,
    File,
    Group,
    Rows,
    Row,
    Import,
    History,
}

/// <summary>One input of a form, or a group of them, ready to draw.</summary>
public sealed record Control(ControlKind Kind, string Name, Text Label)
{
    public Text? Hint { get; init; }

    public Text? Unit { get; init; }

    /// <summary>Shown while it is blank.</summary>
    public Text? Blank { get; init; }

    public string? Value { get; init; }

    /// <summary>The browser may refuse to send the form without it.</summary>
    public bool Required { get; init; }

    public bool Optional { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    public IReadOnlyList<Control> Children { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public string Id => IdOf(Name);

    public static string IdOf(string name) => "f-" + name.Replace('.', '-');

    public IEnumerable<Control> AndBelow() => Children.SelectMany(c => c.AndBelow()).Prepend(this);
}
