namespace EquityWorkflows.Domain;

/// <summary>Tells everyone who has not heard their present rating. The time to appeal starts.</summary>
[Named("告知考核结果", "Tell people their rating"), AlsoBy(Role.Hr)]
public sealed record TellRatings(string Plan, int Year, DateOnly? On = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var assessment = company.Plan(Plan).Assessment(Year);
        Refuse.If(assessment.Ratings.IsEmpty, AssessmentRefusals.NothingToTell(Year));
        List<string> people = [.. assessment.Ratings.Keys.Where(p => !assessment.Told.ContainsKey(p)).Order(StringComparer.Ordinal)];
        return people.Count == 0 ? [] : [new RatingsTold(Plan, Year, context.NotFuture(On), people)];
    }
}

[Named("考核结果已告知", "Ratings told")]
public sealed record RatingsTold(string Plan, int Year, DateOnly On, IReadOnlyList<string> People) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry) => company.With(Plan, plan => plan.With(Year, Told));

    private Assessment Told(Assessment year) =>
        year with
        {
            Told = year.Told.SetItems(People.Where(year.Ratings.ContainsKey).Select(person => KeyValuePair.Create(person, On))),
        };
}

[Named("对考核结果提出申诉", "Appeal against a rating"), AlsoBy(Role.Participant, Role.Hr)]
public sealed record FileAppeal(string Plan, int Year, string Person, string Reason, DateOnly? On = null) : Command, IPersonal
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var assessment = plan.Assessment(Year);
        var terms = plan.Terms.Ratings.Appeals ?? throw Refuse.With(AssessmentRefusals.NoAppeals);
        if (assessment.Appeals.TryGetValue(Person, out var known))
        {
            return known.Reason == Reason ? [] : throw Refuse.With(AssessmentRefusals.AlreadyAppealed);
        }

        Refuse.If(!assessment.Told.TryGetValue(Person, out var told), AssessmentRefusals.NotTold);
        var on = context.NotFuture(On);
        RequireInTime(on, told, terms.LastDayToAppeal(told, company.Calendar));
        return [new AppealFiled(Plan, Year, Person, Reason, on)];
    }

    /// <summary>The plan's <c>ratings.appeals</c>, in working days. With 5, a rating told on Monday 2024-03-04 can be appealed through 03-11.</summary>
    private static void RequireInTime(DateOnly day, DateOnly told, DateOnly lastDay)
    {
        Refuse.IfBefore(day, told, AssessmentWords.RatingTold);
        Refuse.If(day > lastDay, AssessmentRefusals.AppealTooLate(lastDay));
    }
}

[Named("已提出申诉", "Appeal filed")]
public sealed record AppealFiled(string Plan, int Year, string Person, string Reason, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).Assessment(Year).Ratings.ContainsKey(Person));
        return company.With(Plan, p => p.With(Year, a => a with { Appeals = a.Appeals.SetItem(Person, new(Reason, On)) }));
    }
}

/// <summary>The committee's review, which is final. With no grade or score the rating stands.</summary>
[Named("登记申诉复核结果", "Record the review of an appeal"), AlsoBy(Role.Hr)]
public sealed record DecideAppeal(string Plan, int Year, string Person, string Finding, string? Grade = null, decimal? Score = null, DateOnly? On = null)
    : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var appeal = plan.Assessment(Year).Appeals.GetValueOrDefault(Person) ?? throw Refuse.NotFound(AssessmentWords.AppealBy, Person);
        if (appeal.DecidedOn is not null)
        {
            return appeal.Finding == Finding ? [] : throw Refuse.With(AssessmentRefusals.AlreadyReviewed);
        }

        var rating = Grade is null && Score is null ? null : new Rating(Person, Grade, Score);
        if (rating is not null)
        {
            Refuse.IfAny(RecordRatings.Fault(company, plan, Year, rating)?.At(company.Who(Person)));
        }

        var on = context.NotFuture(On);
        Refuse.IfBefore(on, appeal.On, AssessmentWords.TheAppeal);
        return [new AppealDecided(Plan, Year, Person, Finding, rating, on)];
    }
}

[Named("申诉已复核", "Appeal reviewed")]
public sealed record AppealDecided(string Plan, int Year, string Person, string Finding, Rating? Rating, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        var assessment = company.Plan(Plan).Assessment(Year);
        Refuse.UnlessStill(assessment.Appeals.TryGetValue(Person, out var appeal));

        // Someone with two records has one rating, so the review replaces what either had.
        var ratings = Rating is null
            ? []
            : company.IdsOf(Person).Where(assessment.Ratings.ContainsKey).Select(id => KeyValuePair.Create(id, Rating with { Person = id }));
        var reviewed = assessment with
        {
            Appeals = assessment.Appeals.SetItem(Person, appeal with { DecidedOn = On, Finding = Finding }),
            Ratings = assessment.Ratings.SetItems(ratings),
        };
        return company.With(Plan, plan => plan.With(Year, _ => reviewed));
    }
}
