namespace EquityWorkflows.Files;

/// <summary>The grades and score bands that a plan allows, for people or for units.</summary>
internal sealed class PlanGrades(Scale? scale, IEnumerable<string> inMatrix)
{
    public IReadOnlyList<Band> Bands { get; } = scale?.Bands ?? [];

    public IReadOnlyList<string> Names { get; } =
    [.. (scale?.Grades?.Keys ?? []).Concat((scale?.Bands ?? []).Select(b => b.Grade).OfType<string>()).Concat(inMatrix).Distinct()];

    /// <summary>Which scale a row is on is then for the rules to say, so its grade and its figure are both passed on.</summary>
    private bool DiffersByJob { get; init; }

    public static PlanGrades OfPeople(RatingTerms terms) =>
        new(terms.ByJob is null ? terms.Person : new(Bands: [.. terms.PersonScales().SelectMany(own => own.Bands ?? [])]), terms.PersonGrades())
        {
            DiffersByJob = terms.ByJob is not null,
        };

    public static PlanGrades OfUnits(RatingTerms terms) => new(terms.Unit, terms.Matrix?.Keys ?? []);

    /// <summary>The columns of which a file needs one. The last is asked for if it has none.</summary>
    public TableColumn[] Columns(TableColumn grade, TableColumn figure) =>
        (Bands.Count, Names.Count) switch
        {
            (0, _) => [grade],
            (_, 0) => [grade, figure],
            _ => [figure, grade],
        };

    /// <summary>A row's grade, or its figure where the plan has bands. Given both, they must agree.</summary>
    public (string? Grade, decimal? Figure)? Read(TableRow row, TableColumn grade, TableColumn figure, Func<TableColumn, decimal?> readFigure)
    {
        var figureInGrade = row[grade].Text is [>= '0' and <= '9', ..] && Find(row[grade].Text) is null;
        var from =
            Bands.Count == 0 ? null
            : row.Has(figure) ? figure
            : figureInGrade ? grade
            : null;
        if (from is null)
        {
            return Grade(row, row.Has(grade) ? grade : figure) is { } only ? (only, null) : null;
        }

        if (readFigure(from) is not { } value)
        {
            return null;
        }

        if (DiffersByJob)
        {
            return (from == figure && row.Has(grade) && !figureInGrade ? Grade(row, grade) : null, value);
        }

        if (
            from == figure
            && row.Has(grade)
            && !figureInGrade
            && Bands.Where(b => value >= b.AtLeast).MaxBy(b => b.AtLeast)?.Grade is { } due
            && Grade(row, grade) is { } given
            && given != due
        )
        {
            row.Refuse(
                grade,
                "grade-disagrees",
                $"按本计划，{row[figure].Text} 对应 {due}，而不是 {given}。",
                $"Under the plan {row[figure].Text} is grade {due}, not {given}."
            );
        }

        return (null, value);
    }

    public bool IsGrade(SheetCell cell) => Find(cell.Text) is not null;

    private string? Grade(TableRow row, TableColumn column)
    {
        if (row.Text(column) is not { } text)
        {
            return null;
        }

        if (Find(text) is { } grade)
        {
            return grade;
        }

        var allowed =
            Names.Count > 0
                ? new Text($"可填：{string.Join("、", Names)}。", $" Choose from: {string.Join(", ", Names)}.")
                : new("本计划未设等级。", " The plan has no grades.");
        Problem unknown = new(
            "grade-unknown",
            new Text($"“{CellText.Clip(text)}”不是本计划的考核等级。", $"\"{CellText.Clip(text)}\" is not a grade of this plan.") + allowed
        );
        if (Names.Count == 0)
        {
            row.Refuse(row.Header[column], unknown);
            return null;
        }

        return row.Translated(row.Header[column], unknown, [.. Names.Select(name => new SheetOption(name, Text.Plain(name)))]);
    }

    // A, a, Ａ, A级 and A（优秀） are one grade. A+ and A- are others.
    private string? Find(string text)
    {
        if (Names.Contains(text))
        {
            return text;
        }

        string? Named(string folded) =>
            Names.Where(n => CellText.Fold(n) == folded || CellText.Fold(n) == folded.TrimEnd('级', '档', '等', '类')).ToList() is [var one] ? one : null;
        var whole = CellText.Fold(text);
        var parts = whole.Split(['(', ')', ':'], StringSplitOptions.RemoveEmptyEntries);
        return Named(whole)
            ?? (
                parts.Length == 2
                && parts.All(p => p.All(char.IsLetter) && (Named(p) is not null || (p.Length <= 4 && !p.Any(char.IsAscii)) || p.All(char.IsAscii)))
                && parts.Select(Named).OfType<string>().Distinct().ToList() is [var grade]
                    ? grade
                    : null
            );
    }
}
