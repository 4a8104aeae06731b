namespace EquityWorkflows.Domain;

/// <summary>What went to a participant's old address may never have reached them, so a new one hears at once of all that they can still act on, and of a recent review.</summary>
internal static class NewAddresses
{
    private const int DaysThatAReviewIsNews = 30;

    /// <summary>Those whose address is another than it was.</summary>
    public static HashSet<string> Between(Company before, Company after) =>
        ReferenceEquals(before.People, after.People) && ReferenceEquals(before.UnconfirmedAddresses, after.UnconfirmedAddresses)
            ? []
            : [.. before.People.Keys.Where(id => after.AddressOf(id) is { } now && now != before.AddressOf(id))];

    public static IEnumerable<Notice> OfRatings(Company company, HashSet<string> people, DateOnly today) =>
        people.Count == 0
            ? []
            : company.Plans.Values.SelectMany(plan => OpenToAppeal(company, plan, people, today).Concat(LatelyReviewed(company, plan, people, today)));

    /// <summary>The time to appeal still runs from the day on which the rating was told.</summary>
    private static List<Notice> OpenToAppeal(Company company, Plan plan, HashSet<string> people, DateOnly today)
    {
        if (plan.End is not null || plan.Terms.Ratings.Appeals is not { } terms)
        {
            return [];
        }

        var notices = new List<Notice>();
        foreach (var (year, assessment) in plan.Assessments)
        {
            var mayAppeal = assessment.Told.Where(told => people.Contains(told.Key) && !assessment.Appeals.ContainsKey(told.Key));
            foreach (var toldOn in mayAppeal.GroupBy(told => told.Value, told => told.Key))
            {
                var isOpen = terms.LastDayToAppeal(toldOn.Key, company.Calendar) >= today;
                notices.AddRange(isOpen ? new RatingNews(plan.Id, year, toldOn.Key).Notices(company, toldOn) : []);
            }
        }

        return notices;
    }

    private static List<Notice> LatelyReviewed(Company company, Plan plan, HashSet<string> people, DateOnly today)
    {
        var notices = new List<Notice>();
        foreach (var (year, assessment) in plan.Assessments)
        {
            foreach (var (person, appeal) in assessment.Appeals.Where(filed => people.Contains(filed.Key)))
            {
                if (appeal.DecidedOn is { } on && today <= on.AddDays(DaysThatAReviewIsNews))
                {
                    notices.AddRange(new RatingNews(plan.Id, year, on, Reviewed: true).Notices(company, [person]));
                }
            }
        }

        return notices;
    }
}
