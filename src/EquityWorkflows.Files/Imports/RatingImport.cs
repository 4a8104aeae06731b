using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class RatingImport
{
    private const string Assessed = "(年度|全年|个人|层面|单位|子公司|部门|最终|综合|绩效|业绩|考核|考评|评价|评定|评估)";

    public static TableColumn Grade { get; } =
        new(
            "grade",
            new("考核等级", "Grade"),
            $"{Assessed}*(等级|评级|档次|等次|级别)(全年|年度)?|{Assessed}+结果(等级)?|(final|performance|annual)?(grade|rating)",
            $"{Assessed}*(绩效|业绩|考核|考评|评价|评定|评估){Assessed}*|结果|result|performance"
        );

    public static TableColumn Score { get; } =
        new("score", new("考核分数", "Score"), $"{Assessed}*(总?得分|分数|评分|总分|分值|成绩)|(final|performance|total|annual)?(score|points)");

    public static TableColumn Attainment { get; } =
        new(
            "attainment",
            new("业绩完成率", "Attainment"),
            $"({Assessed}|目标|指标|实际)*(完成|达成|达标)(率|度|比例|情况)|(target)?(attainment|achievement|completion)(rate)?"
        );

    public static TableColumn Year { get; } =
        new(
            "year",
            new("年度", "Year"),
            "(考核|绩效|会计|财务|所属)?(年度|年份|年)|(考核|绩效)(期间?|周期)|(fiscal|financial)?year|fy",
            "报告期|期间|周期|period|(报告|报表|截止)日期|(end|report)date"
        )
        {
            Never = ["20"],
        };

    private static Text OfAnotherYear => new("属于其他年度", "Of another year");

    public static IReadOnlyList<Rating> People(byte[] file, IEnumerable<RosterLine> people, RatingTerms terms, int? year, SheetReading reading)
    {
        var grades = PlanGrades.OfPeople(terms);
        var (grade, score) = (
            Answering(Grade, year, grades.IsGrade),
            Answering(Score, year, cell => cell.IsFigure && SheetFigure.Parse(cell, out var figure) is null && figure.Number <= 1000)
        );
        TableShape shape = new("ratings", [PersonColumns.Either, grades.Columns(grade, score)], Period(year))
        {
            Keys = PersonColumns.Either,
            ReadsRowsAs = true,
        };
        var table = SheetTable.Read(file, shape, reading);
        var (known, repeats) = (new KnownPeople(people, table), new RepeatedRows<string>());
        List<Rating> ratings = [];
        foreach (var row in Rated(table, year, NotOfAPerson(), grade, score))
        {
            var person = known.Find(row);
            var result = grades.Read(row, grade, score, column => ScoreIn(row, column, grades.Bands.Any(band => band.Ratio is null)));
            if (person is not null && repeats.IsNew(person, row, PersonColumns.Position(row), () => Text.Plain(person)) && result is var (name, figure))
            {
                ratings.Add(new(person, name, figure));
            }
        }

        return table.Finish(ratings);
    }

    public static IReadOnlyList<UnitResult> Units(byte[] file, IEnumerable<string> units, RatingTerms terms, int? year, SheetReading reading)
    {
        var grades = PlanGrades.OfUnits(terms);
        var (column, grade) = (RosterImport.Unit, Answering(Grade, year, grades.IsGrade));
        var attainment = Answering(Attainment, year, cell => TableColumn.IsAmount(cell, Dimension.Percent));
        TableColumn[] unit = [column];
        var table = SheetTable.Read(file, new("units", [unit, grades.Columns(grade, attainment)], Period(year)) { Keys = unit }, reading);
        var (known, repeats) = (units.Distinct().ToLookup(CellText.Fold), new RepeatedRows<string>());
        List<UnitResult> results = [];
        foreach (var row in Rated(table, year, NotOfAUnit(), grade, attainment))
        {
            var result = grades.Read(row, grade, attainment, from => row.Ratio(row.Header[from], largest: 2));
            if (row.Text(column) is not { } written)
            {
                continue;
            }

            if (!known.Contains(CellText.Fold(written)))
            {
                var some = string.Join(", ", known.Take(12).Select(same => same.First()));
                row.Refuse(
                    column,
                    "unit-unknown",
                    $"名单中没有“{CellText.Clip(written)}”这一单位。现有：{some}。",
                    $"Nobody on the roster is in \"{CellText.Clip(written)}\". The units are: {some}."
                );
            }
            else if (repeats.IsNew(CellText.Fold(written), row, row.Header[column], () => Text.Plain(written)) && result is var (name, figure))
            {
                results.AddRange(known[CellText.Fold(written)].Select(unit => new UnitResult(unit, name, figure)));
            }
        }

        return table.Finish(results);
    }

    /// <summary>A column that says it is of another year, or of part of one, is no rival.</summary>
    private static TableColumn Answering(TableColumn column, int? year, Func<SheetCell, bool> fits) =>
        column.OfYear(year) with
        {
            Fits = fits,
            Unlike = new($"{NotARating()}" + (year is null ? "" : $"|^(?!.*{year}).*20[0-9][0-9]")),
        };

    private static TableColumn Period(int? year) =>
        year is null
            ? Year
            : Year with
            {
                Fits = cell => SheetYears.Parse(cell) is { } written && written != year && cell.IsFigure,
                Unlike = NotAPeriod(),
                IsSought = true,
            };

    private static List<TableRow> Rated(SheetTable table, int? year, Regex ofOthers, params TableColumn[] answers)
    {
        BlanksBelow.Ask(table, Year);
        table.PassOver(row => year is not null && SheetYears.Parse(row[Year]) is { } written && written != year ? OfAnotherYear : row.UnlessFilled(answers));
        var otherYear = FigureQualifiers.OtherYear(year);
        table.Certain(
            new(
                NotFinal(),
                otherYear with
                {
                    Where = Places.All & ~Places.Cell,
                },
                otherYear with
                {
                    IsIn = text => NamesAPeriod().IsMatch(text) && otherYear.IsIn(text),
                    Where = Places.Cell,
                },
                FigureQualifiers.PartOfYear with
                {
                    Where = Places.All & ~Places.Note,
                },
                FigureQualifiers.Superseded,
                FigureQualifiers.Estimate,
                new(
                    "not-final",
                    new("可能不是所需的考核结果", "may not be the rating that is wanted"),
                    text => ofOthers.IsMatch(text) || NotFinal().IsMatch(text),
                    Places.Heading
                )
            )
            {
                Prose = [Year, PersonColumns.Name, Grade],
            }
        );
        var undated = table.Rows.Where(row => year is not null && !row.IsChosen && row[Year].IsFigure && SheetYears.Parse(row[Year]) is null);
        foreach (var rows in undated.GroupBy(row => row[Year].Text, (_, same) => same.ToList()).ToList())
        {
            var at = rows[0].Header[Year];
            table.AskAbout(rows, $"like-{Sheet.Letters(at)}{rows[0].Number}", FigureQualifiers.PartOfYear.Doubt(rows[0][Year].Text, rows[0].Place(at)));
        }

        return [.. table.Rows];
    }

    private static decimal? ScoreIn(TableRow row, TableColumn column, bool isRatio)
    {
        if (row.Text(column) is not { } text)
        {
            return null;
        }

        if (
            decimal.TryParse(
                CellText.Narrow(text).TrimEnd('分', ' ', isRatio ? '%' : ' '),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var score
            )
            && score <= 1000
        )
        {
            return score;
        }

        row.Refuse(column, "score-invalid", $"“{CellText.Clip(text)}”不是 0 至 1000 的分数。", $"\"{CellText.Clip(text)}\" is not a score from 0 to 1000.");
        return null;
    }

    [GeneratedRegex(
        @"上一?年|去年|前年|往年|季|q[1-4]|半年|h[12]|[0-9]月|月度|序|号|码|龄|年限|年份|排名|名次|权重|系数|比例|增长|增幅|同比|环比|占比|目标值?$|实际值|金额|收入$|利润$|元|股|人数|日期|性别|^no\.?$|^#$|id$|age$|rank|weight|last|prior"
    )]
    private static partial Regex NotARating();

    [GeneratedRegex("入职|入司|出生|毕业|授予|计划|号|码|数|额|hire|join|birth|grant|plan|id$")]
    private static partial Regex NotAPeriod();

    [GeneratedRegex("^.{0,12}$(?<!晋升|调入|转正)|考核|绩效|沿用")]
    private static partial Regex NamesAPeriod();

    [GeneratedRegex(
        "初评|自评|预评|暂定|拟定|草[稿案]|作废|取消|撤[销回]|待[定确审复]|申诉(?!后)|复[核议]中|未(?:确认|审|完成|考核|参[与加]|生效)|不参[与加]|调整?为|改为|更正|[上下]调|draft|pending|provisional|appeal"
    )]
    private static partial Regex NotFinal();

    [GeneratedRegex("^级别$|职级|岗[位级]|部门|单位|子公司|组织")]
    private static partial Regex NotOfAPerson();

    [GeneratedRegex("个人|^级别$")]
    private static partial Regex NotOfAUnit();
}
