namespace EquityWorkflows.Functions;

/// <param name="Steps">For a quantity, with the change that each made.</param>
public sealed record Explanation(Text Title, Text Subject, string? Figure, IReadOnlyList<(WhyStep Step, long? Change)> Steps)
{
    public CountUnit Unit { get; init; } = CountUnit.Shares;
}

internal sealed class WhyFunctions(Site site, CompanyGateway companies)
{
    /// <summary>A participant may ask about their own shares, and the price and dates of their own grants.</summary>
    [Function(nameof(Why))]
    public Task<IResult> Why([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/why")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            var (what, person, asOf) = (request.QueryText("what"), request.QueryText("person"), request.QueryDate("asOf"));
            var plan = visit.Company.Plan(request.QueryText("plan") ?? "");
            var grant = request.QueryText("grant") is { } id ? plan.Grant(id) : null;
            var tranche = request.QueryText("tranche") is { } number ? grant?.Tranche(number) : null;
            if (
                !visit.Access.IsStaff
                && !visit.Access.People.Any(own => grant?.Holdings.Find(own) is not null && (person ?? (what is "price" or "window" ? own : null)) == own)
            )
            {
                throw Denied.Forbidden();
            }

            var subject = Text.Join(
                " · ",
                " · ",
                new Text?[]
                {
                    Text.Plain(plan.Terms.Name),
                    grant is null ? null
                    : tranche is null ? plan.NameOf(grant)
                    : plan.NameOf(grant, tranche),
                    person is null ? null : visit.Company.Who(person),
                    asOf is { } day ? new($"截至 {day.Iso()}", $"as of {day.Iso()}") : null,
                }.OfType<Text>()
            );
            var instruments = (grant is null ? plan.Grants : [grant]).ConvertAll(g => g.Instrument);
            Explanation explanation = (what, Quantity.All.FirstOrDefault(q => q.Id == what)) switch
            {
                ("price", _) when grant is not null => new(
                    Explain.PriceName(grant),
                    subject,
                    Show.Money(Explain.PriceOn(plan, grant, asOf)),
                    [.. Explain.Price(visit.Company, plan, grant, asOf).Select(s => (s, (long?)null))]
                ),
                ("window", _) when grant is not null && tranche is not null && plan.Window(grant, tranche, visit.Company.Calendar) is { } window => new(
                    new("窗口", "Window"),
                    subject,
                    $"{window.Opens.Iso()} – {window.Closes.Iso()}",
                    [.. Explain.Window(visit.Company, plan, grant, tranche).Select(s => (s, (long?)null))]
                ),
                (_, { } quantity) when person is null || grant is not null => new(
                    quantity.Name(instruments),
                    subject,
                    null,
                    [.. new QuantitySteps(visit, plan, person).Of(quantity, grant, tranche?.Id, asOf).Select(s => (s.Step, (long?)s.Change))]
                )
                {
                    Unit = CountUnit.Of(instruments),
                },
                _ => throw Denied.NotFound(),
            };
            return await site.PageAsync<WhyPage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(Plan)] = plan,
                    [nameof(Explanation)] = explanation,
                }
            );
        });
}
