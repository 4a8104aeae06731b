namespace EquityWorkflows.Domain;

/// <summary>Places entries that name no day of their own, such as rosters, in a plan that was typed in after it had begun.</summary>
internal static class DraftTimes
{
    /// <summary>What was typed before the plan began, or before its earlier beginning was recorded, describes the draft.</summary>
    public static TimePoint TimeOf(this Plan plan, Entry entry, bool mayBeTheDrafts = true)
    {
        var describesTheDraft = entry.On <= plan.StartsOn || (mayBeTheDrafts && entry.Number < plan.BackdatedBy);
        return describesTheDraft ? new(ChinaTime.Earlier(entry.On, plan.StartsOn ?? entry.On), PartOfDay.Draft) : TimePoint.EndOf(entry.On);
    }

    /// <summary>Remembers the first entry that is dated before the plan was started here.</summary>
    public static Plan WithBackdating(this Plan plan, Entry entry) =>
        entry.On < plan.CreatedOn ? plan with { BackdatedBy = plan.BackdatedBy ?? entry.Number } : plan;
}
