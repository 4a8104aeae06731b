using System.Diagnostics;
using System.Globalization;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

/// <summary><c>equity</c> as a process of its own.</summary>
public sealed class ServeTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    [Fact]
    public async Task A_killed_server_takes_its_Azurite_with_it_and_frees_its_folder()
    {
        using var folder = new TemporaryFolder();
        using var server = Process.Start(Command("serve", "--port", "0", "--data", folder.Path));
        try
        {
            var address = new Uri((await server.StandardOutput.ReadLineAsync().WaitAsync(Patience)).Split(' ')[^1]);
            using var http = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = address };
            Assert.Contains("Inbox", await http.GetStringAsync("inbox"), StringComparison.Ordinal);
            var second = await Assert.ThrowsAsync<RefusedException>(() => LocalSite.StartAsync(folder.Path, new(), TextWriter.Null, default));
            Assert.Equal("data-in-use", Assert.Single(second.Problems).Code);
        }
        finally
        {
            server.Kill(entireProcessTree: false);
            await server.WaitForExitAsync();
        }

        var owner = Path.Combine(folder.Path, "azurite", "process");
        var orphan = int.Parse((await File.ReadAllTextAsync(owner)).Split(' ')[0], CultureInfo.InvariantCulture);

        // A start waits for the earlier Azurite to end, and is refused if it does not.
        await using var site = await LocalSite.StartAsync(folder.Path, new() { RunTimers = false }, TextWriter.Null, default);

        Assert.DoesNotContain(Process.GetProcesses(), process => process.Id == orphan && process.WorkingSet64 > 0);
        Assert.Contains("equityledger", new Azure.Data.Tables.TableServiceClient(site.Storage).Query().Select(table => table.Name));
    }

    [Fact]
    public async Task The_smoke_test_plays_the_main_job_against_a_served_app()
    {
        using var folder = new TemporaryFolder();
        using var server = Process.Start(Command("serve", "--port", "0", "--data", folder.Path));
        var logged = server.StandardError.ReadToEndAsync();
        try
        {
            var address = (await server.StandardOutput.ReadLineAsync().WaitAsync(Patience)).Split(' ')[^1];

            var (exit, output, error) = await RunAsync(Command("smoke", address));

            Assert.True(exit == 0, error);
            Assert.Contains("tranche 1: 2,117,567 unlocked", output, StringComparison.Ordinal);
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
        }

        Assert.DoesNotContain("fail:", await logged, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_machine_without_Node_is_told_to_install_it()
    {
        using var folder = new TemporaryFolder();
        var start = Command("serve", "--port", "0", "--data", folder.Path);
        start.Environment["PATH"] = folder.Path;

        var (exit, output, error) = await RunAsync(start);

        Assert.Equal((1, ""), (exit, output));
        Assert.Contains("Node.js 20 or later", error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_version_is_printed()
    {
        var (exit, output, _) = await RunAsync(Command("--version"));

        Assert.Equal((0, typeof(LocalApp).Assembly.GetName().Version.ToString(3)), (exit, output.Trim().Split('+')[0]));
    }

    [Theory]
    [InlineData("--help", true)]
    [InlineData("serve --help", true)]
    [InlineData("check --help", false)]
    public async Task Help_has_the_examples_of_the_command(string line, bool showsServe)
    {
        var output = new StringWriter();

        Assert.Equal(0, await CommandLine.RunAsync(line.Split(' '), output, TextWriter.Null));

        Assert.Contains("Examples:", output.ToString(), StringComparison.Ordinal);
        Assert.Equal(showsServe, output.ToString().Contains("equity serve --port 8080", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("65536")]
    [InlineData("-1")]
    [InlineData("http")]
    public async Task A_port_that_cannot_be_is_wrong_usage(string port) =>
        Assert.Equal(2, await CommandLine.RunAsync(["serve", "--port", port], TextWriter.Null, TextWriter.Null));

    private static ProcessStartInfo Command(params string[] arguments)
    {
        var start = new ProcessStartInfo(Equity.Dotnet, [typeof(LocalApp).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(IsSetting).ToList())
        {
            start.Environment.Remove(name);
        }

        return start;

        static bool IsSetting(string name) =>
            name.StartsWith("Equity__", StringComparison.OrdinalIgnoreCase) || name.StartsWith("AzureWebJobs", StringComparison.OrdinalIgnoreCase);
    }

    private static async Task<(int Exit, string Output, string Error)> RunAsync(ProcessStartInfo start)
    {
        using var process = Process.Start(start);
        try
        {
            var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).WaitAsync(Patience);
            await process.WaitForExitAsync();
            return (process.ExitCode, said[0], said[1]);
        }
        finally
        {
            process.Kill();
        }
    }
}
