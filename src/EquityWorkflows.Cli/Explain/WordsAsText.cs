namespace EquityWorkflows.Cli;

/// <summary>A plan's words as Markdown, which reads in a terminal and pastes into a document.</summary>
internal sealed class WordsAsText(Language language)
{
    public IEnumerable<string> Of(PlanWords words) =>
        [
            $"# {words.Name}",
            "",
            T(
                "标有【推定】的，草案未写明或系推定；标有【推定，须确认】的，还影响金额或日期。",
                "[assumed] marks what the plan does not state. [assumed: confirm] also moves money or dates."
            ),
            .. words.Chapters.SelectMany(chapter => chapter.Passages.SelectMany(Of).Prepend($"## {chapter.Title.In(language)}").Prepend("")),
        ];

    public IEnumerable<string> Of(IReadOnlyList<WordsChange> changes) =>
        changes.Count == 0
            ? [T("条款没有变化。", "No term has changed.")]
            : Table(
                [T("条款", "Term"), T("变更前", "Before"), T("变更后", "After")],
                changes.Select(change => new[] { change.Place.In(language), Whole(change.Before), Whole(change.After) })
            );

    private static IEnumerable<string> Table(IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows) =>
        rows.Prepend(columns.Select(_ => "---"))
            .Prepend(columns)
            .Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |");

    private string T(string zh, string en) => new Text(zh, en).In(language);

    private IEnumerable<string> Of(Passage passage)
    {
        string[] heading = passage.Title is { } title ? ["", $"### {title.In(language)}", ""] : [""];
        if (passage.Columns.Count == 0 || passage.Statements.Any(statement => statement.Says.Count > 1))
        {
            return heading.Concat(passage.Statements.SelectMany(Listed));
        }

        var rows = passage.Statements.Select(own =>
            (IEnumerable<string>)[own.Term.In(language), Line(own.Says[0]), .. own.Figures.Select(figure => figure.In(language)), Marks(own).Trim()]
        );
        return heading.Concat(Table([.. passage.Columns.Select(column => column.In(language)), T("条款", "Clause")], rows));
    }

    private IEnumerable<string> Listed(PlanStatement statement) =>
        [
            $"- [ ] {statement.Term.In(language)}{T("：", ": ")}{Line(statement.Says[0])}{Marks(statement)}",
            .. statement.Says.Skip(1).Select(line => $"{new string(' ', 2 * Math.Max(line.Depth, 1))}- {Line(line)}"),
        ];

    private string Line(Working line) => line.Text.In(language) + Cited(line.Clause);

    /// <summary>A cell has one line, so a mark for each level shows what stands under what.</summary>
    private string Nested(Working line) => $"{new string('›', line.Depth)} {Line(line)}".TrimStart();

    private string Whole(PlanStatement? statement) =>
        statement is null
            ? "—"
            : string.Join(T("；", "; "), statement.Says.Select(Nested).Concat(statement.Figures.Select(figure => figure.In(language)))) + Marks(statement);

    private string Cited(string? clause) => clause is null ? "" : T($"〔{clause}〕", $" [{clause}]");

    private string Marks(PlanStatement statement)
    {
        var mark = statement.NeedsConfirming ? T("【推定，须确认】", " [assumed: confirm]") : T("【推定】", " [assumed]");
        return Cited(statement.Clause)
            + (statement.Assumed is null ? "" : mark)
            + (statement.Reason() is { } reason ? T($"（{reason.Zh}）", $" ({reason.En})") : "");
    }
}
