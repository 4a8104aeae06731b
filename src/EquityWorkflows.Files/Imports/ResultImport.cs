namespace EquityWorkflows.Files;

/// <summary>
/// Reads audited figures. Each takes its metric, year and company from its column's heading, else from its row,
/// else from the section, title or sheet name above it; so long tables and every kind of wide table are one case.
/// </summary>
internal sealed class ResultImport(ResultWords words)
{
    private readonly Dictionary<TableHeader, List<(int Position, ResultLabel Label)>> columns = [];
    private readonly Dictionary<(TableHeader, string?), ResultLabel> surroundings = [];
    private readonly RepeatedRows<ResultKey> repeats = new();
    private readonly List<ResultFigure> figures = [];

    public static TableColumn Owner { get; } =
        new(
            new("公司", "Company"),
            "(对标|同行业?|可比)(企业|公司)(名称|简称)?|(公司|企业|证券|股票)(名称|简称)|公司|企业|company(name)?|peer",
            "名称|主体|name"
        );

    public static TableColumn Metric { get; } =
        new(new("指标", "Metric"), "(财务|业绩|考核)?指标(名称)?|metric|indicator", "项目|科目|主要(会计数据|财务指标)|item");

    public static TableColumn Value { get; } = new(new("数值", "Value"), "(经?审计|实际)?(数值|金额|值|数)|value|amount|figure");

    private static TableColumn Unit { get; } = new(new("单位", "Unit"), "(计量|金额)?单位|unit");

    public static IReadOnlyList<ResultFigure> Read(byte[] file, ResultWords words)
    {
        var import = new ResultImport(words);
        var table = SheetTable.Read(
            file,
            new([], Metric, RatingImport.Year, Value, Owner, Unit)
            {
                Keys = [Owner],
                IsDataHeading = text => words.Parse(text) is not null,
                Accepts = import.Accepts,
                JoinsSheets = true,
            }
        );
        foreach (var row in table.Rows)
        {
            import.Read(row);
        }

        return table.Finish(import.figures);
    }

    // A data row also holds a metric and a year, so a header must name a column, or else give every column a year.
    private bool Accepts(TableHeader header) =>
        (header.Positions.Any() || Columns(header).Count(c => c.Label.Year is not null) == header.Headings.Count(h => h.Text.Length > 0))
        && Columns(header)
            .Any(c => c.Label.Year is not null || header.Has(RatingImport.Year) || (c.Label.Metric is not null && Surroundings(header, null).Year is not null));

    private List<(int Position, ResultLabel Label)> Columns(TableHeader header)
    {
        if (columns.TryGetValue(header, out var found))
        {
            return found;
        }

        found = columns[header] = [];
        foreach (var (position, heading) in header.Headings.Index())
        {
            var parts = heading.Parts.Where(p => !ColumnHeading.IsUnit(p) && p is not ("调整前" or "调整后" or "金额")).Select(words.Parse).ToList();
            if (parts.Count > 0 && !parts.Contains(null) && (position == header[Value] || !header.Positions.Contains(position)))
            {
                found.Add((position, parts.Aggregate(default(ResultLabel), (all, part) => all.Or(part!.Value))));
            }
            else if (position == header[Value])
            {
                found.Add((position, default));
            }
        }

        return found;
    }

    private ResultLabel Surroundings(TableHeader header, string? section) =>
        surroundings.TryGetValue((header, section), out var label)
            ? label
            : surroundings[(header, section)] = header
                .Titles.Prepend(section)
                .Append(header.Sheet.Name)
                .OfType<string>()
                .Aggregate(default(ResultLabel), (all, title) => all.Or(words.InTitle(title)));

    private void Read(TableRow row)
    {
        var filled = Columns(row.Header).FindAll(c => !row.Source[c.Position].IsBlank);
        if (filled.Count == 0 || LabelOf(row) is not { } own)
        {
            return;
        }

        foreach (var (position, heading) in filled)
        {
            var label = heading.Or(own).Or(Surroundings(row.Header, row.Section));
            var peer = label.Owner is "" ? null : label.Owner;
            if (
                (label.Metric ?? (row.Header.Has(Owner) || heading.Owner is not null ? words.PeerMetric : null)) is not { } metric
                || label.Year is not { } year
            )
            {
                row.Refuse(
                    position,
                    new(
                        "figure-unlabelled",
                        new(
                            "无法确定这个数字的指标或年度。请在表头或行首写明。",
                            "Nothing says which metric or year this figure is. Name it in the heading or the row."
                        )
                    )
                );
                continue;
            }

            var key = new ResultKey(metric, year, peer);
            if (Figure(row, position, metric) is { } value && repeats.IsNew(key, row, position, key.Describe, value))
            {
                figures.Add(new(metric, year, value, peer));
            }
        }
    }

    // Null where the row is refused, or is one of the many lines of a financial statement that no gate uses.
    private ResultLabel? LabelOf(TableRow row)
    {
        ResultLabel label = default;
        if (row.Header.Has(Owner) && (row.Has(Owner) || !row.Header.Has(Value)))
        {
            if (row.Text(Owner) is not { } name)
            {
                return null;
            }

            if (words.Parse(name) is not { Owner: not null } owner)
            {
                var peers = string.Join(", ", words.Peers.Prepend("本公司"));
                row.Refuse(
                    Owner,
                    "peer-unknown",
                    $"“{CellText.Clip(name)}”不是计划所列的对标企业。可填：{peers}。",
                    $"\"{CellText.Clip(name)}\" is not a peer that a plan names. Choose from: {peers}."
                );
                return null;
            }

            label = owner;
        }

        if (row.Header.Has(RatingImport.Year))
        {
            if (SheetYears.Parse(row[RatingImport.Year]) is not { } year)
            {
                var shown = CellText.Clip(row[RatingImport.Year].Text);
                row.Refuse(
                    RatingImport.Year,
                    "year-invalid",
                    $"“{shown}”不是完整的会计年度。请写成 2022。",
                    $"\"{shown}\" is not a whole financial year. Write it as 2022."
                );
                return null;
            }

            label = label with { Year = year };
        }

        if (MetricAt(row) is not (>= 0 and var at))
        {
            return label;
        }

        var metric = words.Parse(row.Source[at].Text);
        if (metric is null && row.Header.Has(Value))
        {
            var shown = CellText.Clip(row.Source[at].Text);
            row.Refuse(at, new("metric-unknown", new($"“{shown}”不是计划所用的指标。", $"\"{shown}\" is not a metric that a plan uses.")));
        }

        return metric is { } known ? label.Or(known) : null;
    }

    // An annual report leaves the corner of its table empty.
    private static int MetricAt(TableRow row) =>
        row.Header.Has(Metric) ? row.Header[Metric]
        : row.Header.Headings[0].Text.Length == 0 && !row.Source[0].IsBlank && !row.Source[0].IsFigure ? 0
        : -1;

    private decimal? Figure(TableRow row, int position, string metric)
    {
        var inRow = UnitOfMeasure.Parse(CellText.Fold(row[Unit].Text)) ?? UnitOfMeasure.InHeading(row.Source[MetricAt(row)].Text);
        if (words.IsRatio(metric))
        {
            return row.Ratio(position, largest: 1, inRow);
        }

        return row.Figure(position) is { } figure && row.Scale(position, figure.Unit ?? inRow, Dimension.Yuan) is { } scale ? figure.Number * scale : null;
    }
}
