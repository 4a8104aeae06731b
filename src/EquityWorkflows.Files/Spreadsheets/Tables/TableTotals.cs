namespace EquityWorkflows.Files;

/// <summary>Checks subtotal, total and group rows against the rows they stand for.</summary>
internal sealed class TableTotals
{
    private readonly List<TableRow> rows;
    private readonly TableColumn column;
    private readonly Dimension dimension;

    // Sums of the rows before each index. A total may count the reserve and the rows that are left out, or not.
    private readonly Sums[] before;

    private TableTotals(List<TableRow> rows, TableColumn column, Dimension dimension)
    {
        (this.rows, this.column, this.dimension, before) = (rows, column, dimension, new Sums[rows.Count + 1]);
        foreach (var (i, row) in rows.Index())
        {
            before[i + 1] = (row.Role, row.State, Amount(row, i)) switch
            {
                (_, RowState.InDoubt, _) or (_, _, null) => before[i] with { Unread = before[i].Unread + 1 },
                (RowRole.Reserve, _, { } amount) => before[i] with { Reserve = before[i].Reserve + amount },
                (_, RowState.Read, { } amount) => before[i] with { People = before[i].People + amount },
                (_, _, { } amount) => before[i] with { LeftOut = before[i].LeftOut + amount },
            };
        }
    }

    public static void Check(List<TableRow> rows, TableColumn column, Dimension dimension) => new TableTotals(rows, column, dimension).Check();

    private decimal? Amount(TableRow row, int index)
    {
        if (!row.Has(column) || !(row.Role is RowRole.Data or RowRole.Reserve || (row.Role == RowRole.Group && IsUnlisted(index))))
        {
            return 0;
        }

        // A fault in a row that is not imported stops nothing.
        var isReadable = row.State == RowState.Read || (row.State != RowState.InDoubt && TableColumn.IsAmount(row[column], dimension));
        return isReadable && row.Amount(column, dimension) is > -1e20m and < 1e20m and var amount ? amount : null;
    }

    private bool IsUnlisted(int group) =>
        rows.Skip(group + 1)
            .Take(40)
            .TakeWhile(row => row.Role is not (RowRole.Subtotal or RowRole.Total or RowRole.Reserve))
            .All(row => row.Role != RowRole.Data);

    private bool IsLastOfItsTable(int at) => rows.Skip(at + 1).TakeWhile(row => row.Scope == rows[at].Scope).All(row => row.Role != RowRole.Data);

    private void Check()
    {
        var soleTotal = rows.Count(r => r.Role == RowRole.Total) == 1;
        var marks = Enumerable.Range(0, rows.Count).Where(i => rows[i].Role is not (RowRole.Data or RowRole.Note)).ToList();
        foreach (var (m, at) in marks.Index())
        {
            var row = rows[at];
            if (row.Role is not (RowRole.Group or RowRole.Subtotal or RowRole.Total) || row.IsLeftOut || Stated(row) is not var (stated, tolerance))
            {
                continue;
            }

            // Sections nest, so a subtotal may start, or a group end, at any of the nearby marks. The likeliest comes first.
            var below = marks.Skip(m + 1).Take(40).Append(rows.Count).Select(end => before[end] - before[at + 1]);
            var above = marks[Math.Max(0, m - 40)..m].Prepend(0).Reverse().Select(start => before[at] - before[start]);
            List<Sums> spans = row.Role switch
            {
                RowRole.Group => [.. below],
                _ when before[at] with { Reserve = 0 } == default => [before[^1] - before[at], .. below],
                RowRole.Total when soleTotal => [before[at], .. IsLastOfItsTable(at) ? [before[^1]] : Array.Empty<Sums>()],
                _ => [.. above],
            };
            if (!spans.Exists(span => span.Unread > 0 || span.Readings.Any(sum => Math.Abs(sum - stated) <= tolerance)))
            {
                Doubt(row, stated, spans[0]);
            }
        }
    }

    // A total in 万 may be rounded, but to no fewer than two decimals: 548.58 stands for 5,485,826, and 549 does not.
    private (decimal Amount, decimal Tolerance)? Stated(TableRow row) =>
        row.Has(column)
        && !row[column].Has(CellMarks.Unsaved)
        && row.Figure(column) is { } figure
        && row.Scale(row.Header[column], figure.Unit, dimension) is { } scale
            ? (figure.Number * scale, scale * new decimal(5, 0, 0, false, (byte)(Math.Clamp((int)figure.Number.Scale, 2, 20) + 1)))
            : null;

    private void Doubt(TableRow row, decimal stated, Sums span)
    {
        var sum = span.People + span.Reserve;
        var (total, found, gap) = (Show.Number(stated), Show.Number(sum), Show.Number(Math.Abs(stated - sum)));
        if (row.Role == RowRole.Group && span.People == 0)
        {
            GroupRows.Doubt(row, row.Header[column]);
            return;
        }

        row.Doubt(
            row.Header[column],
            new(
                "total-disagrees",
                new($"合计为 {total}，但各行之和为 {found}，相差 {gap}。", $"The total is {total}, but the rows add up to {found}, a difference of {gap}.")
            ),
            new SheetOption(Answer.In, new("这不是合计，照常导入", "it is no total: import it"))
        );
    }

    private readonly record struct Sums(decimal People, decimal Reserve, decimal LeftOut, int Unread)
    {
        public decimal[] Readings => [People, People + Reserve, People + LeftOut, People + Reserve + LeftOut];

        public static Sums operator -(Sums to, Sums from) =>
            new(to.People - from.People, to.Reserve - from.Reserve, to.LeftOut - from.LeftOut, to.Unread - from.Unread);
    }
}
