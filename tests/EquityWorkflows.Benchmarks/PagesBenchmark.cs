namespace EquityWorkflows.Benchmarks;

/// <summary>Today and a participant's page over HTTP: a large, old plan against a small, new one.</summary>
internal static class PagesBenchmark
{
    private const int Requests = 400;

    public static async Task RunAsync(Bench bench)
    {
        await using var small = await Site.StartAsync(bench, people: 100, years: 0, "2021-03-01");
        await using var large = await Site.StartAsync(bench, people: 10_000, years: 5, "2026-05-20");
        foreach (var (page, email, path) in new[] { ("Today", LargePlan.Operator, "/"), ("A participant's page", "p2@example.com", "/c/acme/me") })
        {
            using HttpClient few = await small.SignInAsync(email),
                many = await large.SignInAsync(email);
            var times = new List<(double Small, double Large)>();
            for (var i = 0; i < Requests * 2; i++)
            {
                times.Add((await GetAsync(few, path), await GetAsync(many, path)));
            }

            var warm = times.Skip(Requests).ToList();
            bench.Ratio(
                $"{page}, warm: 10,000 people in year six against 100 in year one",
                Bench.Median(warm.Select(t => t.Large)),
                Bench.Median(warm.Select(t => t.Small)),
                2
            );
            bench.Ratio($"{page}, cold", await large.ColdAsync(email, path), await small.ColdAsync(email, path), null);
        }
    }

    private static Task<double> GetAsync(HttpClient browser, string path) => Bench.MillisecondsAsync(() => browser.GetStringAsync(path));

    private sealed class Site(LocalAppOptions options, LocalApp app) : IAsyncDisposable
    {
        public static async Task<Site> StartAsync(Bench bench, int people, int years, string today)
        {
            var clock = new MovableClock();
            clock.MoveTo(ChinaTime.StartOf(LargePlan.Day(today)).AddHours(9));
            var options = bench.NewApp(clock);
            var app = await LocalApp.StartAsync(options);
            var plan = new LargePlan(app.Services.GetRequiredService<Ledger>(), "acme", people);
            await plan.StartAsync();
            await plan.ListAsync();
            await plan.GrantAsync();
            for (var year = 2020; year < 2020 + years; year++)
            {
                await plan.LiveYearAsync(year);
            }

            return new(options, app);
        }

        public async Task<HttpClient> SignInAsync(string email, LocalApp? at = null)
        {
            var secret = await app.Services.GetRequiredService<Credentials>().IssueAsync(CredentialKind.Session, email, "", options.Clock.GetUtcNow());
            return new(new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false })
            {
                BaseAddress = (at ?? app).BaseUrl,
                DefaultRequestHeaders = { { "Cookie", $"{Functions.Site.SessionCookie}={secret}" } },
            };
        }

        /// <summary>A second host on the same storage, which has to replay the ledger. Its code is already compiled.</summary>
        public async Task<double> ColdAsync(string email, string path)
        {
            await using var fresh = await LocalApp.StartAsync(options with { HubName = options.HubName + "cold" });
            using var browser = await SignInAsync(email, fresh);
            await browser.GetStringAsync("/sign-in");
            return await GetAsync(browser, path);
        }

        public ValueTask DisposeAsync() => app.DisposeAsync();
    }
}
