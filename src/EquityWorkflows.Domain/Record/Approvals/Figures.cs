using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>What a board is asked to approve. Once approved it is stored as it stands. What the facts give instead is a difference.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(GrantFigures), "grant")]
[JsonDerivedType(typeof(TrancheFigures), "tranche")]
[JsonDerivedType(typeof(AdjustmentFigures), "adjustment")]
[JsonDerivedType(typeof(RepurchaseFigures), "repurchase")]
public abstract record Figures
{
    public IReadOnlyList<Working> Working { get; init; } = [];

    /// <summary>By how much a published total that was allowed to stand exceeds the sum of the lines.</summary>
    public long? Unallocated { get; init; }

    public abstract ApprovalStep Step();

    /// <summary>Fit for a mail's subject: it names no person and no figure.</summary>
    public abstract Text Title(Plan plan);

    public abstract IReadOnlyList<Headline> Headlines(Plan plan);

    public virtual CountUnit Unit(Plan plan) => CountUnit.Shares;

    /// <summary>What the figures are about. A plan has at most one open request for each subject.</summary>
    internal abstract string Subject();
}

public sealed record Headline(Text Label, Text Value)
{
    internal static Headline Date(Text label, DateOnly day) => new(label, Text.Plain(day.Iso()));

    internal static Headline People(int count) => new(FigureWords.People, FigureWords.Headcount(count));

    internal static Headline Shares(Text label, long shares, Instrument instrument = Instrument.Type1) => new(label, CountUnit.Of(instrument).Count(shares));

    internal static Headline Yuan(Text label, decimal yuan) => new(label, FigureWords.Yuan(yuan));
}
