using System.Globalization;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;
using Xunit.Abstractions;

namespace EquityWorkflows.App.Tests;

/// <summary>By default one plan meets each kind of fault once. With <c>EQUITY_FAULTS</c> all five meet that many, drawn with <c>EQUITY_FAULT_SEED</c>.</summary>
public class FaultRunTests(ITestOutputHelper output)
{
    private static readonly Fault[] Kinds = Enum.GetValues<Fault>();

    [Fact]
    public async Task Whole_plans_end_where_a_calm_run_ends()
    {
        var (asked, seed) = (Setting("EQUITY_FAULTS"), Setting("EQUITY_FAULT_SEED") ?? 1);
        var examples = (asked is null ? ["xingshuaier-2022"] : Example.Names()).Select(Example.Read).ToList();
        var steps = examples
            .SelectMany(e =>
                DemoStaff.SetUp(e.Name)
                    .Select(c => new HistoryStep(e.Story.Steps[0].On, c))
                    .Concat(e.Story.Steps)
                    .Select(step => (Company: e.Name, step.On, step.Do))
            )
            .OrderBy(step => step.On)
            .ToList();

        // Faults are spread evenly, and stop before the last steps so that each finds something to strike.
        var random = new Random(seed);
        var deck = Enumerable
            .Range(0, asked ?? Kinds.Length)
            .Chunk(Kinds.Length)
            .SelectMany(round => Kinds.OrderBy(_ => random.Next()).Take(round.Length).ToList())
            .ToList();
        var faults = deck.Index().ToLookup(f => f.Index * (steps.Count * 4 / 5) / deck.Count, f => f.Item);
        await using var storm = await Storm.StartAsync(steps[0].On);
        var player = new StormPlayer(storm, random);
        var companies = examples.ConvertAll(e => e.Name);
        foreach (var day in steps.Index().GroupBy(step => step.Item.On))
        {
            await player.MoveToAsync(day.Key, companies);
            foreach (var (index, step) in day)
            {
                await player.DoAsync(step.Company, step.Do, $"step-{index}", [.. faults[index]]);
            }

            await player.SettleAsync(companies);
        }

        foreach (var example in examples)
        {
            var record = await new Ledger(storm.Account, storm.Clock).ReadAsync(example.Name);
            var calm = new Scenario(example.Story.Steps[0].On.Iso()).Play(example.Story.Steps).On(steps[^1].On).Record;
            Assert.Equal(Positions(calm.Company), Positions(record.Company));
            Assert.Equal(Happenings(calm), Happenings(record));
            Assert.All(player.Acknowledged.Where(a => a.Company == example.Name).SelectMany(a => a.Receipt.Entries), e =>
                Assert.Equal(e.Type, Catalog.NameOf(record.Entries[(int)e.Number - 1].Event.GetType()))
            );
            await AssertMailAsync(storm, record);
            await new Backups(storm.Account, storm.Clock).VerifyAsync(example.Name);
        }

        var messages = storm.Inbox.Messages;
        output.WriteLine(
            $"Seed {seed}: {steps.Count} commands, {storm.Struck.Count} faults, {messages.DistinctBy(m => m.Id).Count()} messages, {messages.Count - messages.DistinctBy(m => m.Id).Count()} sent again"
        );
        output.WriteLine(string.Join(", ", storm.Struck.CountBy(f => f).OrderBy(f => f.Key).Select(f => $"{f.Key} {f.Value}")));
        Assert.True(storm.Struck.Count >= deck.Count * 3 / 4, "Too few of the faults struck.");
    }

    private static int? Setting(string name) => Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, CultureInfo.InvariantCulture) : null;

    private static List<string> Positions(Company company) =>
        [
            .. company.Plans.Values.SelectMany(plan =>
                plan.Grants.SelectMany(grant => grant.Holdings.Select(h => $"{grant.Id} {grant.Price} {h.Person} {h.Position()} {grant.Owed(h)}"))
                    .Concat(plan.Repurchases.SelectMany(r => r.Lines).Select(line => $"{line.Person} {line.Shares} {line.Amount()}"))
            ),
        ];

    /// <summary>How often each thing happened, apart from what depends on who the staff are.</summary>
    private static List<KeyValuePair<string, int>> Happenings(CompanyRecord record) =>
        [
            .. record
                .Entries.Select(e => e.Event)
                .Where(e => e is not (DigestsSent or DocumentFiled or MemberSet or VoteCast))
                .CountBy(e => e.GetType().Name)
                .OrderBy(k => k.Key, StringComparer.Ordinal),
        ];

    private static DateOnly DayOf(Letter letter) => ChinaTime.DateOf(letter.QueuedAt);

    private static async Task AssertMailAsync(Storm storm, CompanyRecord record)
    {
        var company = record.Company.Id;
        var letters = await new Outbox(storm.Account).ListAsync(company, 1000);
        var arrived = storm.Inbox.Messages.Select(m => m.Id).ToHashSet();
        Assert.Equal(record.Entries.Select(e => e.Event).OfType<DigestsSent>().Sum(d => d.Messages), letters.Count(l => l.Notice.Kind == NoticeKind.Digest));
        Assert.Equal(record.Company.Members.Count - 1, letters.Count(l => l.Notice.Kind == NoticeKind.Welcome));

        // A fault can hold a reminder back until the day's next commands have done its work. It is then rightly dropped.
        bool IsOvertaken(Letter letter) =>
            letter is { Status: LetterStatus.Dropped, Notice.Kind: NoticeKind.Digest } && letter.Notice.StillWantedIn(EndOf(DayOf(letter)), DayOf(letter)) is null;
        Company EndOf(DateOnly day) =>
            CompanyRecord.Empty(company).Append([.. record.Entries.TakeWhile(e => ChinaTime.DateOf(e.RecordedAt) <= day)]).Company;
        Assert.All(letters.Where(letter => !IsOvertaken(letter)), letter => Assert.Contains($"{company}.{letter.Id}", arrived));
    }
}
