namespace EquityWorkflows.Functions;

/// <summary>A plan as it would be recorded: all its words when it starts, what an amendment changes, and what is assumed when the shareholders vote.</summary>
internal static class TermsInWords
{
    public static IEnumerable<PreviewSection> Of(Company before, Company after, IReadOnlyList<Entry> entries)
    {
        foreach (
            var events in entries
                .Select(entry => entry.Event)
                .Where(e => e is PlanCreated or PlanAmended or ShareholdersApproved)
                .GroupBy(e => ((IPlanEvent)e).Plan)
        )
        {
            var (was, plan) = (before.Plans.GetValueOrDefault(events.Key), after.Plan(events.Key));
            var words = PlanWords.Of(plan.File, plan.Terms);
            if (
                events.Any(happened => happened is ShareholdersApproved or PlanAmended { Resolution: not null })
                && ToConfirm(was, plan, words) is [_, ..] assumed
            )
            {
                yield return new(new("请确认下列推定", "Confirm these assumptions"))
                {
                    Notes =
                    [
                        new(
                            new(
                                "它们影响金额或日期。与草案不符的，请先修改条款。",
                                "Each moves money or dates. If the draft says otherwise, change the terms first."
                            ),
                            "warn"
                        ),
                    ],
                    Assumed = assumed,
                };
            }

            if (was is null)
            {
                yield return new(new("计划条款", "The plan's terms"))
                {
                    Notes = [new(new("请对照草案逐项核对。", "Tick each line off against the draft."))],
                    Words = words,
                };
            }
            else if (was.File != plan.File)
            {
                yield return new(new("变更前后对照", "Before and after")) { Changes = words.ChangesFrom(PlanWords.Of(was.File, was.Terms)) };
            }
        }
    }

    /// <summary>A vote on an amendment confirms only what the amendment adds.</summary>
    private static List<Text> ToConfirm(Plan? was, Plan plan, PlanWords words) =>
        [.. Of(plan, words).Except(was is { ApprovedOn: not null } ? Of(was, PlanWords.Of(was.File, was.Terms)) : [])];

    private static IEnumerable<Text> Of(Plan plan, PlanWords words) =>
        plan.Terms.Gates().SelectMany(own => own.Gate.Doubts(own.Year)).Concat(words.ToConfirm());
}
