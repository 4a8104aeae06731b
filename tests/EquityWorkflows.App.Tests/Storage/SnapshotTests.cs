using System.Collections;
using System.Reflection;
using Azure.Core;
using Azure.Core.Pipeline;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

public sealed class SnapshotTests
{
    private const int People = 2500;

    private readonly string prefix = TestStorage.NewPrefix();
    private readonly BlobReads reads = new();

    public static TheoryData<string> Stories => [.. Example.Names(), "upgrades"];

    [Fact]
    public void Every_type_that_the_state_can_hold_can_be_packed()
    {
        var seen = new HashSet<Type>();
        for (var queue = new Queue<Type>([typeof(Snapshots.Content)]); queue.TryDequeue(out var type);)
        {
            if (seen.Add(type) && Codecs.For(type) is not null && type != typeof(string))
            {
                var held =
                    type.IsArray ? [type.GetElementType()]
                    : type is { IsGenericType: true, IsValueType: false } ? type.GetGenericArguments()
                    : type.IsAbstract ? Codecs.KindsOf(type)
                    : FieldCopier.PathsIn(type).Select(path => path[^1].FieldType).Where(leaf => !leaf.IsValueType);
                held.ToList().ForEach(queue.Enqueue);
            }
        }

        Assert.Superset(Catalog.Events.Values.Append(typeof(Movement)).ToHashSet(), seen);
    }

    [Theory]
    [MemberData(nameof(Stories))]
    public void A_whole_life_comes_back_the_same_in_every_field(string story)
    {
        var record = new Scenario().Play(story == "upgrades" ? Recorder.Story.Steps : Example.Read(story).Story.Steps).Record;

        var copy = Packed.Of(record).Unpack<CompanyRecord>();

        AssertSame(record, copy, "record");

        // A filing is found by the very release that it is about.
        Assert.Equal(
            record.Company.Plans.Values.SelectMany(p => p.Releases).Select(r => record.Company.FilingOf(r)?.FiledOn),
            copy.Company.Plans.Values.SelectMany(p => p.Releases).Select(r => copy.Company.FilingOf(r)?.FiledOn)
        );
    }

