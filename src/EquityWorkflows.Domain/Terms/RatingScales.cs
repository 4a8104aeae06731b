namespace EquityWorkflows.Domain;

/// <summary>Turns a unit's and a person's result into their two ratios.</summary>
public static class RatingScales
{
    public static bool AssessesUnits(this RatingTerms terms) => terms.Unit is not null || terms.Matrix is not null;

    public static bool AssessesPeople(this RatingTerms terms) => terms.Person is not null || terms.Matrix is not null;

    public static bool Assesses(this RatingTerms terms, string? unit) => terms.AssessesUnits() && terms.ExemptUnits?.Contains(unit) != true;

    public static IReadOnlyList<string> UnitGrades(this RatingTerms terms) => terms.Matrix is { } matrix ? [.. matrix.Keys] : Grades(terms.Unit);

    public static IReadOnlyList<string> PersonGrades(this RatingTerms terms) =>
        terms.Matrix is { } matrix ? [.. matrix.Values.SelectMany(row => row.Keys).Distinct()] : Grades(terms.Person);

    /// <summary>Null where the result is not one that the plan knows. In a matrix, a unit's ratio is the best in its row.</summary>
    public static decimal? UnitRatio(this RatingTerms terms, UnitResult result) =>
        terms.Matrix is null ? Ratio(terms.Unit, result.Grade, result.Attainment) : Row(terms, result)?.Values.Max();

    /// <param name="unit">Null for an exempt unit, which takes a matrix's best row.</param>
    public static decimal? PersonRatio(this RatingTerms terms, Rating rating, UnitResult? unit)
    {
        if (terms.Matrix is null)
        {
            return Ratio(terms.Person, rating.Grade, rating.Score);
        }

        var row = unit is null ? terms.Matrix.Values.MaxBy(r => r.Values.Sum()) : Row(terms, unit);
        return row is not null && Grade(terms.Person, rating.Grade, rating.Score) is { } grade && row.TryGetValue(grade, out var cell)
            ? row.Values.Max() is > 0 and var best
                ? cell / best
                : 1
            : null;
    }

    private static IReadOnlyDictionary<string, decimal>? Row(RatingTerms terms, UnitResult result) =>
        Grade(terms.Unit, result.Grade, result.Attainment) is { } grade ? terms.Matrix!.GetValueOrDefault(grade) : null;

    private static List<string> Grades(Scale? scale) => [.. (scale?.Grades?.Keys ?? []).Union(scale?.Bands?.Select(b => b.Grade).OfType<string>() ?? [])];

    private static Band? BandOf(Scale? scale, decimal? value) => scale?.Bands?.Where(b => value >= b.AtLeast).MaxBy(b => b.AtLeast);

    private static string? Grade(Scale? scale, string? grade, decimal? value) => grade ?? BandOf(scale, value)?.Grade;

    private static decimal? Ratio(Scale? scale, string? grade, decimal? value)
    {
        if (value is { } figure && scale?.Bands is not null)
        {
            var band = BandOf(scale, figure);
            return grade is not null && band?.Grade is not null && band.Grade != grade ? null
                : band is null ? 0
                : band.Ratio ?? Math.Min(figure > 2 ? figure / 100 : figure, 1);
        }

        return grade is null ? null
            : scale?.Grades?.TryGetValue(grade, out var ratio) == true ? ratio
            : scale?.Bands?.FirstOrDefault(b => b.Grade == grade)?.Ratio;
    }
}
