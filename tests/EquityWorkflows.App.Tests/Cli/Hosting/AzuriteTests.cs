using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

public sealed class AzuriteTests
{
    [Fact]
    public async Task What_is_written_just_before_a_stop_is_there_after_a_restart()
    {
        using var folder = new TemporaryFolder();
        var first = await Azurite.StartAsync(folder.Path);
        var table = new TableClient(first.ConnectionString, "kept");
        var blobs = new BlobContainerClient(first.ConnectionString, "kept");
        var queue = new QueueClient(first.ConnectionString, "kept");
        await using (first)
        {
            await Task.WhenAll(table.CreateAsync(), blobs.CreateAsync(), queue.CreateAsync());
            await table.AddEntityAsync(new TableEntity("p", "r") { ["Word"] = "row" });
            await blobs.UploadBlobAsync("b", BinaryData.FromString("blob"));
            await queue.SendMessageAsync("message");
        }

        await using var second = await Azurite.StartAsync(folder.Path, ports: first.Ports);

        Assert.Equal("row", (await table.GetEntityAsync<TableEntity>("p", "r")).Value["Word"]);
        Assert.Equal("blob", (await blobs.GetBlobClient("b").DownloadContentAsync()).Value.Content.ToString());
        Assert.Equal("message", (await queue.ReceiveMessageAsync()).Value.MessageText);
    }

    [Fact]
    public async Task A_taken_port_is_refused()
    {
        using var taken = Loopback.Listen(0);

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => Azurite.StartAsync(null, ports: [Loopback.AddressOf(taken).Port, 0, 0]));

        Assert.Equal("port-taken", Assert.Single(refusal.Problems).Code);
    }
}
