namespace EquityWorkflows.Domain;

/// <summary>What a letter about a rating reports: that it was told on a day, or that its appeal was reviewed on that day.</summary>
internal sealed record RatingNews(string Plan, int Year, DateOnly On, bool Reviewed = false)
{
    public Text Subject() => Reviewed ? NoticeWords.AppealReviewed(Year) : NoticeWords.RatingReady(Year);

    /// <summary>False once the entry is reversed, or a new rating has replaced the one that was told.</summary>
    public bool HoldsFor(Company company, string person)
    {
        if (company.Plans.GetValueOrDefault(Plan)?.Assessment(Year) is not { } assessment)
        {
            return false;
        }

        return Reviewed ? assessment.Appeals.GetValueOrDefault(person)?.DecidedOn == On : assessment.Told.GetValueOrDefault(person) == On;
    }

    /// <summary>For the people at one address. It offers an appeal if any of them can make one on <paramref name="day"/>.</summary>
    public NoticeItem ItemFor(Company company, IReadOnlyList<string> people, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var item = new NoticeItem(Subject(), plan.Terms.Name) { WrittenFor = Addressee.Participants(people), Rating = this };
        var mayAppeal = plan.End is null && !people.All(plan.Assessment(Year).Appeals.ContainsKey);
        var lastDay = plan.Terms.Ratings.Appeals?.LastDayToAppeal(On, company.Calendar);
        return mayAppeal && day <= lastDay ? item with { What = NoticeWords.MayAppeal, Due = lastDay } : item;
    }

    public IEnumerable<Notice> Notices(Company company, IEnumerable<string> people) =>
        people
            .Where(person => company.AddressOf(person) is not null)
            .GroupBy(person => company.AddressOf(person)!)
            .Select(atAddress => Notice.For(company, atAddress.Key, NoticeKind.Rating, Subject(), [ItemFor(company, [.. atAddress], On)]));
}
