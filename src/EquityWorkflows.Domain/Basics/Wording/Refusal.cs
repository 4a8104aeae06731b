using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>One cause of a refusal. <paramref name="Code"/> is a stable kebab-case name that programs may rely on.</summary>
/// <param name="Place">Where: a field, a person, a line, or a sheet, row and column.</param>
public sealed record Problem(string Code, Text Message, Text? Place = null)
{
    /// <summary>The form field at fault, where one is.</summary>
    public string? Field { get; init; }

    /// <summary>The rule can be broken in fact, and the command's <c>despite</c> then records the step all the same.</summary>
    [JsonIgnore]
    public bool YieldsToFact { get; init; }

    public string In(Language language) => Place is { } place ? $"{place.In(language)}: {Message.In(language)}" : Message.In(language);

    internal Problem At(Text place) => this with { Place = place };

    /// <param name="place">A name, an id or a date, which reads the same in both languages.</param>
    internal Problem At(string place) => At(Text.Plain(place));
}

/// <summary>Input that cannot be accepted, with every cause found. Nothing has been changed.</summary>
public sealed class RefusedException(IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems.Select(p => p.In(Language.En))))
{
    public RefusedException(string code, string zh, string en)
        : this([new Problem(code, new(zh, en))]) { }

    public IReadOnlyList<Problem> Problems { get; } = problems;

    /// <summary>A step was refused only because later ones of its own kind have taken some of its shares or money.</summary>
    internal bool IsForALaterBatch { get; init; }

    public static void ThrowIfAny(IEnumerable<Problem> problems)
    {
        var found = problems.ToList();
        if (found.Count > 0)
        {
            throw new RefusedException(found);
        }
    }
}
