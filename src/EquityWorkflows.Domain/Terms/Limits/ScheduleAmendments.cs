namespace EquityWorkflows.Domain;

/// <summary>By no month may more be open to anyone than was approved: 30/30/40 may become 20/40/40, and not 40/30/30.</summary>
internal static class ScheduleAmendments
{
    public static IEnumerable<Finding> OpenNoSooner(string part, IReadOnlyList<Schedule> before, IReadOnlyList<Schedule> after)
    {
        if (!KeepsEveryonesPlace(before, after))
        {
            var findings = after.SelectMany(schedule => before.SelectMany(old => Compare(part, old, schedule)));
            return findings.Select(finding => finding with { Message = finding.Message + LimitWords.PeopleCouldMove });
        }

        // A further schedule may be as early as any that was approved.
        return after.SelectMany(schedule =>
            before.FirstOrDefault(old => Conditions(old) == Conditions(schedule)) is { } own
                ? Compare(part, own, schedule)
                : before.Select(old => Compare(part, old, schedule).ToList()).MinBy(found => found.Count)!
        );
    }

    private static (string? Class, DateOnly? HiredBy, int? Quarter, DateOnly? GrantedBy) Conditions(Schedule s) =>
        (s.Class, s.HiredBy, s.GrantedBeforeThirdQuarterOf, s.GrantedBy);

    /// <summary>The first schedule that fits applies. So one added at the end moves nobody, and classes alone can stand in any order.</summary>
    private static bool KeepsEveryonesPlace(IReadOnlyList<Schedule> before, IReadOnlyList<Schedule> after) =>
        (before.Select(Conditions).SequenceEqual(after.Take(before.Count).Select(Conditions)) && before.Any(IsByHireDate) == after.Any(IsByHireDate))
        || before.Concat(after).All(schedule => Conditions(schedule) is (not null, null, null, null));

    private static bool IsByHireDate(Schedule schedule) => schedule.HiredBy is not null;

    private static IEnumerable<Finding> Compare(string part, Schedule old, Schedule schedule)
    {
        if (schedule.CountedFrom is not null && schedule.CountedFrom != old.CountedFrom && old.CountedFrom != FirstGrantAnchor.FirstGrant)
        {
            yield return Finding.Breach(AmendmentLimits.Sooner, LimitWords.Of(part) + SettingWords.CountsFromFirstGrant, schedule.Tranches[0].Clause);
        }

        foreach (var (index, tranche) in schedule.Tranches.Index())
        {
            var (approved, amended) = (OpenBy(old, tranche.Opens), OpenBy(schedule, tranche.Opens));
            if (amended > approved)
            {
                var fact = LimitWords.OpensSooner(schedule.TrancheId(index), tranche.Opens, Show.Percent(approved), Show.Percent(amended));
                yield return Finding.Breach(AmendmentLimits.Sooner, LimitWords.Of(part) + fact, tranche.Clause);
            }
        }
    }

    private static decimal OpenBy(Schedule schedule, int month) =>
        Math.Round(schedule.Tranches.Where(tranche => tranche.Opens <= month).Sum(tranche => tranche.Share), 20);
}
