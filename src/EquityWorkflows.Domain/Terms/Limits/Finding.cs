namespace EquityWorkflows.Domain;

public enum Severity
{
    [Named("违规", "Breach")]
    Breach,

    [Named("提示", "Warning")]
    Warning,

    [Named("未能检查", "Unchecked")]
    Unchecked,
}

/// <summary>A limit that is broken, needs attention, or lacks an input. <paramref name="Rule"/> is a stable kebab-case name.</summary>
/// <param name="Clause">The plan's own clause for the term concerned.</param>
public sealed record Finding(string Rule, Severity Severity, Text Message, string? Clause)
{
    /// <summary>The article of law or regulation behind the rule.</summary>
    public Text? Article => ArticleWords.Of(Rule);

    /// <summary>The message, followed by its article.</summary>
    public Text Cited() => Article is { } article ? Message + LimitWords.Under(article) : Message;

    internal static Finding Breach(string rule, Text message, string? clause = null) => new(rule, Severity.Breach, message, clause);

    internal static Finding Warning(string rule, Text message, string? clause = null) => new(rule, Severity.Warning, message, clause);

    internal static Finding Unchecked(string rule, Text message, string? clause = null) => new(rule, Severity.Unchecked, message, clause);
}

/// <summary>What the limits need to know beyond the plan file.</summary>
public sealed record LimitContext
{
    /// <summary>Overrides the plan file's.</summary>
    public long? ShareCapital { get; init; }

    /// <summary>The plan's size in the shares that <see cref="ShareCapital"/> is counted in. Overrides the plan file's.</summary>
    public long? PlanShares { get; init; }

    /// <summary>Under the company's other live plans; added to <see cref="PlanTerms.OtherLiveShares"/>.</summary>
    public long OtherPlansShares { get; init; }

    /// <summary>All of this plan's rosters. The lines of one id are added up.</summary>
    public IReadOnlyList<RosterLine> Roster { get; init; } = [];

    internal bool MayHaveOfficers => Roster.Count == 0 || Roster.Any(line => line.IsOfficer());

    /// <summary>Shares by person's id.</summary>
    public IReadOnlyDictionary<string, long> HeldUnderOtherPlans { get; init; } = ImmutableDictionary<string, long>.Empty;
}
