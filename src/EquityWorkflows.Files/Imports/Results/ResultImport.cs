using System.Text.RegularExpressions;
using static EquityWorkflows.Files.ResultColumns;

namespace EquityWorkflows.Files;

/// <summary>
/// Reads audited figures. Each takes its metric, year and company from its column's heading, else from its row,
/// else from the section, title or sheet name above it; so long tables and every kind of wide table are one case.
/// </summary>
internal sealed partial class ResultImport(ResultWords words, ResultColumns columns, SheetTable table)
{
    // A listed company's revenue is never this small, but it is when read in 万元.
    private const decimal LeastRevenue = 5_000_000;

    /// <param name="known">The figures on record; null where there is no record to compare with.</param>
    public static IReadOnlyList<ResultFigure> Read(byte[] file, ResultWords words, SheetReading reading, IReadOnlyDictionary<ResultKey, decimal>? known)
    {
        var columns = new ResultColumns(words, reading);
        return new ResultImport(words, columns, SheetTable.Read(file, columns.Shape, reading)).Read(known);
    }

    public static Problem NotAYear(string text) =>
        new(
            "year-invalid",
            new($"“{CellText.Clip(text)}”不是完整的会计年度。请写成 2022。", $"\"{CellText.Clip(text)}\" is not a whole financial year. Write it as 2022.")
        );

    private static List<FigureCell> MostExact(List<FigureCell> cells)
    {
        var exact = cells.Where(cell => !cell.IsLoose).Select(cell => cell.Key).ToHashSet();
        var taken = cells.FindAll(cell => !cell.IsLoose || !exact.Contains(cell.Key));
        foreach (var row in cells.Select(cell => cell.Row).Except(taken.Select(cell => cell.Row)))
        {
            row.PassOver(new("已采用更确切的一行", "A more exact line is taken"));
        }

        return taken;
    }

    private static decimal? YesOrNo(TableRow row, int position)
    {
        var text = row.Source[position].Text;
        if ((ChoiceNames.Flag(text) ?? (PlanFigures.Parse(text) is ((0 or 1) and var figure, "") ? figure == 1 : null)) is { } isMet)
        {
            return isMet ? 1 : 0;
        }

        row.Refuse(
            position,
            new(
                "invalid-milestone",
                new($"这是一项里程碑，“{CellText.Clip(text)}”应为“是”或“否”。", $"This is a milestone, so \"{CellText.Clip(text)}\" must be yes or no.")
            )
        );
        return null;
    }

    private static void AskAboutGroupProfit(List<FigureCell> taken)
    {
        Text message = new(
            "这是包含少数股东损益的净利润，表中没有认出归属于母公司股东的净利润。",
            "This profit includes the minority's share, and no line is recognised as what is attributable to the parent's shareholders."
        );
        foreach (var cell in taken.Where(cell => cell is { IsLoose: true, Key.Metric: "net-profit", Row.IsChosen: false }).DistinctBy(cell => cell.Row))
        {
            cell.Row.Doubt(cell.Position, new("not-attributable", message), Answer.AsItStands);
        }
    }

    private IReadOnlyList<ResultFigure> Read(IReadOnlyDictionary<ResultKey, decimal>? known)
    {
        MarkSections();
        table.Rows.Select(row => row.Header).Distinct().ToList().ForEach(header => columns.Settle(table, header));
        table.PassOver(row => Filled(row).Count == 0 ? row.UnlessFilled() : null);
        Array.ForEach([Owner, RatingImport.Year], column => BlanksBelow.Ask(table, column));
        var hasMinority = table.Rows.Any(row =>
            OwnersProfit().IsMatch(row[Metric].Text) && MetricOf(row) is null && Filled(row).Exists(c => Flow.Glance(row.Source[c.Position]) != 0)
        );
        var hasYears = table.Rows.Any(row => SheetYears.Parse(row[RatingImport.Year]) is not null);
        table.PassOver(row => WhyNot(row, hasYears));
        var taken = MostExact([.. table.Certain(ResultQualifiers.All).SelectMany(Cells)]);
        if (hasMinority)
        {
            AskAboutGroupProfit(taken);
        }

        var repeats = new RepeatedRows<ResultKey>();
        var read = taken
            .Select(cell => (Cell: cell, Value: Figure(cell)))
            .Where(f => f.Value is { } value && repeats.IsNew(f.Cell.Key, f.Cell.Row, f.Cell.Position, f.Cell.Key.Describe, value))
            .Select(f => (f.Cell, Value: f.Value!.Value))
            .ToList();
        if (known is not null && table.IsSound)
        {
            AskIfFar(read, known);
        }

        return table.Finish(read.ConvertAll(f => new ResultFigure(f.Cell.Key.Metric, f.Cell.Key.Year, f.Value, f.Cell.Key.Peer)));
    }

