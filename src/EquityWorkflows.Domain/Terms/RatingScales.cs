namespace EquityWorkflows.Domain;

/// <summary>Turns a unit's and a person's result into their two ratios.</summary>
public static class RatingScales
{
    public static bool AssessesUnits(this RatingTerms terms) => terms.Unit is not null || terms.Matrix is not null;

    public static bool AssessesPeople(this RatingTerms terms) => terms.Person is not null || terms.Matrix is not null;

    public static bool Assesses(this RatingTerms terms, string? unit) => terms.AssessesUnits() && terms.ExemptUnits?.Contains(unit) != true;

    public static IReadOnlyList<string> UnitGrades(this RatingTerms terms) => terms.Matrix is { } matrix ? [.. matrix.Keys] : Grades(terms.Unit);

    public static IReadOnlyList<string> PersonGrades(this RatingTerms terms) =>
        terms.Matrix is { } matrix ? [.. matrix.Values.SelectMany(row => row.Keys).Distinct()] : [.. terms.PersonScales().SelectMany(Grades).Distinct()];

    /// <summary>Every scale that someone may be rated on.</summary>
    public static IEnumerable<Scale> PersonScales(this RatingTerms terms) => (terms.ByJob ?? []).Select(job => job.Scale).Prepend(terms.Person).OfType<Scale>();

    /// <summary>Null where the result is not one that the plan knows. In a matrix, a unit's ratio is the best in its row.</summary>
    public static decimal? UnitRatio(this RatingTerms terms, UnitResult result) =>
        terms.Matrix is null ? Ratio(terms.Unit, result.Grade, result.Attainment, result.Attainment > 2 ? 100 : 1) : Row(terms, result)?.Values.Max();

    /// <summary>In a matrix it is the cell over the best in its row: a cell of 60% in a row that reaches 80% is 75%.</summary>
    /// <param name="unit">Null for an exempt unit, which takes a matrix's best row.</param>
    public static decimal? PersonRatio(this RatingTerms terms, Rating rating, UnitResult? unit)
    {
        if (terms.Matrix is null)
        {
            return Ratio(terms.Person, rating.Grade, rating.Score, rating.Score > 1 ? 100 : 1);
        }

        var row = unit is null ? terms.Matrix.Values.MaxBy(r => r.Values.Sum()) : Row(terms, unit);
        if (row is null || Grade(terms.Person, rating.Grade, rating.Score) is not { } grade || !row.TryGetValue(grade, out var cell))
        {
            return null;
        }

        var best = row.Values.Max();
        return best > 0 ? cell / best : 1;
    }

    private static IReadOnlyDictionary<string, decimal>? Row(RatingTerms terms, UnitResult result) =>
        Grade(terms.Unit, result.Grade, result.Attainment) is { } grade ? terms.Matrix!.GetValueOrDefault(grade) : null;

    private static List<string> Grades(Scale? scale) => [.. (scale?.Grades?.Keys ?? []).Union(scale?.Bands?.Select(b => b.Grade).OfType<string>() ?? [])];

    private static Band? BandOf(Scale? scale, decimal? value) => scale?.Bands?.Where(b => value >= b.AtLeast).MaxBy(b => b.AtLeast);

    private static string? Grade(Scale? scale, string? grade, decimal? value) => grade ?? BandOf(scale, value)?.Grade;

    /// <param name="whole">The figure that stands for 100%.</param>
    private static decimal? Ratio(Scale? scale, string? grade, decimal? value, int whole)
    {
        if (value is { } figure && scale?.Bands is not null)
        {
            return RatioOfFigure(scale, figure, grade, whole);
        }

        if (grade is null)
        {
            return null;
        }

        return scale?.Grades?.TryGetValue(grade, out var ratio) == true ? ratio : scale?.Bands?.FirstOrDefault(band => band.Grade == grade)?.Ratio;
    }

    /// <summary>A band with no ratio of its own gives the figure itself, so 85 and 0.85 are both 85%. Null where the grade contradicts the figure.</summary>
    private static decimal? RatioOfFigure(Scale scale, decimal figure, string? grade, int whole)
    {
        if (BandOf(scale, figure) is not { } band)
        {
            return 0;
        }

        if (grade is not null && band.Grade is not null && band.Grade != grade)
        {
            return null;
        }

        return band.Ratio ?? Math.Min(figure / whole, 1);
    }
}
