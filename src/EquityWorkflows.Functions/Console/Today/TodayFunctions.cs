namespace EquityWorkflows.Functions;

/// <summary>An obligation, in the company where someone sees it.</summary>
public sealed record Todo(Visit Visit, Obligation Obligation)
{
    public bool IsMine => Obligation.IsOwnedBy(Visit.Company, Visit.Access);

    public static IEnumerable<Todo> Of(Visit visit) => visit.Agenda().Select(o => new Todo(visit, o));
}

internal sealed class TodayFunctions(Site site, CompanyGateway companies)
{
    [Function(nameof(Today))]
    public Task<IResult> Today([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{root:maxlength(0)?}")] HttpRequest request) =>
        site.SignedInAsync(request, async viewer =>
        {
            var problems = new List<Problem>();
            var visits = await companies.OfAsync(viewer.Visitor, problems.Add);
            return visits is [{ Access.IsStaff: false } only] && problems.Count == 0 && !companies.IsAdministrator(viewer.Email)
                ? Site.SeeOther(Urls.With($"{Paths.Company(only)}/me", ("done", viewer.Query("done"))))
                : await site.PageAsync<TodayPage>(
                    viewer,
                    new()
                    {
                        [nameof(TodayPage.Visits)] = visits,
                        [nameof(TodayPage.Problems)] = problems,
                        [nameof(TodayPage.IsAdministrator)] = companies.IsAdministrator(viewer.Email),
                    }
                );
        });
}
