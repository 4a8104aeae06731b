namespace EquityWorkflows.Domain;

public sealed record Appeal(string Reason, DateOnly On, DateOnly? DecidedOn = null, string? Finding = null);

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
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p =>
            p.With(Year, a => a with { Told = a.Told.SetItems(People.Where(a.Ratings.ContainsKey).Select(person => KeyValuePair.Create(person, On))) })
        );

    internal override IEnumerable<Notice> Notices(Company company) => new RatingNews(Plan, Year, On).Notices(company, People);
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
        var (on, last) = (context.NotFuture(On), terms.LastDayToAppeal(told, company.Calendar));
        Refuse.IfBefore(on, told, AssessmentWords.RatingTold);
        Refuse.If(on > last, AssessmentRefusals.AppealTooLate(last));
        return [new AppealFiled(Plan, Year, Person, Reason, on)];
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
        Refuse.IfAny(rating is not null && RecordRatings.Fault(plan, rating) is { } fault ? [new Problem("invalid-rating", fault, company.Who(Person))] : []);
        Refuse.IfBefore(context.NotFuture(On), appeal.On, AssessmentWords.TheAppeal);
        return [new AppealDecided(Plan, Year, Person, Finding, rating, context.NotFuture(On))];
    }
}

[Named("申诉已复核", "Appeal reviewed")]
public sealed record AppealDecided(string Plan, int Year, string Person, string Finding, Rating? Rating, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).Assessment(Year).Appeals.TryGetValue(Person, out var appeal));
        return company.With(Plan, p =>
            p.With(Year, a =>
                a with
                {
                    Appeals = a.Appeals.SetItem(Person, appeal with { DecidedOn = On, Finding = Finding }),
                    Ratings = Rating is null ? a.Ratings : a.Ratings.SetItem(Person, Rating),
                }
            )
        );
    }

    internal override IEnumerable<Notice> Notices(Company company) => new RatingNews(Plan, Year, On, Reviewed: true).Notices(company, [Person]);
}
