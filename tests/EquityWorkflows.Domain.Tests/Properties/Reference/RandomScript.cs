namespace EquityWorkflows.Domain.Tests.Reference;

/// <summary>
/// The true life of two plans, fixed by a seed. Plan a has type 1 stock, options and a reserve, and plan b has type 2 stock. Facts fall near
/// the steps more often than chance would put them, since that is where features meet.
/// </summary>
internal sealed class RandomScript(int seed)
{
    public static readonly DateOnly End = new(2026, 11, 30);

    private static readonly string[] People = ["p0", "p1", "p2", "p3", "p4", "p5"];
    private static readonly string[] Reasons = ["resignation", "layoff", "retirement", "retired-rehired", "demotion", "supervisor"];

    private readonly Random random = new(seed);
    private readonly List<Happening> steps = [];
    private readonly List<Happening> facts = [];

    public Script Make()
    {
        var (a, b) = (Day(2021, 5, 6, 10), Day(2022, 8, 1, 30));
        Part[] parts = [NewPart("stock", Kind.Stock, 2021), NewPart("options", Kind.Option, 2021), NewPart("first", Kind.Vesting, 2022)];
        var reserve = new Part("reserve", Kind.Stock, parts[0].Price, 3_000, [0.5m, 0.5m], 2022, Any(4.5m, 7.77m), []);
        PlanText[] plans =
        [
            new("a", a, [parts[0], parts[1], reserve], Any("lowers-price", "deducted-from-payment", "ignored"), Any("market", "subscribed")),
            new("b", b, [parts[2]], "lowers-price", "market"),
        ];
        Array.ForEach(plans, Schedule);
        AddFacts(a);

        // The first person never leaves and stays in the subsidiary, so no grant is empty.
        var left = facts.OfType<Leaving>().ToDictionary(l => l.Person, l => l.On);
        Dictionary<string, long> Listed(DateOnly day, int most) =>
            People
                .Where(p => p == "p0" || (!(left.TryGetValue(p, out var on) && on <= day) && random.Next(4) > 0))
                .ToDictionary(p => p, _ => (long)random.Next(most / 2, most));
        parts[2] = plans[1].Parts[0] = parts[2] with { Roster = Listed(b, 20_000) };
        var listed = steps.ConvertAll(s => s is Step { Does: "list" } list ? list with { People = Listed(list.On, 100) } : s);
        var units = People.ToDictionary(p => p, p => p == "p0" ? Script.Subsidiary : Any(Script.Parent, Script.Subsidiary));
        return new(plans, units, [.. facts.Concat(listed).OrderBy(h => h.On)]);
    }

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private DateOnly Day(int year, int month, int day, int spread) => After(new(year, month, day), 0, spread);

    private DateOnly After(DateOnly day, int least, int most) => Script.NextTrading(day.AddDays(random.Next(least, most + 1)));

    private Part NewPart(string id, Kind kind, int firstYear)
    {
        var roster = People.Where(p => p == "p0" || kind == Kind.Stock || random.Next(3) > 0).ToDictionary(p => p, _ => (long)random.Next(3_000, 20_000));
        decimal[] cuts = Any<decimal[]>([0.3m, 0.3m, 0.4m], [0.4m, 0.3m, 0.3m], [0.33m, 0.33m, 0.34m]);
        return new(id, kind, random.Next(2_000, 4_000) / 100m, 120_000, cuts, firstYear, random.Next(200, 2_000) / 100m, roster);
    }

