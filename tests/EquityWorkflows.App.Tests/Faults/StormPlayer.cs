using System.Diagnostics;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>Plays stories as patient people would: a request that gets no answer is sent again, with the same key. It wakes nothing but the sweep.</summary>
internal sealed class StormPlayer(Storm storm, Random random)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(4),
        BetweenSweeps = TimeSpan.FromSeconds(1.5);

    private readonly Ledger ledger = new(storm.Account, storm.Clock);
    private readonly Outbox outbox = new(storm.Account);
    private string token;
    private int approverRaces;

    /// <summary>Every command that was answered, with what the answer said.</summary>
    public List<(string Company, ApiReceipt Receipt)> Acknowledged { get; } = [];

    private HostProcess AnyHost => storm.Hosts[random.Next(storm.Hosts.Length)];

    public async Task MoveToAsync(DateOnly day, IEnumerable<string> companies)
    {
        storm.Clock.MoveTo(ChinaTime.StartOf(day).AddHours(9));
        await storm.TryPostAsync(AnyHost, "_sweep");
        await SettleAsync(companies);
    }

    public Task SettleAsync(IEnumerable<string> companies) => UntilAsync("the work that is due", async () =>
        {
            var today = ChinaTime.DateOf(storm.Clock.GetUtcNow());
            var busy = await Task.WhenAll(
                companies.Select(async company =>
                    Processes.Of((await ledger.ReadAsync(company)).Company, today).Any(p => p.WakeOn <= today) || await outbox.CountWaitingAsync(company) > 0
                )
            );
            return !busy.Contains(true);
        });

    public async Task DoAsync(string company, Command command, string key, IReadOnlyList<Fault> faults)
    {
        token ??= await new Credentials(storm.Account).IssueAsync(CredentialKind.Api, DemoStaff.Secretary, "storm", storm.Clock.GetUtcNow());
        var (host, seen) = (AnyHost, storm.Inbox.Messages.Count);
        approverRaces += faults.Count(f => f == Fault.RaceApprovers);
        foreach (var fault in faults.Except([Fault.RaceHosts, Fault.RaceApprovers, Fault.RestartAzurite, Fault.RepeatActivities]))
        {
            await storm.InjectAsync(fault, host, random.Next(8), company);
        }

        var meanwhile = Task.WhenAll(
            faults.Intersect([Fault.RestartAzurite, Fault.RepeatActivities]).Select(f => storm.InjectAsync(f, AnyHost, random.Next(4), company)).ToList()
        );
        var receipts = await Task.WhenAll((faults.Contains(Fault.RaceHosts) ? storm.Hosts : [host]).Select(h => SendAsync(h, company, command, key)));
        await meanwhile;
        Acknowledged.AddRange(receipts.Select(receipt => (company, receipt)));
        if (receipts.Length > 1)
        {
            storm.Struck.Enqueue(Fault.RaceHosts);
        }

        while (receipts[0].Approval is { } approval && (await ledger.ReadAsync(company)).Company.Approval(approval).WaitingOn() is [_, ..] waiting)
        {
            await VoteAsync(company, approval, waiting, seen);
        }
    }

    private async Task<ApiReceipt> SendAsync(HostProcess host, string company, Command command, string key)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(200))
        {
            try
            {
                using var api = new ApiClient(await host.AddressAsync(), token);
                return await api.SendAsync(company, command, key);
            }
            catch (Exception e)
                when (waited.Elapsed < Patience && e is HttpRequestException or RefusedException { Problems: [{ Code: "storage-unavailable" }] })
            {
                storm.Log.Enqueue($"{company} {key} is sent again: {e.Message}");
            }
        }
    }

    private async Task VoteAsync(string company, string approval, IReadOnlyList<string> waiting, int seen)
    {
        // Whoever is asked must get a link, including the director whose vote will not be needed.
        var links = new Dictionary<string, string>();
        await UntilAsync($"the requests of {company} {approval}", async () =>
        {
            var letters = (await outbox.ListAsync(company, 50))
                .Where(l => l.Notice is { Kind: NoticeKind.ApprovalRequest } n && n.Approval == approval)
                .Select(l => $"{company}.{l.Id}")
                .ToList();
            links = storm
                .Inbox.Messages.Skip(seen)
                .Where(m => letters.Contains(m.Id))
                .DistinctBy(m => m.To)
                .ToDictionary(m => m.To, m => AppDriver.LinkIn(m).PathAndQuery);
            return waiting.All(links.ContainsKey);
        });

        var race = waiting.Count > 1 && approverRaces > 0;
        var pressed = await Task.WhenAll(
            (race ? waiting.Zip(storm.Hosts) : [(waiting[0], AnyHost)]).Select(vote =>
                storm.TryPostAsync(vote.Item2, links[vote.Item1], new FormUrlEncodedContent([new("decision", "approve")]))
            )
        );
        if (race)
        {
            approverRaces--;
            storm.Struck.Enqueue(Fault.RaceApprovers);
        }

        Assert.False(
            pressed.Contains(true) && (await ledger.ReadAsync(company)).Company.Approval(approval).WaitingOn().SequenceEqual(waiting),
            "A vote was acknowledged and lost."
        );
    }

    /// <summary>While it waits, minutes pass and the sweep runs, as it would by itself.</summary>
    private async Task UntilAsync(string what, Func<Task<bool>> done)
    {
        var (waited, swept) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        while (!await done())
        {
            if (waited.Elapsed > Patience)
            {
                Assert.Fail($"On {storm.Clock.GetUtcNow():u} it still waits for {what}.\n{await storm.DescribeAsync()}");
            }

            await Task.Delay(60);
            if (swept.Elapsed > BetweenSweeps)
            {
                storm.Clock.MoveTo(storm.Clock.GetUtcNow().AddMinutes(2));
                await Task.WhenAll(storm.Hosts.Select(host => host.AddressAsync()));
                await storm.TryPostAsync(AnyHost, "_sweep");
                swept.Restart();
            }
        }
    }
}
