namespace EquityWorkflows.Domain.Tests.Reference;

// The reference model and its inputs use none of the product's types.

internal enum Kind
{
    Stock,
    Vesting,
    Option,
}

/// <summary>A first grant or a reserve. Its tranches open yearly from the grant, and the first assesses <paramref name="FirstYear"/>.</summary>
internal sealed record Part(
    string Id,
    Kind Kind,
    decimal Price,
    long Shares,
    decimal[] Cuts,
    int FirstYear,
    decimal UnitValue,
    Dictionary<string, long> Roster
);

/// <param name="Dividends">For registered stock: lowers-price, deducted-from-payment or ignored.</param>
/// <param name="Rights">For registered stock: market or subscribed.</param>
internal sealed record PlanText(string Id, DateOnly Announced, Part[] Parts, string Dividends, string Rights);

internal abstract record Happening(DateOnly On);

internal sealed record Distribution(DateOnly On, decimal Dividend, decimal Bonus, decimal? Into, (decimal Ratio, decimal Price, decimal Close)? Rights)
    : Happening(On);

/// <param name="Keep">What the committee leaves someone who is demoted.</param>
internal sealed record Leaving(DateOnly On, string Person, string Reason, decimal Keep) : Happening(On);

internal sealed record Transfer(DateOnly On, string Person, string Unit) : Happening(On);

/// <summary>A year's revenue against a base of 100, the subsidiary's attainment, and each person's grade.</summary>
internal sealed record Audit(DateOnly On, int Year, decimal Revenue, decimal Attainment, Dictionary<string, string> Grades) : Happening(On);

/// <summary>Something that the company does under a plan. The model fills in the figures that it would state.</summary>
internal sealed record Step(DateOnly On, string Plan, string Does, string Part = null, int Tranche = 0) : Happening(On)
{
    public string Person { get; init; }

    public decimal Figure { get; init; }

    public Happening About { get; init; }

    public Dictionary<string, long> People { get; init; }
}

/// <param name="Units">Where each person starts.</param>
internal sealed record Script(PlanText[] Plans, Dictionary<string, string> Units, List<Happening> Happenings)
{
    public const string Parent = "母公司",
        Subsidiary = "子公司";

    private static readonly HashSet<DateOnly> Closed =
    [
        .. File.ReadLines(Repository.File("src", "EquityWorkflows.Domain", "Basics", "Calendar", "exchange-closures.csv"))
            .Skip(1)
            .Select(line => DateOnly.ParseExact(line[..10], "yyyy-MM-dd")),
    ];

    public static bool Trades(DateOnly day) => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && !Closed.Contains(day);

    public static DateOnly NextTrading(DateOnly day) => Trades(day) ? day : NextTrading(day.AddDays(1));

    public static DateOnly LastTrading(DateOnly day) => Trades(day) ? day : LastTrading(day.AddDays(-1));

    public static decimal CloseOn(DateOnly day) => 20 + (day.DayNumber % 170 / 10m);

    public string UnitOn(string person, DateOnly day) =>
        Happenings.OfType<Transfer>().Where(t => t.Person == person && t.On <= day).MaxBy(t => t.On)?.Unit ?? Units[person];
}
