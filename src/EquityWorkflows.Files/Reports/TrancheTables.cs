using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>A tranche's result: as it is announced, and person by person.</summary>
internal static class TrancheTables
{
    public static PrintTable[] Of(Company company, Naming naming, TrancheFigures figures, DateOnly day, bool ratings)
    {
        var plan = naming.Plan;
        var grant = plan.Grants.Find(g => g.Id == figures.Grant);
        var instrument = grant?.Instrument ?? Instrument.Type1;
        var (release, forfeiture) = (instrument.Release(), instrument.Forfeiture());
        var (planned, released, lost) = (
            Shares("本期计划数量", "Planned"),
            Shares($"本期可{release.Zh}数量", $"To {release.En}"),
            Shares($"{forfeiture.Zh}数量", $"To be {forfeiture.En}")
        );
        var kept = Shares("留至任期考核的数量", "Kept for the term's review");
        T[] IfKept<T>(T cell) => figures.Kept is null ? [] : [cell];
        long Granted(TrancheLine line) => grant?.Holdings.Find(line.Person)?.Position() is { } position ? position.Granted - position.Waived : 0;

        var summary = Totalled(
            new("本期结果", "Result"),
            new($"本期可{release.Zh}情况", "The tranche's result"),
            [Name, ReportParts.Position, Shares("调整前获授数量", "Granted, before adjustments"), planned, released, .. IfKept(kept), lost],
            AsAnnounced(figures.Lines, l => Person(company, l.Person, day), naming)
                .Select(g =>
                    PrintRow.Of([
                        g.Name,
                        g.Position,
                        g.Lines.Sum(Granted),
                        g.Lines.Sum(l => l.Planned),
                        g.Lines.Sum(figures.FreeOf),
                        .. IfKept<PrintCell>(g.Lines.Sum(figures.KeptOf)),
                        g.Lines.Sum(l => l.Planned - l.Released),
                    ])
                )
        );

        T[] Rated<T>(params T[] cells) => ratings ? cells : [];
        var people = Totalled(
            new("明细", "People"),
            new($"本期可{release.Zh}明细", "The result for each person"),
            [
                Id,
                Name,
                Unit,
                planned,
                new("公司层面比例", "Company ratio", ColumnKind.Percent),
                new("单位层面比例", "Unit ratio", ColumnKind.Percent),
                .. Rated(new PrintColumn("个人层面比例", "Personal ratio", ColumnKind.Percent)),
                released,
                .. IfKept(kept),
                lost,
                .. Rated(Shares("其中：公司层面", "Of which company"), Shares("其中：单位层面", "Of which unit"), Shares("其中：个人层面", "Of which person")),
            ],
            figures.Lines.Select(l =>
                PrintRow.Of([
                    l.Person,
                    Person(company, l.Person).Name,
                    l.Unit,
                    l.Planned,
                    figures.CompanyRatio,
                    figures.CompanyRatio == 0 ? default(PrintCell) : l.UnitRatio,
                    .. Rated(figures.CompanyRatio * l.UnitRatio == 0 ? default(PrintCell) : l.PersonRatio),
                    figures.FreeOf(l),
                    .. IfKept<PrintCell>(figures.KeptOf(l)),
                    l.Planned - l.Released,
                    .. Rated<PrintCell>(l.ByCompany, l.ByUnit, l.ByPerson),
                ])
            )
        );
        var (count, gaining) = (
            Show.Count(company.Heads(figures.Lines, l => l.Person)),
            Show.Count(company.Heads(figures.Lines.Where(l => figures.FreeOf(l) > 0), l => l.Person))
        );
        return
        [
            summary with
            {
                Notes = [new($"本期考核 {count} 人，其中 {gaining} 人可{release.Zh}。", $"People assessed: {count}. With shares to {release.En}: {gaining}.")],
            },
            people,
        ];
    }

    /// <summary>For a reader who may not know the ratings, which one person's shares would give away.</summary>
    public static PrintTable TotalOf(PrintTable summary) =>
        summary with
        {
            Rows = [summary.Rows[^1]],
            Notes = [new("各人的数量在董事会通过后列示。", "Each person's shares are shown once the board has approved them.")],
        };
}
