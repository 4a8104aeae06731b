namespace EquityWorkflows.Functions;

/// <summary>
/// Answers a mistyped address with a page, where either host would give an empty 404. The Functions host takes the first route that fits, so
/// this one must fit no other's address. A test compares its list with the routes.
/// </summary>
internal sealed class UnknownAddress(Site site)
{
    private const string Any = "/[^/]+",
        Maybe = $"({Any})?";

    private const string OfACompany =
        "agreement|details(/import|/person)?|facts|finance|history|join|me|members|my-data|outbox|payment-notice|person|security|start|why"
        + $"|(agreement-template|approvals|templates|watch){Any}|agreements{Any}{Any}|(do|documents|reports){Maybe}|(editor|plans){Any}{Maybe}"
        + $"|(lists|papers){Any}{Any}{Any}";

    // The hosts keep some first words for themselves, and a program needs no page.
    private const string Taken =
        $"(admin|runtime|api|hooks|inbox|demo)(/.*)?|account|approve|assets{Any}|calendar\\.ics|companies|health|new-company"
        + $"|sign-in(/help|/link|/company(/return)?)?|sign-out|c{Any}(/({OfACompany}))?";

    [Function(nameof(NoSuchPage))]
    public Task<IResult> NoSuchPage(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{*path:regex(^(?!(" + Taken + ")/?$).)}")] HttpRequest request
    ) => site.PublicAsync(request, _ => throw Denied.NotFound());
}
