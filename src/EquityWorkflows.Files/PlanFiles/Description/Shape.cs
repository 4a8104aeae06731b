namespace EquityWorkflows.Files;

/// <summary>What a term holds.</summary>
internal abstract record Shape;

internal enum ValueKind
{
    Text,
    Figure,
    Shares,
    Price,
    Percent,

    /// <summary>A percentage, or a coefficient.</summary>
    Ratio,

    /// <summary>An amount or a percentage, as its metric has it.</summary>
    Target,
    Date,

    /// <summary>One of its choices, and nothing else.</summary>
    Choice,
}

/// <param name="Name">As the editor offers it.</param>
/// <param name="Says">As a filing would put it, where that is longer.</param>
internal sealed record TermChoice(string Code, Text Name, Text? Says = null)
{
    public string[] Spellings { get; init; } = [Code];

    /// <summary>Other words for it, where the terms around it call for them.</summary>
    public Func<Spot, Text?> SaysThere { get; init; } = _ => null;
}

/// <summary>One value.</summary>
/// <param name="Choices">All that it can be, for a choice. For another kind, the words that it takes besides figures or free text.</param>
internal sealed record OneValue(ValueKind Kind, params TermChoice[] Choices) : Shape
{
    public Text? Unit { get; init; }

    /// <summary>Shown while it is blank.</summary>
    public string? Example { get; init; }

    /// <summary>Several names on a line may be meant as one, as in 董事、副总经理, so the editor does not part them.</summary>
    public bool IsOneToALine { get; init; }

    /// <summary>It is the name of one of the plan's gates.</summary>
    public bool NamesAGate { get; init; }

    public TermChoice? Find(string word) =>
        Array.Find(Choices, choice => choice.Spellings.Any(name => Kind == ValueKind.Choice ? ChoiceNames.AreAlike(name, word) : name == word));
}

/// <summary>One value, or a list of them.</summary>
internal sealed record Several(OneValue Item) : Shape;

/// <summary>One value for every year, or one for each.</summary>
internal sealed record ByYear(OneValue Item) : Shape;

/// <param name="Name">Of a <see cref="TermSection"/>. Gates hold gates, so sections are found by name.</param>
internal sealed record Nested(string Name) : Shape;

/// <summary>A list, or with a <paramref name="Key"/> a mapping whose keys the plan chooses.</summary>
/// <param name="Item">{n} in its name stands for the row's number.</param>
/// <param name="Starts">The blank rows that the editor begins with.</param>
internal sealed record Rows(Term Item, int Most, int Starts = 1, Term? Key = null) : Shape
{
    /// <summary>The key that a single value stands for, as one interest rate is for 0 years and up.</summary>
    public string? ShortFor { get; init; }
}
