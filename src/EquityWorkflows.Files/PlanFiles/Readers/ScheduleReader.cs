using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class ScheduleReader
{
    // With at most nine tranches, class A's eleventh cannot be confused with class A1's first.
    private const int MostTranches = 9;

    public static List<Schedule> Read(PlanFileValue term, GateCatalogue gates, bool ofReserve)
    {
        var faults = term.Reading.Faults;
        var items = term.Items(12);
        var schedules = items.Select(item => One(item.Section("schedule"), gates, ofReserve)).ToList();
        if (term.Reading.Faults > faults)
        {
            return schedules;
        }

        foreach (var (i, schedule) in schedules.Index())
        {
            if (schedule.Class is null && schedules.Any(s => s.Class is not null || s.HiredBy is not null))
            {
                items[i]
                    .Conflict(
                        "按人员区分安排时，每个安排都须写明 class，如 class: A。",
                        "Where schedules differ by person, each needs a class, such as class: A."
                    );
            }
            else if (schedules.Take(i).Any(earlier => Covers(earlier, schedule)))
            {
                items[i]
                    .Conflict(
                        "前面的安排总是先适用，此安排永远用不到。请把条件较严的写在前面。",
                        "An earlier schedule always applies first, so this one never would. Put the narrower one first."
                    );
            }
            else if (!schedules.Any(s => s.Class == schedule.Class && s is { GrantedBy: null, GrantedBeforeThirdQuarterOf: null }))
            {
                items[i]
                    .Conflict(
                        "晚于此日期的授予没有安排可用。请在其后添加一个不限授予日的安排。",
                        "A later grant would have no schedule. Add one after this with no condition on the grant date."
                    );
            }
        }

        return schedules;
    }

    private static bool Covers(Schedule earlier, Schedule later) =>
        string.Equals(earlier.Class, later.Class, StringComparison.OrdinalIgnoreCase)
        && (earlier.GrantedBy is null || earlier.GrantedBy >= later.GrantedBy)
        && (earlier.GrantedBeforeThirdQuarterOf is null || earlier.GrantedBeforeThirdQuarterOf >= later.GrantedBeforeThirdQuarterOf);

    private static Schedule One(PlanSection section, GateCatalogue gates, bool ofReserve)
    {
        if (!ofReserve)
        {
            section.Forbid(new("不是预留部分时", "except in the reserve"), "counted-from");
        }

        var name = section["class"].Words();
        if (name is not null && !ClassName().IsMatch(name))
        {
            section["class"]
                .Refuse(
                    "bad-id",
                    "类别应以字母开头，由不超过 8 个字母和数字组成，如 A。",
                    "A class is up to 8 letters and digits, starting with a letter, such as A."
                );
        }

        var list = section.Need("tranches");
        var items = list.Items(MostTranches);
        var clause = section.Clause ?? list.Reading.Clauses.GetValueOrDefault(list.Path);
        var tranches = items.Select(item => Tranche(item.Section("tranche"), section["gate"], clause, gates)).ToList();
        if (tranches.Count > 0 && tranches.All(t => t.Share > 0) && Math.Round(tranches.Sum(t => t.Share), 20) is not 1 and var sum)
        {
            var (total, gap) = (Show.Number(sum * 100), Show.Number(Math.Abs(1 - sum) * 100));
            list.Refuse(
                "tranches-total",
                $"各期比例合计 {total}%，应为 100%，{(sum < 1 ? "少" : "多")}了 {gap}%。",
                $"The tranches total {total}%, not 100%. {(sum < 1 ? "Add" : "Remove")} {gap}%."
            );
        }

        foreach (var (before, tranche, item) in tranches.Zip(tranches.Skip(1), items.Skip(1)))
        {
            if ((tranche.Opens > 0 && tranche.Opens <= before.Opens) || (tranche.Year > 0 && tranche.Year < before.Year))
            {
                item.Conflict(
                    "各期应按时间排列：opens 大于上一期，year 不早于上一期。",
                    "Tranches go in order: each opens later than the one before, and assesses no earlier year."
                );
            }
        }

        return new(tranches, name, section["hired-by"].Date(), section["granted-before-third-quarter-of"].Year(), section["granted-by"].Date())
        {
            CountedFrom = section["counted-from"].Choice<FirstGrantAnchor>(),
        };
    }

    private static TrancheTerms Tranche(PlanSection section, PlanFileValue scheduleGate, string? clause, GateCatalogue gates)
    {
        var opens = section.Need("opens").Months(1) ?? 0;
        var closes = section["closes"].Months(1) ?? opens + 12;
        if (closes <= opens)
        {
            section["closes"]
                .Conflict($"应大于 opens（{opens}）。两者都从同一起算日计。", $"This must be later than opens, {opens}. Both count from the same day.");
        }

        var year = section.Need("year").Year();
        var gate = gates.ForTranche(section["gate"].Exists ? section["gate"] : scheduleGate, year, section.Term);
        return new(section.Need("share").Part() ?? 0, opens, closes, year ?? 0, gate, section.Clause ?? clause);
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9]{0,7}\z")]
    private static partial Regex ClassName();
}
