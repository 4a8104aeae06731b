using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>The last digest to one address. Each lists all of its reader's open work, so this is all that they are known to have heard.</summary>
/// <param name="Work">By obligation.</param>
internal sealed record Heard(DateOnly On, ImmutableDictionary<string, HeardOf> Work);

/// <summary>One obligation, as a digest gave it.</summary>
/// <param name="OutOfTime">True for a warning that its timetable no longer fits.</param>
internal sealed record HeardOf(string Key, DateOnly? ActBy, DateOnly? Due, bool? OutOfTime);

/// <summary>No reminder of an obligation goes out before <paramref name="Until"/>.</summary>
/// <param name="ActBy">The obligation's day when it was put off. If that moves, this no longer holds.</param>
/// <param name="Due">Its last day then. If a new one comes before <paramref name="Until"/>, this no longer holds.</param>
public sealed record Postponement(DateOnly Until, string Reason, DateOnly? ActBy, DateOnly? Due)
{
    /// <summary>For work that has no day: a fingerprint of its detail, which alone tells it from later work of its kind.</summary>
    [JsonInclude]
    internal string? About { get; init; }

    internal static string? AboutOf(DateOnly? actBy, Text? detail) => actBy is null && detail is { } text ? Json.Fingerprint(text.En)[..12] : null;

    internal bool HoldsFor(DateOnly? actBy, DateOnly? due, Text? detail) => actBy == ActBy && (due == Due || !(due < Until)) && About == AboutOf(actBy, detail);
}
