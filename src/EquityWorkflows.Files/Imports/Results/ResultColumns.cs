using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Finds which columns of a table of results hold figures, and what their headings say of them.</summary>
internal sealed partial class ResultColumns(ResultWords words, SheetReading reading)
{
    private readonly Dictionary<TableHeader, List<(int Position, ResultLabel Label)>> columns = [];
    private readonly Dictionary<(TableHeader, string?), ResultLabel> surroundings = [];

    public static TableColumn Owner { get; } =
        new(
            "company",
            new("公司", "Company"),
            "(对标|同行业?|可比)(企业|公司)(名称|简称)?|(公司|企业|证券|股票)(名称|简称)|公司|企业|company(name)?|peer",
            "名称|主体|name"
        );

    public static TableColumn Metric { get; } =
        new("metric", new("指标", "Metric"), "(财务|业绩|考核)?指标(名称)?|metric|indicator", "项目|科目|主要(会计数据|财务指标)|item");

    public static TableColumn Value { get; } =
        new("value", new("数值", "Value"), "(经?审计|实际|(实际)?完成)?(数值|金额|值|数)|value|amount|figure")
        {
            Counts = Dimension.Yuan,
            Fits = cell => SheetFigure.Parse(cell, out _) is null,
            Unlike = NotAValue(),
        };

    public static TableColumn Unit { get; } = new("unit", new("单位", "Unit"), "(计量|金额)?单位|unit");

    public TableShape Shape =>
        new("results", [], Metric with { Reveals = values => values.Any(IsMetric) }, RatingImport.Year, Value, Owner, Unit)
        {
            Keys = [Owner],
            IsDataHeading = text => words.Parse(text) is not null || SheetYears.PeriodEnd(new(text)) is not null || Relative().IsMatch(CellText.Key(text)),
            Labels =
            [
                .. words.Years.Select(year => new SheetOption($"{year}", Text.Plain($"{year}"))),
                .. words.AllMetrics.Select(metric => new SheetOption(metric, Metrics.Name(metric))),
                .. words
                    .Years.Take(8)
                    .SelectMany(year => words.AllMetrics.Select(metric => new SheetOption($"{year} {metric}", new ResultKey(metric, year).Describe()))),
            ],
            ReadsRowsAs = true,
            RowReadings = row =>
                row is { Role: RowRole.Data, IsBlank: false } && row.Header.Has(Metric)
                    ? [.. words.AllMetrics.Select(m => Answer.Reading(m, Metrics.Name(m)))]
                    : [],
            Accepts = Accepts,
            JoinsSheets = true,
        };

    public List<(int Position, ResultLabel Label)> Of(TableHeader header) =>
        columns.TryGetValue(header, out var found) ? found : columns[header] = Find(header);

    public ResultLabel Around(TableHeader header, string? section) =>
        surroundings.TryGetValue((header, section), out var label)
            ? label
            : surroundings[(header, section)] = header
                .Titles.Prepend(section)
                .Append(header.Sheet.Name)
                .OfType<string>()
                .Aggregate(default(ResultLabel), (all, title) => all.Or(words.InTitle(title)));

    /// <summary>Raises the doubts about a header's columns, and drops those that are answered with "leave out".</summary>
    public void Settle(SheetTable table, TableHeader header)
    {
        if (header.Headings.Any(heading => YearsBack(heading) is not null) && TitleYear(header) is null)
        {
            Text message = new(
                "表格没有写明“本期”是哪一年度。如确为全年数据，请填写年度。",
                "The table does not say which year \"this period\" is. If it is a whole year, give it."
            );
            if (table.Stop("year", new("figure-unlabelled", message, header.Place()), []) is { } typed && ThisYear(header) is null)
            {
                table.Stop(ResultImport.NotAYear(typed) with { Place = header.Place() });
            }
        }

        Of(header)
            .RemoveAll(column => column.Position != header[Value] && header.Sample(column.Position).Count > 0 && IsDoubted(table, header, column.Position));
        foreach (var (position, label) in Of(header).Where(column => column.Position != header[Value]))
        {
            Text?[] parts =
            [
                label.Owner is { Length: > 0 } peer ? Text.Plain(peer) : null,
                label.Year is { } year ? Text.Plain($"{year}") : null,
                label.Metric is { } metric ? Metrics.Name(metric) : null,
            ];
            header.Labels[position] = parts.Any(part => part is not null) ? Text.Join(" ", " ", parts.OfType<Text>()) : Value.Name;
        }

        foreach (var at in header.Unread.Where(at => MayHoldFigures(header, at)))
        {
            var heading = CellText.Clip(header.Headings[at].Text);
            Text message = new(
                $"“{heading}”列有数字，但没有认出它的年度或指标。它是什么？",
                $"The column \"{heading}\" has figures, and its year or metric is not recognised. What is it?"
            );
            table.Stop(
                header.Scope + Sheet.Letters(at),
                new("column-ambiguous", message, header.Place(at)),
                [new(ColumnChoices.None, new("不读取", "pass it over")), .. header.Shape.Labels]
            );
        }
    }