    private void Schedule(PlanText plan)
    {
        var vote = After(plan.Announced, 16, 25);
        steps.AddRange([new Step(plan.Announced, plan.Id, "start"), new Step(vote, plan.Id, "vote")]);
        foreach (var part in plan.Parts.Where(p => p.Id != "reserve" || random.Next(4) > 0))
        {
            var granted = part.Id == "reserve" ? Day(2022, 1, 4, 90) : After(vote, 1, 15);
            var paid = After(granted, 0, 5);
            steps.AddRange(part.Id == "reserve" ? [new Step(After(granted.AddDays(-25), 0, 10), plan.Id, "list", part.Id)] : []);
            steps.AddRange([
                new Step(granted, plan.Id, "grant", part.Id),
                new Step(paid, plan.Id, "pay", part.Id),
                new Step(After(paid, 0, 10), plan.Id, "complete", part.Id),
            ]);
            for (var tranche = 0; tranche < part.Cuts.Length; tranche++)
            {
                Schedule(plan.Id, part, tranche, granted);
            }
        }

        for (var day = new DateOnly(2021, 9, 1); day.Year < 2026 && plan.Id == "a"; day = day.AddMonths(6))
        {
            var resolved = After(day, 0, 60);
            var paid = After(resolved, 46, 70);
            steps.AddRange([new Step(resolved, plan.Id, "repurchase"), new Step(paid, plan.Id, "repay"), new Step(After(paid, 0, 12), plan.Id, "cancel")]);
        }

        steps.AddRange(random.Next(6) == 0 ? [new Step(Day(2023, 1, 3, 500), plan.Id, "terminate")] : []);
    }

    private void Schedule(string plan, Part part, int tranche, DateOnly granted)
    {
        var (opens, audited) = (Script.NextTrading(granted.AddYears(tranche + 1)), new DateOnly(part.FirstYear + tranche + 1, 4, 21));
        var decided = After(new[] { audited, opens.AddDays(-50) }.Max(), 0, 70);
        var day = new[] { decided, opens }.Max();
        steps.AddRange(random.Next(15) == 0 ? [] : [new Step(decided, plan, "decide", part.Id, tranche)]);
        for (var batch = random.Next(10) == 0 ? 0 : random.Next(1, 3); batch > 0; batch--)
        {
            day = After(day, 0, 15);
            var asking = People.Where(_ => part.Kind == Kind.Option && random.Next(3) > 0);
            steps.AddRange([.. asking.Select(person => new Step(day, plan, "request", part.Id, tranche) { Person = person, Figure = Any(0.4m, 1) })]);
            steps.Add(new Step(day = After(day, 0, 6), plan, "pay", part.Id));
            steps.Add(new Step(day = After(day, 0, 10), plan, "release", part.Id, tranche));
        }
    }

    private void AddFacts(DateOnly start)
    {
        DateOnly Sometime() => new[] { start, Script.NextTrading(Any([.. steps]).On.AddDays(Any(0, 0, -1, -3, -8, -20, -90))) }.Max();
        foreach (var day in Enumerable.Range(0, random.Next(5)).Select(_ => Sometime()).Distinct())
        {
            var dividend = random.Next(5, 50) / 100m;
            facts.Add(
                Any<Distribution>(
                    new(day, dividend, 0, null, null),
                    new(day, dividend, Any(0.3m, 0.4m, 0.49m), null, null),
                    new(day, 0, Any(0.25m, 0.5m), null, null),
                    Any<Distribution>(new(day, 0, 0, 0.5m, null), new(day, 0, 0, null, (0.3m, 8, 21)))
                )
            );
        }

        foreach (var person in People.Skip(1))
        {
            var day = Sometime();
            facts.AddRange(random.Next(2) == 0 && day > start ? [new Leaving(day, person, Any(Reasons), Any(0.5m, 0.65m))] : []);
            facts.AddRange(random.Next(3) == 0 ? [new Transfer(Day(2021, 8, 1, 1_000), person, Any(Script.Parent, Script.Subsidiary))] : []);
        }

        for (var year = 2021; year <= 2024; year++)
        {
            var grades = People.ToDictionary(p => p, _ => Any("A", "A", "A", "B", "C", "D"));
            facts.Add(new Audit(Day(year + 1, 4, 8, 8), year, Any(105, 112, 125, 130), Any(0.8m, 0.9m, 1, 1), grades));
        }
    }
}
