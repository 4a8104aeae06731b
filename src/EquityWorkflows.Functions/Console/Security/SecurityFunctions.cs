namespace EquityWorkflows.Functions;

/// <summary>One sign-in, as a company's operators see it. Where from is left out, since an address can belong to other companies too.</summary>
public sealed record SeenSignIn(string Name, string Email, DateTimeOffset At, SignInWay Way);

internal sealed class SecurityFunctions(Site site, CompanyGateway companies, SignInLog signIns, Backups backups, DailyBackups daily)
{
    private const int MostShown = 30;

    /// <summary>A post exports the company, in the format of a backup.</summary>
    [Function(nameof(CompanySecurity))]
    public Task<IResult> CompanySecurity(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/security")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator);
            if (HttpMethods.IsPost(request.Method) && request.Form["_do"] == "export")
            {
                viewer.RequireFreshSignIn();
                await companies.NoteAsync(company, viewer.Email, _ => new RecordExported());
                return Results.File(await backups.ToTemporaryFileAsync(company), "application/zip", $"{company}-{visit.Today.Iso()}.zip");
            }

            var person = request.QueryText("person") is { } id ? visit.Company.Person(id) : null;
            return await site.PageAsync<SecurityPage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(SecurityPage.Person)] = person,
                    [nameof(SecurityPage.SignIns)] = await SignInsAsync(visit.Company, person),
                    [nameof(SecurityPage.Backup)] = await daily.LatestOfAsync(company),
                }
            );
        });

    /// <param name="person">The members, if absent.</param>
    private async Task<List<SeenSignIn>> SignInsAsync(Company company, RosterLine? person)
    {
        var who = person is null
            ? company.Members.Values.Select(member => (member.Name, member.Email))
            : new[] { company.AddressOf(person.Id) }.OfType<string>().Select(email => (person.Name, Email: email));
        var each = await Task.WhenAll(
            who.Select(async own => (await signIns.OfAsync(own.Email, MostShown)).Select(signIn => new SeenSignIn(own.Name, own.Email, signIn.At, signIn.Way)))
        );
        return [.. each.SelectMany(own => own).OrderByDescending(signIn => signIn.At).Take(MostShown)];
    }
}
