namespace EquityWorkflows.Domain;

/// <summary>What is known of one financial year's assessment under one plan.</summary>
public sealed record Assessment(
    ImmutableDictionary<string, Rating> Ratings,
    ImmutableDictionary<string, UnitResult> Units,
    ImmutableDictionary<string, Appeal> Appeals
)
{
    public static Assessment None { get; } = new([], [], []);

    /// <summary>The day on which ratings were last handed in.</summary>
    public DateOnly? RatedOn { get; init; }

    /// <summary>The day on which each person was told their present rating.</summary>
    public ImmutableDictionary<string, DateOnly> Told { get; init; } = [];
}

public sealed partial record Plan
{
    public ImmutableSortedDictionary<int, Assessment> Assessments { get; init; } = ImmutableSortedDictionary<int, Assessment>.Empty;

    public Assessment Assessment(int year) => Assessments.GetValueOrDefault(year) ?? Domain.Assessment.None;

    public IReadOnlyList<int> AssessedYears() => [.. Grants.SelectMany(g => g.Tranches.Select(t => TermsOf(g, t).Year)).Distinct().Order()];

    /// <summary>Those with a tranche of that year still to be decided.</summary>
    public IEnumerable<string> AssessedIn(int year) =>
        Grants
            .SelectMany(g => g.Tranches.Where(t => TermsOf(g, t).Year == year).SelectMany(t => g.Holdings.Where(h => h.Lot(t.Id).Locked > 0)))
            .Select(h => h.Person)
            .Distinct();

    internal Plan With(int year, Func<Assessment, Assessment> change) => this with { Assessments = Assessments.SetItem(year, change(Assessment(year))) };

    internal void RequireAssessable(int year, DateOnly today) =>
        Refuse.If(year >= today.Year || !AssessedYears().Contains(year), AssessmentRefusals.YearNotAssessed(year));
}

/// <summary>A rating given again replaces the earlier one.</summary>
/// <param name="Others">The grade of everyone who is assessed, not listed and not yet rated.</param>
[Named("登记个人考核结果", "Record personal ratings"), AlsoBy(Role.Hr)]
public sealed record RecordRatings(string Plan, int Year, IReadOnlyList<Rating>? Ratings = null, string? Others = null) : Command
{
    internal static Text? Fault(Plan plan, Rating rating) =>
        !plan.Includes(rating.Person) ? AssessmentWords.NotInThePlan
        : rating.Score < 0 || plan.Terms.Ratings.PersonRatio(rating, null) is null
            ? Unknown(rating.Grade, rating.Score, plan.Terms.Ratings.PersonGrades(), plan.Terms.Ratings.Person)
        : null;

    internal static Text Unknown(string? grade, decimal? value, IReadOnlyList<string> grades, Scale? scale)
    {
        var given = $"{grade} {(value is { } figure ? Show.Number(figure) : "")}".Trim();
        var known = Text.List(grades.Select(Text.Plain).Concat(scale?.Bands is null ? [] : [AssessmentWords.OrAFigure]));
        return AssessmentWords.UnknownResult(given, known);
    }

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        plan.RequireAssessable(Year, context.Today);
        Refuse.If(!plan.Terms.Ratings.AssessesPeople(), AssessmentRefusals.PeopleNotAssessed);
        Refuse.If(Ratings is null or [] && Others is null, AssessmentRefusals.NoRatings);
        var (known, listed) = (plan.Assessment(Year).Ratings, Ratings ?? []);
        Refuse.IfRepeated(listed.Select(r => r.Person));
        var rated = known.Keys.Concat(listed.Select(r => r.Person)).Select(company.Identity).ToHashSet();
        var rest = Others is null ? [] : ToRate(company, plan).Where(p => !rated.Contains(company.Identity(p))).Select(p => new Rating(p, Others)).ToList();
        Refuse.IfAny(
            listed
                .Concat(rest.Take(1))
                .Select(r => Fault(plan, r) is { } fault ? new Problem("invalid-rating", fault, company.Who(r.Person)) : null)
                .OfType<Problem>()
        );

        // Someone with two records has one rating, so a new one replaces what either had.
        var twins = listed.SelectMany(r => company.IdsOf(r.Person).Skip(1).Where(known.ContainsKey).Select(id => r with { Person = id }));
        var changed = listed.Concat(rest).UnionBy(twins, r => r.Person).Where(r => known.GetValueOrDefault(r.Person) != r).ToList();
        return changed.Count == 0 ? [] : [new RatingsRecorded(Plan, Year, changed)];
    }

    private IEnumerable<string> ToRate(Company company, Plan plan) =>
        plan.AssessedIn(Year).Union(TrancheDifferences.Unassessed(Differences.Of(company).Where(d => d.Approval.Plan == Plan).SelectMany(d => d.Lines), Year));
}

[Named("个人考核结果已登记", "Ratings recorded")]
public sealed record RatingsRecorded(string Plan, int Year, IReadOnlyList<Rating> Ratings) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p =>
            p.With(Year, a =>
                a with
                {
                    Ratings = a.Ratings.SetItems(Ratings.Select(r => KeyValuePair.Create(r.Person, r))),
                    Told = a.Told.RemoveRange(Ratings.Select(r => r.Person)),
                    RatedOn = entry.On,
                }
            )
        );
}
