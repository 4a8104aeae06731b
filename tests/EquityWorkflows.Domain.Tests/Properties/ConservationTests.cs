namespace EquityWorkflows.Domain.Tests;

/// <summary>Random lives, each fixed by its seed. After every command the holdings must agree with the sums of the ledger's own events.</summary>
public class ConservationTests
{
    private static readonly int Lives = int.TryParse(Environment.GetEnvironmentVariable("EQUITY_LIVES"), out var lives) ? lives : 10;

    [Theory]
    [InlineData(Instrument.Type1, "repurchase-step-recorded")]
    [InlineData(Instrument.Type2, "waived")]
    [InlineData(Instrument.Option, "exercise-requested")]
    public void Shares_and_money_are_conserved_for_each_person(Instrument instrument, string ownEvent)
    {
        var seen = new HashSet<string>();
        for (var seed = 0; seed < Lives; seed++)
        {
            var record = Live(instrument, seed);
            seen.UnionWith(record.Entries.Select(e => Catalog.NameOf(e.Event.GetType())));

            var replayed = CompanyRecord.Empty(record.Company.Id).Append([.. record.Entries.Select(e => Json.Read<Entry>(Json.Write(e)))]);
            Assert.True(State(record.Company) == State(replayed.Company), $"Seed {seed} replays to another state.");
        }

        Assert.Superset(
            new HashSet<string> { ownEvent, "released", "entries-reversed", "departure-decided", "difference-decided", "shares-corrected", "tranche-closed" },
            seen
        );
    }

    private static CompanyRecord Live(Instrument instrument, int seed)
    {
        var file = PlanText(instrument, "board-may-cancel-tranches: true" + (seed % 2 == 0 ? "" : "\nrounding: {tranches: nearest, price-decimals: 3}"));
        var (story, random) = (seed % 4 == 0 ? Approved(file) : Granted(file), new Random(seed));
        var life = new RandomLife(story, random, file);
        while (story.Today < Day("2026-08-01"))
        {
            var command = life.Next();
            try
            {
                if (command is not null && story.Do(command, command is CastVote ? life.Any([Chair, Director]) : Operator).Entries.Count > 0)
                {
                    Check(story);
                }
            }
            catch (RefusedException refusal) when (refusal.Problems[0].Code != "basis-changed")
            {
                Assert.NotEmpty(refusal.Problems[0].Message.Zh);
            }
            catch (Exception e)
            {
                Assert.Fail($"Seed {seed}, {story.Today.Iso()}, {Json.Write(command)}: {e}");
            }

            if (command is null || random.Next(3) == 0)
            {
                var days =
                    story.Today < Day("2022-07-01") ? 3
                    : command is null ? 60
                    : 20;
                Check(story.On(story.Company.Calendar.TradingDayOnOrAfter(story.Today.AddDays(random.Next(days)))));
            }
        }

        return story.Record;
    }

    private static void Check(Scenario story)
    {
        var events = story.Record.Standing().Select(e => e.Event).ToList();
        Assert.Empty(story.Company.EntriesWithoutBasis);
        foreach (var (plan, grant) in story.Company.Plans.Values.SelectMany(p => p.Grants.Select(g => (p, g))))
        {
            foreach (var holding in grant.Holdings)
            {
                CheckShares(story.Company, plan, grant, holding, events);
                CheckMoney(story.Company, plan, grant, holding, events);
            }
        }

        Assert.All(Processes.Of(story.Company, story.Today).Where(p => p.Stage is not (Stage.Reminding or Stage.KeepingWorkbook)), p =>
            Assert.False(p.WakeOn <= story.Today, $"{p}")
        );
    }

