namespace EquityWorkflows.Functions;

/// <summary>What else a command sets off: differences with approved figures, dates that move, and mail. Each is read from the visitor's own view.</summary>
internal static class KnockOnEffects
{
    private const int MostNamed = 8;

    public static IEnumerable<PreviewSection?> Of(Visit before, Visit after, Decision decision) =>
        [Raised(before, after), Dates(before, after), Mail(after, decision.Notices)];

    private static PreviewSection? Raised(Visit before, Visit after)
    {
        var known = Differences.Of(before.Company).ToDictionary(d => d.Approval.Id, d => d.Lines);
        var notes = Differences
            .Of(after.Company)
            .Where(d => known.GetValueOrDefault(d.Approval.Id)?.SequenceEqual(d.Lines) != true)
            .SelectMany(d =>
                d.Lines.Where(l => l.Person is null || after.SeesLinesOf(d.Approval))
                    .Take(MostNamed)
                    .Select(l =>
                        l.Person is null
                            ? l.What
                            : after.Company.Who(l.Person) + Text.Plain($" {Show.Count(l.Was ?? 0)} → {Show.Count(l.Now ?? 0)} · ") + l.What
                    )
                    .DefaultIfEmpty(new("个人的数量将有所不同。", "Some people's shares would differ."))
                    .Select(line => new PreviewNote(d.Approval.Title(after.Company) + new Text("：", ": ") + line, "warn"))
            )
            .ToList();
        return notes.Count == 0
            ? null
            : new(new("与已审议的结果不一致", "Disagrees with an approved result"))
            {
                Notes =
                [
                    .. notes,
                    new(
                        new(
                            "已审议的结果保留在记录中，差异将列入董秘办的待办。",
                            "What was approved stays on record. The difference goes on the operators' agenda."
                        )
                    ),
                ],
            };
    }

    private static PreviewSection? Dates(Visit before, Visit after)
    {
        var known = before.Agenda().ToDictionary(o => o.Key, DayOf);
        var rows = after
            .Agenda()
            .Where(o => o.AtStake is null && (known.TryGetValue(o.Key, out var days) ? days != DayOf(o) : o.Due is not null || o.IsOpen(after.Today)))
            .OrderBy(o => !known.ContainsKey(o.Key))
            .ToList();
        static Text Day(DateOnly? day) => day is { } date ? Text.Plain(date.Iso()) : new("未定", "Not fixed");
        return rows.Count == 0
            ? null
            : new(new("日程的变化", "Changes to the agenda"))
            {
                Table = PreviewTable.Of(
                    [new(new("变化", "Change")), new(new("事项", "What")), new(new("应办日", "Act by"), true), new(new("期限", "Due"), true)],
                    rows,
                    o =>
                        known.TryGetValue(o.Key, out var was)
                            ?
                            [
                                new(new("改期", "Moved"), Tone: "warn"),
                                o.What,
                                PreviewCell.Change(Day(was.ActBy), Day(DayOf(o).ActBy)),
                                PreviewCell.Change(Day(was.Due), Day(o.Due)),
                            ]
                            : [new(new("新增", "New"), Tone: "info"), o.What, Day(DayOf(o).ActBy), Day(o.Due)]
                ),
            };
    }

    private static (DateOnly? ActBy, DateOnly? Due) DayOf(Obligation work) => (work.ActBy ?? work.Due, work.Due);

    private static PreviewSection Mail(Visit after, IReadOnlyList<Notice> notices) =>
        new(new("邮件", "Mail"))
        {
            Notes =
            [
                .. notices
                    .GroupBy(n => n.Subject)
                    .Select(same => new PreviewNote(
                        (
                            same.Count() > MostNamed
                                ? FigureText.People(same.Count())
                                : Text.Join("、", ", ", same.Select(n => Text.Plain(after.Company.Members.ContainsKey(n.To) ? after.NameOf(n.To) : n.Name)))
                        ) + new Text($" 将收到“{same.Key.Zh}”。", $" will get \"{same.Key.En}\".")
                    ))
                    .DefaultIfEmpty(new(new("不会立即发出邮件。", "No mail goes out at once."))),
            ],
        };
}
