namespace EquityWorkflows.Domain;

/// <summary>A rating given again replaces the earlier one.</summary>
/// <param name="Others">The grade of everyone who is assessed, not listed and not yet rated.</param>
[Named("登记个人考核结果", "Record personal ratings"), AlsoBy(Role.Hr)]
public sealed record RecordRatings(string Plan, int Year, IReadOnlyList<Rating>? Ratings = null, string? Others = null) : Command
{
    /// <summary>A rating is of someone in the plan, and on the scale of their job. Where the score is the ratio, 0.73 could mean 73 or 0.73.</summary>
    internal static Problem? Fault(Company company, Plan plan, int year, Rating rating)
    {
        if (!plan.Includes(rating.Person))
        {
            return AssessmentRefusals.InvalidRating(AssessmentWords.NotInThePlan);
        }

        var job = UnitAndPersonRatios.JobOf(company, plan, plan.Grants.Find(g => g.Holdings.Find(rating.Person) is not null), year, rating.Person);
        var scales = plan.Terms.Ratings with { Person = job?.Scale ?? plan.Terms.Ratings.Person, ByJob = null };
        if (rating.Score is > 0 and <= 1 && scales.Person?.Bands?.Any(band => band.Ratio is null) == true)
        {
            return AssessmentRefusals.InvalidRating(AssessmentWords.ScoreIsOutOf100);
        }

        var isKnown = !(rating.Score < 0) && scales.PersonRatio(rating, null) is not null;
        Text Unknown() => AssessmentWords.OnScale(job?.Name) + AssessmentWords.UnknownResult(rating.Grade, rating.Score, scales.PersonGrades(), scales.Person);
        return isKnown ? null : AssessmentRefusals.InvalidRating(Unknown());
    }

    // In a history, the others are those of the step's day, though some may be known to have left since.
    internal override DateOnly? DoneOn(DateOnly today) => today;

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
                .Concat(plan.Terms.Ratings.ByJob is null ? rest.Take(1) : rest)
                .Select(rating => Fault(company, plan, Year, rating)?.At(company.Who(rating.Person)))
        );

        bool IsNew(Rating rating) =>
            !known.ContainsKey(rating.Person)
            || company.IdsOf(rating.Person).Any(id => known.TryGetValue(id, out var was) && was != rating with { Person = id });
        var changed = listed.Concat(rest).Where(IsNew).ToList();
        return changed.Count == 0 ? [] : [new RatingsRecorded(Plan, Year, changed)];
    }

    private IEnumerable<string> ToRate(Company company, Plan plan) =>
        plan.AssessedIn(Year).Union(TrancheDifferences.Unassessed(Differences.Of(company).Where(d => d.Approval.Plan == Plan).SelectMany(d => d.Lines), Year));
}

[Named("个人考核结果已登记", "Ratings recorded")]
public sealed record RatingsRecorded(string Plan, int Year, IReadOnlyList<Rating> Ratings) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) => company.With(Plan, plan => plan.With(Year, year => Rated(company, year, entry)));

    /// <summary>A new rating has not been told yet. Someone with two records has one rating, so it replaces what either had.</summary>
    private Assessment Rated(Company company, Assessment year, Entry entry)
    {
        var twins = Ratings.SelectMany(r => company.IdsOf(r.Person).Skip(1).Where(year.Ratings.ContainsKey).Select(id => r with { Person = id }));
        var given = company.Merges.IsEmpty ? Ratings : [.. Ratings.UnionBy(twins, r => r.Person)];
        return year with
        {
            Ratings = year.Ratings.SetItems(given.Select(r => KeyValuePair.Create(r.Person, r))),
            Told = year.Told.RemoveRange(given.Select(r => r.Person)),
            Replaced = year.Replaced.SetItems(
                given.Where(r => year.Ratings.GetValueOrDefault(r.Person, r) != r).Select(r => KeyValuePair.Create(r.Person, entry.Number))
            ),
            RatedOn = entry.On,
        };
    }
}