    private static int? YearsBack(ColumnHeading heading) =>
        heading.Parts.Select(part => Relative().Match(CellText.Key(part))).FirstOrDefault(match => match.Success) is { } found
            ? (found.Groups["last"].Success ? 1 : 0)
            : null;

    private static int? TitleYear(TableHeader header) =>
        header.Titles.SelectMany(title => FigureQualifiers.YearsIn(December().Replace(CellText.Fold(title), "$1年度|"))).Distinct().ToList() is [var year]
            ? year
            : null;

    /// <summary>Restated and consolidated figures are taken over plain ones, and those over the former or the parent's.</summary>
    private static int Standing(ColumnHeading heading) => Lesser().IsMatch(heading.Folded) ? 2 : (Better().IsMatch(heading.Folded) ? 0 : 1);

    /// <summary>December's statement has the month under 本期, and the year under 本年累计.</summary>
    private static bool IsMonthly(TableHeader header) =>
        header.Headings.Any(heading => heading.Folded.Contains("累计", StringComparison.Ordinal))
        || header.Titles.Any(title => December().IsMatch(CellText.Fold(title)) && FigureQualifiers.YearsIn(CellText.Fold(title)).Count == 0);

    private static bool IsDoubted(SheetTable table, TableHeader header, int at)
    {
        var heading = header.Written[at];
        var hasAside = !header.Told.ContainsKey(at) && ResultQualifiers.HasAside(heading.Text);
        var mayBeAMonth =
            YearsBack(heading) is not null
            && heading.Folded is ['本' or '上', '期', ..]
            && !heading.Folded.Contains("累计", StringComparison.Ordinal)
            && IsMonthly(header);
        var month = mayBeAMonth ? FigureQualifiers.PartOfYear with { Why = new("可能只是一个月的数据", "may be one month alone") } : null;
        return (ResultQualifiers.All.In(heading.Text, Places.Heading).FirstOrDefault() ?? month ?? (hasAside ? ResultQualifiers.Forecast : null))
                is { } qualifier
            && table.Stop(
                $"{header.Scope}heading-{Sheet.Letters(at)}",
                qualifier.Doubt(heading.Text, header.Place(at)),
                [new(Answer.Out, new("不读取这一列", "pass the column over")), Answer.AsItStands]
            ) == Answer.Out;
    }

    /// <summary>Beside a column of metrics, any figures are some year's unless their heading says otherwise. Elsewhere the heading must hint at a year or metric.</summary>
    private bool MayHoldFigures(TableHeader header, int at)
    {
        var heading = header.Headings[at];
        var isKnown = Parts(header, heading) is [_, ..] parts && (!parts.Contains(null) || YearsBack(heading) is not null);
        var isOther =
            NotAValue().IsMatch(heading.Folded.Replace("基", "", StringComparison.Ordinal))
            || ResultQualifiers.All.In(heading.Text, Places.Heading).Any()
            || heading.Parts.Any(part => SheetYears.PeriodEnd(new(part)) is not null);
        var isHinted = (header.Has(Metric) && !header.Has(Value)) || Hint().IsMatch(heading.Folded);
        return isHinted && !isKnown && !isOther && !header.Told.ContainsKey(at) && header.Sample(at).Any(Value.Fits!);
    }

