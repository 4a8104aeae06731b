namespace EquityWorkflows.Files;

/// <summary>Checks subtotal, total and group rows against the rows they stand for.</summary>
internal static class TableTotals
{
    public static void Check(IReadOnlyList<(RowRole Role, TableRow Row)> rows, TableColumn column, Dimension dimension)
    {
        // Sums of the rows before each index. A total may count the reserve or leave it out.
        var people = new decimal[rows.Count + 1];
        var reserve = new decimal[rows.Count + 1];
        var unread = new int[rows.Count + 1];
        for (var i = 0; i < rows.Count; i++)
        {
            var (role, row) = rows[i];
            var amount = role is RowRole.Data or RowRole.Reserve && row.Has(column) ? row.Amount(column, dimension) : 0;
            if (role == RowRole.Data && row[column].Merged)
            {
                row.Refuse(
                    column,
                    "amount-merged",
                    "多行共用一个合并单元格中的数额。请逐行填写。",
                    "Several rows share this amount in one merged cell. Give each row its own."
                );
            }

            amount = amount is > -1e20m and < 1e20m ? amount : null;
            people[i + 1] = people[i] + (role == RowRole.Data ? amount ?? 0 : 0);
            reserve[i + 1] = reserve[i] + (role == RowRole.Reserve ? amount ?? 0 : 0);
            unread[i + 1] = unread[i] + (amount is null ? 1 : 0);
        }

        var soleTotal = rows.Count(r => r.Role == RowRole.Total) == 1;
        var marks = Enumerable.Range(0, rows.Count).Where(i => rows[i].Role is not (RowRole.Data or RowRole.Note)).ToList();
        for (var m = 0; m < marks.Count; m++)
        {
            var at = marks[m];
            var (role, row) = rows[at];
            if (role is RowRole.Section or RowRole.Reserve || !row.Has(column) || Stated(row, column, dimension) is not var (stated, tolerance))
            {
                continue;
            }

            // Sections nest, so a subtotal may start, or a group end, at any of the nearby marks. The likeliest comes first.
            var below = marks.Skip(m + 1).Take(40).Append(rows.Count).Select(end => (From: at, To: end));
            var above = marks[Math.Max(0, m - 40)..m].Prepend(0).Reverse().Select(start => (From: start, To: at));
            List<(int From, int To)> spans =
                role == RowRole.Group ? [.. below]
                : people[at] == 0 ? [(at, rows.Count), .. below]
                : role == RowRole.Total && soleTotal ? [(0, at)]
                : [.. above];
            bool Agrees((int From, int To) s) =>
                unread[s.To] > unread[s.From]
                || Math.Abs(people[s.To] - people[s.From] - stated) <= tolerance
                || Math.Abs(people[s.To] - people[s.From] + reserve[s.To] - reserve[s.From] - stated) <= tolerance;
            if (!spans.Any(Agrees))
            {
                var (from, to) = spans[0];
                Refuse(row, column, role == RowRole.Group && people[to] == people[from], stated, people[to] - people[from] + reserve[to] - reserve[from]);
            }
        }
    }

    // A total in 万 may be rounded, but to no fewer than two decimals: 548.58 stands for 5,485,826, and 549 does not.
    private static (decimal Amount, decimal Tolerance)? Stated(TableRow row, TableColumn column, Dimension dimension) =>
        row.Figure(column) is { } figure && row.Scale(row.Header[column], figure.Unit, dimension) is { } scale
            ? (figure.Number * scale, scale * new decimal(5, 0, 0, false, (byte)(Math.Clamp((int)figure.Number.Scale, 2, 20) + 1)))
            : null;

    private static void Refuse(TableRow row, TableColumn column, bool emptyGroup, decimal stated, decimal sum)
    {
        var (total, rows, gap) = (Show.Number(stated), Show.Number(sum), Show.Number(Math.Abs(stated - sum)));
        row.Refuse(
            row.Header[column],
            emptyGroup
                ? new("group-not-listed", new("这一行是一组人，而不是一个人。请逐人列出。", "This row is a group, not a person. List each of its people."))
                : new(
                    "total-disagrees",
                    new($"合计为 {total}，但各行之和为 {rows}，相差 {gap}。", $"The total is {total}, but the rows add up to {rows}, a difference of {gap}.")
                )
        );
    }
}