    /// <summary>A line of words across the columns heads another table, such as the quarters under an annual report's years.</summary>
    private void MarkSections()
    {
        static bool HasFigures(TableRow row) => row.Source.Cells.Any(cell => !cell.IsBlank && (cell.Text.Any(char.IsAsciiDigit) || cell.IsError));
        foreach (var row in table.Rows.Where(row => !row.IsChosen && !HasFigures(row) && MetricOf(row) is null && !row.Has(Owner)))
        {
            row.Role = RowRole.Section;
        }
    }

    private List<(int Position, ResultLabel Label)> Filled(TableRow row) => columns.Of(row.Header).FindAll(c => !row.Source[c.Position].IsBlank);

    private ResultLabel? MetricOf(TableRow row) => row.Has(Metric) ? words.Parse(row[Metric].Text) : null;

    /// <summary>A financial statement has many lines that no gate uses, and an export has the quarters between the years.</summary>
    private Text? WhyNot(TableRow row, bool hasYears) =>
        row switch
        {
            _ when row.Source.Uneven && words.Parse(row[Metric].Text.Split(' ')[0]) is not null => null,
            _ when row.Header.Has(Metric) && !row.Header.Has(Value) && MetricOf(row) is null => new("不是计划所用的指标", "Not a metric that a plan uses"),
            _ when hasYears && SheetYears.PeriodEnd(row[RatingImport.Year]) is { Month: < 12 } => new("不是全年的数据", "Not a whole year"),
            _ => null,
        };

    private IEnumerable<FigureCell> Cells(TableRow row)
    {
        if (LabelOf(row) is not { } own)
        {
            yield break;
        }

        foreach (var (position, heading) in Filled(row))
        {
            var label = heading.Or(own).Or(columns.Around(row.Header, row.Section));
            if ((label.Metric ?? (row.Header.Has(Owner) || heading.Owner is not null ? words.PeerMetric : null)) is { } metric && label.Year is { } year)
            {
                yield return new(row, position, new(metric, year, label.Owner is "" ? null : label.Owner), label.IsLoose);
            }
            else
            {
                row.Refuse(
                    position,
                    new(
                        "figure-unlabelled",
                        new("无法确定这个数字的指标或年度。请为该列指明。", "Nothing says which metric or year this figure is. Say so for its column.")
                    )
                );
            }
        }
    }

    // Null where the row is refused.
    private ResultLabel? LabelOf(TableRow row)
    {
        var label = words.Parse(row.ReadAs ?? "") ?? default;
        if (label.Owner is null && row.Header.Has(Owner) && (row.Has(Owner) || !row.Header.Has(Value)))
        {
            if (OwnerOf(row) is not { } owner)
            {
                return null;
            }

            label = label.Or(owner);
        }

        if (row.Header.Has(RatingImport.Year))
        {
            if (SheetYears.Parse(row[RatingImport.Year]) is not { } year)
            {
                row.Refuse(row.Header[RatingImport.Year], NotAYear(row[RatingImport.Year].Text));
                return null;
            }

            label = label with { Year = year };
        }

        if (label.Metric is null && row.Header.Has(Metric) && MetricOf(row) is null)
        {
            var shown = CellText.Clip(row[Metric].Text);
            Problem unknown = new("metric-unknown", new($"“{shown}”不是计划所用的指标。", $"\"{shown}\" is not a metric that a plan uses."));
            row.Doubt(row.Header[Metric], unknown, [.. words.AllMetrics.Select(metric => Answer.Reading(metric, Metrics.Name(metric)))]);
            return null;
        }

        if (!row.IsChosen && ResultQualifiers.HasAside(row[Metric].Text))
        {
            row.Doubt(row.Header[Metric], ResultQualifiers.Forecast.Doubt(row[Metric].Text, row.Place()), Answer.AsItStands);
            return null;
        }

        return label.Or(MetricOf(row) ?? default);
    }