    private List<ResultLabel?> Parts(TableHeader header, ColumnHeading heading) =>
        [
            .. heading
                .Parts.Where(part =>
                    !ColumnHeading.IsUnit(part) && !ColumnHeading.IsSide(part) && (Value.Rank(new([part])) is null || part.Any(char.IsAsciiDigit))
                )
                .Select(part =>
                    Relative().IsMatch(CellText.Key(part)) && ThisYear(header) - YearsBack(heading) is { } year ? new(Year: year) : words.Parse(part)
                ),
        ];

    private int? ThisYear(TableHeader header) => TitleYear(header) ?? SheetYears.Parse(SheetCell.Of(reading.Peek("year")));

    private bool IsMetric(SheetCell cell) => words.Parse(cell.Text) is { Metric: not null, Year: null };

    // A data row also holds a metric and a year. So a header has no amounts, and names a column or else gives every column a year.
    private bool Accepts(TableHeader header)
    {
        var named = header.Headings.Where(heading => heading.Text.Length > 0).ToList();
        var isData =
            named.Exists(h => SheetFigure.Parse(new(h.Parts[0]), out _) is null && !header.Shape.IsDataHeading(h.Parts[0]))
            || (header.Has(Metric) && IsMetric(new(header.Headings[header[Metric]].Text)));
        var isRelative = header.Has(Metric) && named.Exists(heading => YearsBack(heading) is not null);
        return !isData
            && (header.Positions.Any() || Of(header).Count(c => c.Label.Year is not null) == named.Count)
            && (
                isRelative
                || Of(header)
                    .Any(c =>
                        c.Label.Year is not null || header.Has(RatingImport.Year) || (c.Label.Metric is not null && Around(header, null).Year is not null)
                    )
            );
    }

    private List<(int Position, ResultLabel Label)> Find(TableHeader header)
    {
        List<(int Position, ResultLabel Label)> found = [];
        foreach (var (position, heading) in header.Headings.Index().Where(h => header.Told.GetValueOrDefault(h.Index) != ColumnChoices.None))
        {
            var parts = Parts(header, heading);
            if (parts.Count > 0 && !parts.Contains(null) && (position == header[Value] || !header.Positions.Contains(position)))
            {
                found.Add((position, parts.Aggregate(default(ResultLabel), (all, part) => all.Or(part!.Value))));
            }
            else if (position == header[Value])
            {
                found.Add((position, default));
            }
        }

        (int, bool) Rank((int Position, ResultLabel Label) column) =>
            (header.Told.ContainsKey(column.Position) ? -1 : Standing(header.Headings[column.Position]), column.Label.IsLoose);
        var best = found
            .Where(c => header.Sample(c.Position).Count > 0)
            .GroupBy(c => c.Label with { IsLoose = false })
            .ToDictionary(same => same.Key, same => same.Min(Rank));
        return found.FindAll(column => !best.TryGetValue(column.Label with { IsLoose = false }, out var rank) || rank == Rank(column));
    }

    [GeneratedRegex("^(?:本(?:报告)?[期年]|(?<last>上[期年](?:同期)?|去年(?:同期)?))度?(?:累计)?(?:发生额|金额|数)?$")]
    private static partial Regex Relative();

    [GeneratedRegex("增|减|变动|比|率|是否|系数|权重|行次|目标|触发|预算|上年|去年|基[数期]|序|号|码|注|排名|差|%|growth|change|target|note")]
    private static partial Regex NotAValue();

    [GeneratedRegex("(?:调整|重述|更正|审计)前|未经?审计|(?<!归属于?)母公司|parent$")]
    private static partial Regex Lesser();

    [GeneratedRegex("(?:调整|更正|审计)后|重述|追溯|经调整|经审计|审定|合并|累计|restated|consolidated")]
    private static partial Regex Better();

    [GeneratedRegex("^(?!.*(?:扣除后|成本|少数|持续|终止|每股))(?:20[0-9]{2}.{0,6}$|.*(?:营业收入|营收|净利润))")]
    private static partial Regex Hint();

    [GeneratedRegex("(20[0-9]{2})[年./-]12(?![0-9])")]
    private static partial Regex December();
}
