namespace EquityWorkflows.Domain.Tests;

/// <summary>Five years of random commands, of which those that the rules refuse are dropped.</summary>
public class RandomHistoryTests
{
    private static readonly (string Plan, string Part, string Day)[] Grants =
    [
        ("xingshuaier-2022", "first", "2022-06-06"),
        ("moons-2021", "stock", "2021-05-31"),
        ("moons-2021", "options", "2021-05-31"),
        ("hoymiles-2022", "first", "2022-09-15"),
        ("xinghua-2023", "first", "2023-04-28"),
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_books_hold_together(int seed)
    {
        var (random, (plan, grant, day)) = (new Random(seed), Grants[seed % Grants.Length]);
        var books = new Scenario().Grant(plan, grant, day, [.. Enumerable.Range(0, 8).Select(_ => random.NextInt64(1, 30_000))]);
        var value = random.Next(1, 20_000_000) / 1_000_000m;
        books.Do(new RecordValuation(plan, grant, UnitValues: [value], FirstMonth: (FirstMonth)(seed % 3)));
        List<(DateOnly Through, string Figures)> closed = [];
        for (var step = 0; step < 70; step++)
        {
            books.On(books.Company.Calendar.TradingDayOnOrAfter(books.Today.AddDays(random.Next(1, 55))));
            foreach (var command in Commands(books, random, plan, grant))
            {
                Assert.True(Record.Exception(() => books.Approve(command)) is var thrown && thrown is null or RefusedException, $"{command}: {thrown}");
            }

            if (books.Company.ClosedThrough is { } through && closed.TrueForAll(c => c.Through != through))
            {
                closed.Add((through, Figures(books.Company, through)));
            }
        }

        var (company, held) = (books.Company, books.Plan.Grant(grant));
        Assert.NotEmpty(closed);
        Assert.True(books.Plan.End is not null || held.Tranches.Any(t => t.DecidedOn is not null), "The history never decided a tranche.");
        Assert.All(closed, c => Assert.Equal(c.Figures, Figures(company, c.Through)));
        Assert.All(Journal.Of(company), e => Assert.Equal((0, true), (e.Postings.Sum(p => p.Amount), e.Postings.All(p => p.Amount == Rounding.Fen(p.Amount)))));

        // However it is cut, and whenever it was closed, the total is what the final facts give.
        var total = ExpenseBook.Lines(company with { Closings = [] }).Sum(l => l.Amounts.Sum());
        Assert.Equal((total, total), (books.Expense(), books.Balance(BookAccount.Expense)));
        Assert.All(Enum.GetValues<ExpensePeriod>(), period =>
            Assert.Equal(total, ExpenseBook.Sum(ExpenseBook.Lines(company), l => l.Unit ?? "", period).Sum(u => u.Periods.Values.Sum()))
        );
        Assert.InRange(total, 0, books.Plan.AddedValues.IsEmpty ? (held.Position().Granted * value) + 0.04m : decimal.MaxValue);
        Assert.Equal(-held.Holdings.Sum(h => h.Account.Credit), books.Balance(BookAccount.Subscriptions));
        Assert.True(held.Position().Outstanding > 0 || books.Balance(BookAccount.RepurchaseLiability) == 0);

        var access = Access.Of(company, Scenario.Operator);
        foreach (var year in Enumerable.Range(2021, 8))
        {
            var row = Workbooks.Find("movements").Build(new(books.Record, access, books.Today, To: new(year, 12, 31))).Tables[0].Rows[^1];
            Assert.Equal(row[7].Number, row[2].Number + row[3].Number + row[4].Number - row[5].Number - row[6].Number);
        }
    }

    private static string Figures(Company company, DateOnly through) =>
        Json.Write(
            new
            {
                Entries = Journal.Of(company).Where(e => e.On <= through),
                People = ExpenseBook
                    .Sum(ExpenseBook.Lines(company), l => l.Person, ExpensePeriod.Month)
                    .SelectMany(p => p.Periods.Where(m => m.Key <= through).Select(m => $"{p.Key} {m}"))
                    .Order(StringComparer.Ordinal),
            }
        );

    private static IEnumerable<Command> Commands(Scenario books, Random random, string plan, string grant)
    {
        var (today, ratings, year) = (books.Today, books.Plan.Terms.Ratings, books.Today.Year - 1);
        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        var (person, tranche) = ($"{random.Next(1, 9)}", Any(books.Plan.Grant(grant).Tranches));
        var terms = books.Plan.TermsOf(books.Plan.Grant(grant), tranche);
        Command[] chances =
        [
            new RecordDepartures([
                new(person, Any([LeaverReason.Resignation, LeaverReason.Retirement, LeaverReason.Layoff]), today.AddDays(random.Next(-90, 30))),
            ]),
            new RecordCorporateAction(
                books.Company.Calendar.TradingDayOnOrBefore(today.AddDays(-random.Next(150))),
                random.Next(30) / 100m,
                random.Next(3) * 0.17m
            ),
            new RecordEstimate(plan, grant, today.AddDays(-random.Next(60)), random.Next(101) / 100m, 0.93m),
            new ClosePeriod(MonthEnds.Of(today, -random.Next(1, 4))),
            new ClosePeriod(MonthEnds.Of(today, -1)),
            new Waive(plan, grant, person, tranche.Id, random.Next(1, 500)),
            new CorrectShares(plan, grant, tranche.Id, person, Any([-1, 1]), "odd share"),
            new SetAccount(Any(Enum.GetValues<BookAccount>()), $"{random.Next(1000, 9999)}"),
            random.Next(4) == 0 ? new RecordAddedValue(plan, grant, today, 0.37m) : new RecordRefunds(plan, grant, today),
            random.Next(12) == 0 ? new TerminatePlan(plan, new(today, "1")) : new ReverseEntry(books.Record.Version - random.Next(3), "mistake"),
        ];
        if (random.Next(3) > 0 && Any(chances) is var chance && (chance is not ReverseEntry reversal || reversal.Entry > 20))
        {
            yield return chance;
        }

        foreach (var action in Adjustments.Pending(books.Company, books.Plan).ToList())
        {
            yield return new ProposeAdjustment(plan, action.ExDate);
        }

        var missing = terms.Gate.Evaluate(terms.Year, books.Company.Results).Missing.Where(k => k.Year <= year);
        yield return new RecordResults([
            .. missing.Select(k => new ResultFigure(
                k.Metric,
                k.Year,
                k.Metric == Metrics.Expense ? 0 : (k.Year - 2017) * (k.Year - 2017) * random.Next(12, 40) * 1e6m
            )),
        ]);
        yield return new RecordUnitResults(
            plan,
            year,
            [
                .. new[] { "母公司", "子公司甲" }
                    .Where(ratings.Assesses)
                    .Select(u => ratings.Unit.Bands is null ? new UnitResult(u, Any(["S", "A"])) : new(u, Attainment: 0.9m)),
            ]
        );
        yield return new RecordRatings(plan, year, Others: Any(ratings.PersonGrades().SkipLast(1).ToList()));
        yield return new ProposeTranche(plan, grant, tranche.Id);
        foreach (var holding in books.Plan.Grant(grant).Holdings.Where(h => h.Lot(tranche.Id).Cleared > 0))
        {
            yield return new RequestExercise(plan, grant, tranche.Id, holding.Person, random.NextInt64(holding.Lot(tranche.Id).Cleared) + 1);
        }

        yield return new RecordFullPayment(plan, grant, today);
        yield return new RecordRelease(plan, grant, tranche.Id, today);
        yield return new ProposeRepurchase(plan, today);
        foreach (var repurchase in books.Plan.Repurchases.Where(r => r.Remaining().Any()))
        {
            yield return new RecordRepurchaseStep(plan, repurchase.Remaining().First(), today, repurchase.Id);
        }
    }
}
