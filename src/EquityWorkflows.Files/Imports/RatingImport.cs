using System.Globalization;

namespace EquityWorkflows.Files;

internal static class RatingImport
{
    private const string Assessed = "(年度|个人|层面|单位|子公司|部门|最终|综合|绩效|业绩|考核|考评|评价|评定|评估)";

    public static TableColumn Grade { get; } =
        new(
            new("考核等级", "Grade"),
            $"{Assessed}*(等级|评级|档次|等次|级别)|{Assessed}+结果(等级)?|(final|performance|annual)?(grade|rating)",
            $"{Assessed}+|结果|result|performance"
        );

    public static TableColumn Score { get; } =
        new(new("考核分数", "Score"), $"{Assessed}*(总?得分|分数|评分|总分|分值|成绩)|(final|performance|total|annual)?(score|points)");

    public static TableColumn Attainment { get; } =
        new(
            new("业绩完成率", "Attainment"),
            $"({Assessed}|目标|指标|实际)*(完成|达成|达标)(率|度|比例|情况)|(target)?(attainment|achievement|completion)(rate)?"
        );

    public static TableColumn Year { get; } =
        new(new("年度", "Year"), "(考核|会计|财务|所属)?(年度|年份|年)|考核期间?|(fiscal|financial)?year|fy", "报告期|期间|period") { Never = ["20"] };

    public static IReadOnlyList<Rating> People(byte[] file, IEnumerable<RosterLine> people, RatingTerms terms, int? year)
    {
        var grades = PlanGrades.OfPeople(terms);
        var (grade, score) = (Grade.OfYear(year), Score.OfYear(year));
        var table = SheetTable.Read(file, new([PersonColumns.Either, grades.Bands.Count > 0 ? [grade, score] : [grade]], Year) { Keys = PersonColumns.Either });
        var (known, repeats) = (new KnownPeople(people, table), new RepeatedRows<string>());
        List<Rating> ratings = [];
        foreach (var row in table.Rows.Where(r => (r.Has(grade) || r.Has(score)) && IsOf(r, year)))
        {
            var person = known.Find(row);
            var result = grades.Read(row, grade, score, column => ScoreIn(row, column));
            if (person is not null && repeats.IsNew(person, row, PersonColumns.Position(row), () => Text.Plain(person)) && result is var (name, figure))
            {
                ratings.Add(new(person, name, figure));
            }
        }

        return table.Finish(ratings);
    }

    public static IReadOnlyList<UnitResult> Units(byte[] file, IEnumerable<string> units, RatingTerms terms, int? year)
    {
        var grades = PlanGrades.OfUnits(terms);
        var (column, grade, attainment) = (RosterImport.Unit, Grade.OfYear(year), Attainment.OfYear(year));
        var table = SheetTable.Read(
            file,
            new(
                [
                    [column],
                    grades.Bands.Count > 0 ? [attainment, grade] : [grade],
                ],
                Year
            )
            {
                Keys = [column],
            }
        );
        var (known, repeats) = (units.Distinct().ToLookup(CellText.Fold), new RepeatedRows<string>());
        List<UnitResult> results = [];
        foreach (var row in table.Rows.Where(r => (r.Has(grade) || r.Has(attainment)) && IsOf(r, year)))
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

    private static bool IsOf(TableRow row, int? year) => year is null || !row.Has(Year) || SheetYears.Parse(row[Year]) is not { } written || written == year;

    private static decimal? ScoreIn(TableRow row, TableColumn column)
    {
        if (row.Text(column) is not { } text)
        {
            return null;
        }

        if (
            decimal.TryParse(CellText.Narrow(text).TrimEnd('分', ' '), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var score)
            && score <= 1000
        )
        {
            return score;
        }

        row.Refuse(column, "score-invalid", $"“{CellText.Clip(text)}”不是 0 至 1000 的分数。", $"\"{CellText.Clip(text)}\" is not a score from 0 to 1000.");
        return null;
    }
}
