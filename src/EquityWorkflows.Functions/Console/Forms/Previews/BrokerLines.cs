namespace EquityWorkflows.Functions;

/// <summary>A broker's statement as it would be recorded: each person's total for each day, and what was on record already.</summary>
internal static class BrokerLines
{
    public static PreviewSection? Of(Company after, Command command, IReadOnlyList<Entry> entries)
    {
        if (command is not RecordExercises statement)
        {
            return null;
        }

        var fresh = entries
            .Select(entry => entry.Event)
            .OfType<Released>()
            .SelectMany(day => day.Lines, (day, line) => (day.On, day.Price, line.Person, line.Shares))
            .ToList();
        var (shares, yuan) = (fresh.Sum(line => line.Shares), fresh.Sum(line => Rounding.Fen(line.Shares * line.Price)));
        var known = statement.Exercises.Sum(line => line.Shares) - shares;
        PreviewColumn[] columns =
        [
            new(new("日期", "Date")),
            new(new("激励对象", "Participant")),
            new(new("行权数量", "Options"), true),
            new(new("缴款（元）", "Paid (yuan)"), true),
        ];
        return new(new("本次登记的行权", "Exercises to record"))
        {
            Notes =
                known == 0
                    ? []
                    :
                    [
                        new(
                            new($"另有 {Show.Count(known)} 份已登记过，不再计入。", $"Another {Show.Count(known)} are on record, and are not counted again."),
                            "warn"
                        ),
                    ],
            Table = PreviewTable.Of(
                columns,
                fresh,
                line =>
                    [
                        Text.Plain(line.On.Iso()),
                        after.Who(line.Person),
                        PreviewCell.Shares(line.Shares),
                        Text.Plain(Show.Money(Rounding.Fen(line.Shares * line.Price))),
                    ],
                [new Text("合计", "Total"), Text.Plain(""), PreviewCell.Shares(shares), Text.Plain(Show.Money(yuan))]
            ),
        };
    }
}
