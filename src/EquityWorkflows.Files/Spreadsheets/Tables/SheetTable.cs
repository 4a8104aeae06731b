namespace EquityWorkflows.Files;

/// <summary>
/// A table that was found in a file, and every problem and doubt met in reading it. An import reads it, passes over the rows that are not
/// for it, reads those that are <see cref="Certain"/>, and finishes.
/// </summary>
internal sealed class SheetTable
{
    private readonly List<Problem> problems = [];
    private readonly HashSet<int> unlisted = [];
    private bool isStopped;

    private SheetTable(SheetReading reading) => Reading = reading;

    public SheetReading Reading { get; }

    public List<TableBody> Bodies { get; } = [];

    /// <summary>Nothing is refused or in doubt so far.</summary>
    public bool IsSound => problems.Count == 0;

    /// <summary>The data rows that are neither passed over nor held back by a doubt.</summary>
    public IEnumerable<TableRow> Rows => Bodies.SelectMany(body => body.Lines).Where(row => row.State == RowState.Read);

    public static SheetTable Read(byte[] file, TableShape shape, SheetReading reading)
    {
        var table = new SheetTable(reading);
        foreach (var (index, header) in TableSearch.Find(file, shape, table).Index())
        {
            table.Bodies.Add(new(table, header, index == 0 ? "" : $"table-{index + 1}-"));
        }

        reading.Table = table.Rows.Count() <= FileLimits.Rows ? table : throw FileLimits.TooManyRows();
        foreach (var body in table.isStopped ? [] : table.Bodies)
        {
            ColumnDoubts.AskForMissing(table, body.Header);
        }

        table.ThrowIfStopped();
        return table;
    }

    public void Refuse(Problem problem)
    {
        if (unlisted.Contains(problem.GetHashCode()) || problems.Contains(problem))
        {
            return;
        }

        if (problems.Count < FileLimits.Problems)
        {
            problems.Add(problem);
        }
        else
        {
            unlisted.Add(problem.GetHashCode());
        }
    }

    /// <summary>The answer to a doubt. Without one the file is refused.</summary>
    public string? Ask(string key, Problem doubt, IReadOnlyList<SheetOption> options)
    {
        var (answer, refusal) = Reading.Ask(key, doubt, options);
        if (refusal is not null)
        {
            Refuse(refusal);
        }

        return answer;
    }

    /// <summary>Asks whether some rows belong in the import. A choice about one row stands over the answer.</summary>
    public void AskAbout(IReadOnlyList<TableRow> rows, string key, Problem doubt)
    {
        if (rows.Count > 0 && Ask(key, doubt, Answer.ForRows(rows.Count)) is var answer and not Answer.In)
        {
            rows.ToList().ForEach(row => row.SetAside(answer));
        }
    }

    public void AskAbout(IReadOnlyList<TableRow> rows, string key, Qualifier qualifier, Problem doubt) =>
        AskAbout(qualifier.IsForSomeRows && rows.Count == Rows.Count() ? [] : rows, key, doubt);

    /// <summary>Raises a doubt that leaves no row worth reading until it is settled.</summary>
    public string? Stop(string key, Problem doubt, IReadOnlyList<SheetOption> options)
    {
        var answer = Ask(key, doubt, options);
        isStopped |= answer is null;
        return answer;
    }

    public void Stop(Problem problem)
    {
        Refuse(problem);
        isStopped = true;
    }

    /// <param name="why">Null for a row that stays. One that a person asked for stays in any case.</param>
    public void PassOver(Func<TableRow, Text?> why)
    {
        foreach (var row in Rows.Where(row => !row.IsChosen))
        {
            row.PassOver(why(row));
        }
    }

    /// <summary>Raises the doubts that any table can have, and gives the rows that are free of them.</summary>
    public List<TableRow> Certain(Qualifiers qualifiers)
    {
        Bodies.ForEach(body => ColumnDoubts.AskAboutRivals(this, body));
        ThrowIfStopped();
        foreach (var body in Bodies)
        {
            MarkDoubts.Ask(this, body);
            new CaptionDoubts(this, body, qualifiers).Ask();
            new ValueDoubts(this, body, qualifiers).Ask();
        }

        ThrowIfStopped();
        return [.. Rows];
    }

    /// <summary>Checks the totals, then gives what was read, or throws every problem.</summary>
    public IReadOnlyList<T> Finish<T>(List<T> read, bool checksTotals = true)
    {
        if (checksTotals && Bodies[0].Header.Shape.Sum is var (column, dimension))
        {
            TableTotals.Check([.. Bodies.SelectMany(body => body.Lines)], column, dimension);
        }

        ThrowIfRefused();
        RefusedException.ThrowIfAny(Reading.Unheeded());
        return read.Count > 0 ? read : throw NoRows();
    }

    private RefusedException NoRows()
    {
        var why = Bodies.SelectMany(body => body.Lines).Where(row => row.Role == RowRole.Data && !row.IsBlank).CountBy(row => row.Fate).Take(5).ToList();
        var counts = Text.Join("；", "; ", why.Select(fate => fate.Key + new Text($"（{fate.Value} 行）", $" ({fate.Value})")));
        return why.Count == 0
            ? new("no-rows", "表头下没有已填写的行。", "No row under the header is filled in.")
            : new("no-rows", $"没有可导入的行：{counts.Zh}。", $"No row is left to import. {counts.En}.");
    }

    private void ThrowIfStopped()
    {
        if (isStopped)
        {
            Rows.ToList().ForEach(row => row.SetAside(null));
            ThrowIfRefused();
        }
    }

    private void ThrowIfRefused()
    {
        var more = Show.Count(unlisted.Count);
        RefusedException.ThrowIfAny(
            unlisted.Count == 0 ? problems : [.. problems, new("more-problems", new($"另有 {more} 个问题未列出。", $"{more} more problems are not listed."))]
        );
    }
}