    private ResultLabel? OwnerOf(TableRow row)
    {
        if (row.Text(Owner) is not { } name)
        {
            return null;
        }

        if (words.Parse(name) is { Owner: not null } owner)
        {
            return owner;
        }

        var shown = CellText.Clip(name);
        row.Doubt(
            row.Header[Owner],
            new("peer-unknown", new($"“{shown}”不是本公司，也不是计划所列的对标企业。", $"\"{shown}\" is neither the company nor a peer that a plan names.")),
            [Answer.Reading("self", new("本公司", "the company")), .. words.Peers.Select(peer => Answer.Reading(peer, Text.Plain(peer)))]
        );
        return null;
    }

    private decimal? Figure(FigureCell cell)
    {
        var (row, position) = (cell.Row, cell.Position);
        var inRow = UnitOfMeasure.Parse(CellText.Fold(row[Unit].Text)) ?? UnitOfMeasure.InHeading(row[Metric].Text);
        if (words.IsMilestone(cell.Key.Metric))
        {
            return YesOrNo(row, position);
        }

        if (words.IsRatio(cell.Key.Metric))
        {
            return row.Ratio(position, largest: 1, inRow);
        }

        if (row.Figure(position) is not { } figure)
        {
            return null;
        }

        var isACount = (figure.Unit ?? inRow) is null && !CountScale.IsMoney(cell.Key.Metric);
        return figure.Number
            * (isACount ? CountScale.Of(table, row, position, cell.Key.Metric, row[Unit].Text) : row.Scale(position, figure.Unit ?? inRow, Dimension.Yuan));
    }

    /// <summary>Revenue does not move a hundredfold. Profit can come near zero, so it is given more room; but it is seldom ten times the revenue.</summary>
    private void AskIfFar(List<(FigureCell Cell, decimal Value)> read, IReadOnlyDictionary<ResultKey, decimal> known)
    {
        var others = known.Concat(read.Select(f => KeyValuePair.Create(f.Cell.Key, f.Value))).ToLookup(figure => (figure.Key.Metric, figure.Key.Peer));
        foreach (var ((row, position, key, _), value) in read.Where(f => !words.IsRatio(f.Cell.Key.Metric) && !words.IsMilestone(f.Cell.Key.Metric)))
        {
            var far = others[(key.Metric, key.Peer)]
                .FirstOrDefault(other => FarFromRecord.Is(value, other.Value, key.Metric == "revenue" || other.Key == key ? 100 : 900));
            var revenue = others[("revenue", key.Peer)].FirstOrDefault(other => other.Key.Year == key.Year && Math.Abs(value) / 10 > other.Value);
            far = far.Key is null ? revenue : far;
            var own = key.Describe() + new Text($"为 {Show.Money(value)} 元", $" is {Show.Money(value)} yuan");
            if (far.Key is not null || (key.Metric == "revenue" && value < LeastRevenue))
            {
                var against = far.Key is null
                    ? new Text("。", ".")
                    : new Text("，而", ", and ") + far.Key.Describe() + new Text($"为 {Show.Money(far.Value)} 元。", $" is {Show.Money(far.Value)}.");
                FarFromRecord.Ask(table, row.Place(position), own + against);
                return;
            }
        }
    }

    [GeneratedRegex("少数股东(?:损益|.*净利润)|(?:归属|归母)(?!.*扣).*净利润")]
    private static partial Regex OwnersProfit();

    private sealed record FigureCell(TableRow Row, int Position, ResultKey Key, bool IsLoose);
}