    private static void CheckShares(Company company, Plan plan, Grant grant, Holding holding, List<LedgerEvent> events)
    {
        var (person, position) = (holding.Person, holding.Position());
        var isSettled = events.OfType<DifferenceDecided>().Any(d => d.About == grant.Approval && d.Decision == DifferenceDecision.Settle);
        var granted = isSettled
            ? position.Granted
            : ((GrantFigures)company.Approval(grant.Approval).Figures).Lines.Single(l => l.Person.Id == person).Person.Shares;
        var adjusted = plan
            .Distributions.Values.SelectMany(a => a.Grants)
            .Where(g => g.Grant == grant.Id)
            .SelectMany(g => g.Lines)
            .Where(l => l.Person == person)
            .Sum(l => l.After - l.Before);
        var released = plan.Releases.Where(r => r.Grant == grant.Id).SelectMany(r => r.Lines).Where(l => l.Person == person).Sum(l => l.Shares);

        var total = holding.Outstanding + released + position.Cancelled + position.Waived;

        // A step that overrides a forfeiture gives back what the shares would have grown to, and a late fact can cut a correction short.
        if (holding.Movements.All(m => m.Shares > 0 || m.Kind == MovementKind.Adjusted))
        {
            var corrections = events.OfType<SharesCorrected>().Where(c => c.Grant == grant.Id && c.Person == person).Select(c => c.Change).ToList();
            Assert.InRange(total - granted - adjusted, corrections.Where(c => c < 0).Sum(), corrections.Where(c => c > 0).Sum());
        }

        Assert.Equal(
            (holding.Locked, holding.Lots.Sum(l => l.Cleared), holding.Forfeits.Sum(f => f.Shares), released),
            (position.Locked, position.Cleared, position.Repurchasing, position.Released)
        );
        Assert.True(holding.Lots.All(l => l.Requested >= 0 && l.Requested <= l.Cleared));
        Assert.True(holding.Movements.All(m => holding.Position(m.Stamp.On, m.Tranche) is { Locked: >= 0, Cleared: >= 0, Repurchasing: >= 0 }));
        Assert.True(
            grant.Tranches.All(t => (t.ClosedOn ?? grant.VoidOn) is null || holding.Lot(t.Id) is { Locked: 0, Cleared: 0 }),
            "A closed tranche holds shares."
        );

        // A resolution for shares that turn out not to exist stands as approved until its difference is decided.
        bool IsForNothing(Repurchase r) => holding.Outstanding == 0 && Differences.Of(company, company.Approval(r.Id)) is not null;
        foreach (var unpaid in plan.Repurchases.Where(r => r.DoneOn(RepurchaseStep.Paid) is null && !WasKept(events, r.Id) && !IsForNothing(r)))
        {
            Assert.Equal(
                holding.Forfeits.Where(f => f.Repurchase == unpaid.Id).Sum(f => f.Shares),
                unpaid.Lines.Where(l => l.Grant == grant.Id && l.Person == person).Sum(l => l.Shares)
            );
        }
    }

    private static bool WasKept(List<LedgerEvent> events, string approval) =>
        events.OfType<DifferenceDecided>().Any(d => d.About == approval && d.Decision == DifferenceDecision.Keep);

    private static void CheckMoney(Company company, Plan plan, Grant grant, Holding holding, List<LedgerEvent> events)
    {
        decimal Own(IEnumerable<Payment> lines) => lines.Where(p => p.Person == holding.Person).Sum(p => p.Amount);
        var paid = Own(events.OfType<PaymentsRecorded>().Where(p => p.Grant == grant.Id).SelectMany(p => p.Payments));
        var refunded = Own(events.OfType<RefundsRecorded>().Where(r => r.Grant == grant.Id).SelectMany(r => r.Refunds));
        Assert.Equal(paid - refunded, holding.Account.Applied + holding.Account.Credit);
        var asRecorded = company.Mismatches.All(gap => company.Approval(gap.Approval).Plan != plan.Id);
        Assert.True(holding.Account.Credit >= 0 || !asRecorded);
        if (grant.Instrument != Instrument.Type1)
        {
            var bought = plan
                .Releases.Where(r => r.Grant == grant.Id)
                .SelectMany(r => r.Lines.Where(l => l.Person == holding.Person).Select(l => Rounding.Fen(l.Shares * r.Price)));
            Assert.Equal(bought.Sum(), holding.Account.Applied);
        }
        else if (asRecorded && holding.Prepaid == 0)
        {
            var registered = events.OfType<GrantRegistered>().Where(r => r.Grant == grant.Id).Sum(r => r.Shares * r.Price);
            Assert.InRange(Math.Abs(registered - grant.Holdings.Sum(h => h.Account.Applied)), 0, 0.005m * grant.Holdings.Count);
        }
    }

    private static string State(Company company) =>
        Json.Write(
            new
            {
                company.Plans,
                company.Approvals,
                company.Duties,
                company.Departures,
                People = company.People.OrderBy(p => p.Key, StringComparer.Ordinal),
                Differences = Differences.Of(company).Select(d => d.Lines),
                Agenda = Agenda.Of(company, Day("2026-09-01")),
            }
        );
}
