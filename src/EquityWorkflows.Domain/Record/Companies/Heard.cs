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
    internal bool HoldsFor(DateOnly? actBy, DateOnly? due) => actBy == ActBy && (due == Due || !(due < Until));
}
