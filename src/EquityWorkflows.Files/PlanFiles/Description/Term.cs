namespace EquityWorkflows.Files;

/// <summary>One key of a plan file: what it is called, what it holds, and what stands when it is left out.</summary>
/// <param name="Name">In any of its words, {release}, {price} and {unit} stand for the instrument's own.</param>
internal sealed record Term(string Key, Text Name, Shape Shape)
{
    public Text? Hint { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>The editor folds it away until it is given.</summary>
    public bool IsRare { get; init; }

    /// <summary>The value that the reader takes when it is left out, as a file would write it.</summary>
    public Func<Spot, string?> Usual { get; init; } = _ => null;

    /// <summary>What leaving it out means, where no value says that.</summary>
    public Text? Unsaid { get; init; }

    /// <summary>Left out, it still moves money or dates, so the operator confirms it before the vote.</summary>
    public bool Moves { get; init; }

    /// <summary>Its usual value follows from the terms beside it, so it is no assumption of its own.</summary>
    public bool Follows { get; init; }

    /// <summary>A figure of this plan alone, which a plan that starts from it does not inherit.</summary>
    public bool IsOwn { get; init; }

    /// <summary>Whether the section that holds it can have it at all. If not, the editor neither asks for it nor writes it.</summary>
    public Func<Spot, bool> Fits { get; init; } = _ => true;

    /// <summary>Whether it has any effect there. If not, it is shown only when it is given.</summary>
    public Func<Spot, bool> Matters { get; init; } = _ => true;

    /// <summary>It only tells the editor which one of the keys beside it is given, and is no key of the file.</summary>
    public bool IsPick => Key.StartsWith('_');
}

/// <summary>A mapping with fixed keys.</summary>
internal sealed record TermSection(string Name, params Term[] Terms)
{
    /// <summary>The key that a single value stands for, as <c>blackouts: 2022</c> stands for its regime.</summary>
    public string? ShortFor { get; init; }

    /// <summary>Its keys are choices, with all their spellings, and it takes no clause among them.</summary>
    public IReadOnlyList<TermChoice>? KeyChoices { get; init; }

    /// <summary>What its terms are put into, where they do not say that themselves.</summary>
    public Func<Spot, Text?> Formula { get; init; } = _ => null;

    /// <summary>It is one row in the editor and one line in words.</summary>
    public bool IsOneLine { get; init; }
}
