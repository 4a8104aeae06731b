using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

/// <summary>One app on one day, shared by the tests of the console. Each test sets up a company of its own.</summary>
[CollectionDefinition(nameof(ConsoleSite))]
public sealed class ConsoleSite : IAsyncLifetime, ICollectionFixture<ConsoleSite>
{
    public const string Day = "2023-10-20",
        Stock = "xingshuaier-2022",
        Options = "moons-2021";

    private int companies;
    private Task<Tour> tour;

    internal TestSite Site { get; private set; }

    public string Environment { get; init; } = "Production";

    public async Task InitializeAsync() => Site = await TestSite.StartAsync(Day, options => options with { Environment = Environment });

    public async Task DisposeAsync() => await Site.DisposeAsync();

    /// <summary>A new company with its staff and, if one is named, an example's past.</summary>
    public async Task<string> CompanyAsync(string example = null, string through = Day)
    {
        var company = $"company-{Interlocked.Increment(ref companies)}";
        await (example is null ? Site.SetUpAsync(company) : Site.JoinAsync(company, example, through));
        return company;
    }

    /// <summary>A new company with a plan of type 1 stock, whose id is "draft".</summary>
    public async Task<string> DraftAsync(long shares, decimal price)
    {
        var (company, terms) = (
            await CompanyAsync(),
            PlanTemplates.Write(
                new("示例计划", Board.Main, Instrument.Type1, 300_000_000, shares, 0, price, 15, 14, 2023, [0.5m, 0.5m], "revenue", 2022, [0.1m, 0.2m], ["A"], [1])
            )
        );
        await Site.Secretary.SendAsync(company, new CreatePlan("draft", terms));
        return company;
    }

    internal Task<Tour> TourAsync() => tour ??= Tour.OfAsync(this);

    internal async Task<Tab> OpenAsync(string path, string email = DemoStaff.Secretary) => await new Tab(await Site.SignInAsync(email)).OpenAsync(path);

    public async Task<long> VersionAsync(string company) => (await Site.RecordAsync(company)).Entries.Count(e => e.Actor != Context.System);

    public async Task<Plan> PlanAsync(string company) => (await Site.RecordAsync(company)).Company.Plans.Values.Single();
}
