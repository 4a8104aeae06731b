using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

internal static class ReleaseTable
{
    /// <summary>Those who are released something, against their whole award in the shares of the same day.</summary>
    /// <param name="heading">Of the shares.</param>
    /// <param name="restated">A person's shares as of <paramref name="day"/>, where some were released before an ex-date. The ratio is taken from those.</param>
    public static PrintTable Of(
        PlanSetting setting,
        Grant grant,
        IEnumerable<PersonShares> lines,
        DateOnly day,
        Text heading,
        Func<string, long>? restated = null
    )
    {
        var awards = new Awards(setting, grant);
        PrintRow Row(PrintCell name, PrintCell position, List<PersonShares> own, RowKind kind = RowKind.Data)
        {
            var awarded = own.DistinctBy(line => line.Person).Sum(line => awards.Of(line.Person, day));
            var shares = own.Sum(line => line.Shares);
            var comparable = own.Sum(line => restated?.Invoke(line.Person) ?? line.Shares);
            return new([name, position, awarded, shares, awarded > 0 ? (decimal)comparable / awarded : default(PrintCell)], kind);
        }

        var released = lines.Where(line => line.Shares > 0).ToList();
        PrintColumn[] columns =
        [
            Name,
            ReportParts.Position,
            Shares("已获授数量", "Granted"),
            new(heading, ColumnKind.Shares),
            new("占已获授数量的比例", "Of the grant", ColumnKind.Percent),
        ];
        var rows = AsAnnounced(released, line => Person(setting.Company, line.Person, day), setting.Naming).Select(g => Row(g.Name, g.Position, g.Lines));
        return new PrintTable(heading, heading, columns, [.. rows, Row(Total, default, released, RowKind.Total)]).CountedIn(CountUnit.Of(grant.Instrument));
    }
}
