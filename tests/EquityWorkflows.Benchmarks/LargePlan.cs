using System.Globalization;

namespace EquityWorkflows.Benchmarks;

/// <summary>An invented type 1 plan of any headcount, with five yearly tranches, written straight to a ledger.</summary>
internal sealed class LargePlan(Ledger ledger, string company, int people)
{
    public const string Plan = "plan",
        Grant = "first",
        Operator = DemoStaff.Secretary;

    private static readonly string[] Grades = ["A", "A", "A", "A", "A", "A", "A", "B", "B", "C"];

    public IReadOnlyList<RosterLine> Roster { get; } =
    [
        .. Enumerable
            .Range(1, people)
            .Select(i => new RosterLine($"{i:D6}", $"员工{i:D6}", 1000 + (i * 7919 % 9001), $"p{i}@example.com", "核心人员", $"事业部{i % 12}")),
    ];

    public static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    /// <summary>A trading day after the tranche of an assessed year has opened.</summary>
    public static DateOnly Meeting(int year) => MarketCalendar.Shipped.TradingDayOnOrAfter(new(year + 1, 7, 10));

    public static ProposeTranche Tranche(int year) => new(Plan, Grant, $"{year - 2019}", new(Meeting(year), "board"));

    public static Task<Written> WriteAsync(Ledger ledger, string company, DateOnly day, Command command)
    {
        var context = new Context(Guid.NewGuid().ToString("N"), Operator, ChinaTime.StartOf(day).AddHours(7), PlanFile.Read);
        return ledger.WriteAsync(company, context.CommandId, null, record => Decider.Decide(record, command, context));
    }

    public Task<Written> DoAsync(DateOnly day, Command command) => WriteAsync(ledger, company, day, command);

    public async Task StartAsync()
    {
        var file = PlanTemplates.Write(
            new(
                "示例计划",
                Board.Main,
                Instrument.Type1,
                100_000_000_000,
                Roster.Sum(p => p.Shares),
                0,
                10,
                20,
                19,
                2020,
                [.2m, .2m, .2m, .2m, .2m],
                "revenue",
                2019,
                [.1m, .2m, .3m, .4m, .5m],
                ["A", "B", "C"],
                [1, .8m, 0]
            )
        );
        await DoAsync(Day("2020-05-20"), new CreateCompany($"示例公司 {company}", "林晓"));
        await DoAsync(Day("2020-05-20"), new CreatePlan(Plan, file));
    }

    public Task<Written> ListAsync(IReadOnlyList<RosterLine>? roster = null) => DoAsync(Day("2020-05-20"), new SetRoster(Plan, Grant, roster ?? Roster));

    public async Task GrantAsync()
    {
        var (granted, registered) = (Day("2020-06-08"), Day("2020-06-15"));
        await DoAsync(granted, new RecordShareholderApproval(Plan, Day("2020-05-29")));
        await DoAsync(granted, new ProposeGrant(Plan, Grant, granted, registered, Resolution: new(granted, "board")));
        await DoAsync(registered, new RecordFullPayment(Plan, Grant, registered));
        await DoAsync(registered, new RecordRegistration(Plan, Grant, registered, Roster.Sum(p => p.Shares)));
        await DoAsync(registered, new RecordAnnouncement(Plan, Grant, registered));
    }

    public async Task AssessAsync(int year)
    {
        await DoAsync(Meeting(year), new RecordResults([new("revenue", 2019, 1_000_000_000), new("revenue", year, 2_000_000_000)]));
        await DoAsync(Meeting(year), new RecordRatings(Plan, year, [.. Roster.Select((p, i) => new Rating(p.Id, Grades[(i + year) % Grades.Length]))]));
    }

    public async Task DistributeAsync(int year, decimal bonus)
    {
        var day = Meeting(year);
        await DoAsync(day, new RecordCorporateAction(day, 0.1m, bonus));
        await DoAsync(day, new ProposeAdjustment(Plan, day, new(day, "board")));
    }

    /// <summary>From the draft to the end of so many years.</summary>
    public async Task LiveAsync(int years)
    {
        await StartAsync();
        await ListAsync();
        await GrantAsync();
        for (var year = 2020; year < 2020 + years; year++)
        {
            await LiveYearAsync(year);
        }
    }

    /// <summary>A year as most go: a distribution, one in a hundred leaves, the tranche, its release and a repurchase.</summary>
    public async Task LiveYearAsync(int year)
    {
        var day = Meeting(year);
        await DoAsync(
            day,
            new RecordDepartures([
                .. Roster.Where((_, i) => i % 100 == year - 2000).Select(p => new Departure(p.Id, LeaverReason.Resignation, day.AddDays(-30))),
            ])
        );
        await DistributeAsync(year, year % 2 == 0 ? 0.2m : 0);
        await AssessAsync(year);
        await DoAsync(day, Tranche(year));
        await DoAsync(day, new RecordRelease(Plan, Grant, Tranche(year).Tranche, day));
        await DoAsync(day, new ProposeRepurchase(Plan, day, Resolution: new(day, "board")));
        foreach (var step in Enum.GetValues<RepurchaseStep>())
        {
            var on = step < RepurchaseStep.Paid ? day : day.AddDays(60);
            await DoAsync(on, new RecordRepurchaseStep(Plan, step, on));
        }

        foreach (var duty in (await ledger.ReadAsync(company)).Company.Duties.Keys)
        {
            await DoAsync(day.AddDays(60), new CompleteTask(duty));
        }
    }
}