    [Fact]
    public async Task Cold_requests_share_one_read_of_the_snapshot_and_replay_only_what_came_after()
    {
        var writer = await LargeCompanyAsync();
        await GiveAsync(writer, new SetMember("new@example.com", "新同事", [Role.Hr]));
        var cold = await OpenAsync();

        var records = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => cold.ReadAsync("acme")));

        Assert.Equal(["_snapshots/acme"], reads.Names);
        Assert.Single(records.Distinct(ReferenceEqualityComparer.Instance));
        AssertSame(await writer.ReadAsync("acme"), records[0], "record");
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("damaged")]
    [InlineData("another build's")]
    public async Task A_snapshot_that_does_not_fit_is_passed_over_and_replaced(string fault)
    {
        var writer = await LargeCompanyAsync();
        var blob = (await TestStorage.NewAccountAsync(prefix)).Container.GetBlobClient(Snapshots.NameOf("acme"));
        var label = (await blob.GetPropertiesAsync()).Value.Metadata["label"];
        await (
            fault switch
            {
                "missing" => blob.DeleteAsync(),
                "damaged" => blob.UploadAsync(new BinaryData("x"), new Azure.Storage.Blobs.Models.BlobUploadOptions { Metadata = Labelled(label) }),
                _ => (Task)blob.SetMetadataAsync(Labelled(label.Replace("\"build\":\"", "\"build\":\"0"))),
            }
        );
        var cold = await OpenAsync();

        var records = await Task.WhenAll(cold.ReadAsync("acme"), cold.ReadAsync("acme"));

        AssertSame(await writer.ReadAsync("acme"), records[1], "record");
        Assert.Equal(2, reads.Names.Count);
        await cold.FlushSnapshotsAsync();
        reads.Names.Clear();
        await (await OpenAsync()).ReadAsync("acme");
        Assert.Single(reads.Names);

        static Dictionary<string, string> Labelled(string label) => new() { ["label"] = label };
    }

    [Fact]
    public async Task A_snapshot_does_not_hide_a_row_that_was_altered()
    {
        await LargeCompanyAsync();
        await new RawStorage(new() { Storage = await TestStorage.ConnectionStringAsync(), StoragePrefix = prefix }).ForgeAsync("acme");

        await Assert.ThrowsAsync<UnreadableRecordException>(async () => await (await OpenAsync()).ReadAsync("acme"));
    }

    [Fact]
    public async Task The_cache_lets_go_of_companies_by_their_size()
    {
        var large = LedgerCache.SizeOf((await LargeCompanyAsync()).Cache.SlotOf("acme").State);
        var ledger = await OpenAsync(budget: large + (10 * LedgerCache.SizeOf(LedgerState.Empty("none"))));
        async Task<bool> StaysAmongAsync(int others)
        {
            var first = await ledger.ReadAsync("acme");
            for (var i = 0; i < others; i++)
            {
                await ledger.ReadAsync($"other-{i}");
            }

            return ReferenceEquals(first, await ledger.ReadAsync("acme"));
        }

        Assert.True(await StaysAmongAsync(10));
        Assert.False(await StaysAmongAsync(11));
    }

    /// <summary>Through every field, private ones too.</summary>
    private static void AssertSame(object expected, object actual, string path)
    {
        if (expected is null or string or decimal or DateOnly or DateTimeOffset or Enum || expected.GetType().IsPrimitive)
        {
            Assert.True(Equals(expected, actual) && $"{expected}" == $"{actual}", $"{path} was {expected}, and is {actual}");
        }
        else if (expected is IEnumerable items)
        {
            var (was, now) = (items.Cast<object>().ToList(), ((IEnumerable)actual).Cast<object>().ToList());
            Assert.True(was.Count == now.Count, $"{path} had {was.Count} items, and has {now.Count}");

            // A release is a key by its identity, so the order of such a dictionary is chance.
            var byIdentity = was.FirstOrDefault() is KeyValuePair<Released, TaxFiling>;
            (was, now) = byIdentity ? ([.. was.OrderBy(Json.Write)], [.. now.OrderBy(Json.Write)]) : (was, now);
            was.Zip(now).ToList().ForEach(pair => AssertSame(pair.First, pair.Second, path + "[]"));
        }
        else
        {
            Assert.IsType(expected.GetType(), actual);
            for (var type = expected.GetType(); type is not null; type = type.BaseType)
            {
                foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
                {
                    AssertSame(field.GetValue(expected), field.GetValue(actual), $"{path}.{field.Name}");
                }
            }
        }
    }

    private static Task<Written> GiveAsync(Ledger ledger, Command command)
    {
        var context = new Context(Guid.NewGuid().ToString("N"), DemoStaff.Secretary, ChinaTime.StartOf(new(2022, 5, 9)), PlanFile.Read);
        return ledger.WriteAsync("acme", context.CommandId, null, record => Decider.Decide(record, command, context));
    }

    private async Task<Ledger> OpenAsync(long budget = long.MaxValue)
    {
        var (connection, options) = (await TestStorage.ConnectionStringAsync(), new BlobClientOptions());
        options.AddPolicy(reads, HttpPipelinePosition.PerCall);
        return new(new(new TableServiceClient(connection), new BlobServiceClient(connection, options), prefix), TimeProvider.System) { Cache = new(budget) };
    }

    /// <summary>Its roster is one blob, and it has a snapshot.</summary>
    private async Task<Ledger> LargeCompanyAsync()
    {
        var ledger = new Ledger(await TestStorage.NewAccountAsync(prefix), TimeProvider.System);
        var roster = Enumerable.Range(0, People).Select(i => new RosterLine($"{i:D6}", $"员工{i:D6}", 1000, $"p{i}@example.com", "核心人员", "子公司甲"));
        await GiveAsync(ledger, new CreateCompany("示例公司", "林晓"));
        await GiveAsync(ledger, new CreatePlan("plan", await File.ReadAllTextAsync(Example.FileOf("xingshuaier-2022", "plan.yaml"))));
        await GiveAsync(ledger, new SetRoster("plan", "first", [.. roster]));
        await ledger.FlushSnapshotsAsync();
        return ledger;
    }

    private sealed class BlobReads : HttpPipelineSynchronousPolicy
    {
        public System.Collections.Concurrent.ConcurrentQueue<string> Names { get; } = new();

        public override void OnSendingRequest(HttpMessage message)
        {
            if (message.Request.Method == RequestMethod.Get)
            {
                Names.Enqueue(Uri.UnescapeDataString(message.Request.Uri.Path).Split("-record/")[1]);
            }
        }
    }
}
