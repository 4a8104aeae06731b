using System.Diagnostics;

namespace EquityWorkflows.App.Tests;

/// <summary>One <see cref="FaultyHost"/>, started again whenever it is found dead.</summary>
internal sealed class HostProcess(HostSetup setup, Action<Fault> struck, Action<string> log) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private Process process;
    private Uri address;

    public async Task<Uri> AddressAsync()
    {
        await turn.WaitAsync();
        try
        {
            while (process?.HasExited != false)
            {
                process?.Dispose();
                address = await StartAsync();
            }

            return address;
        }
        finally
        {
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        process?.Kill();
        await (process?.WaitForExitAsync() ?? Task.CompletedTask);
        process?.Dispose();
        turn.Dispose();
    }

    private async Task<Uri> StartAsync()
    {
        var started = new TaskCompletionSource<Uri>(TaskCreationOptions.RunContinuationsAsynchronously);
        process = Process.Start(
            new ProcessStartInfo(Equity.Dotnet, [typeof(FaultyHost).Assembly.Location])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        process.ErrorDataReceived += (_, line) => log(line.Data);
        process.OutputDataReceived += (_, line) =>
        {
            if (line.Data is null)
            {
                started.TrySetException(new InvalidOperationException("The host ended before it had started."));
            }
            else if (Enum.TryParse<Fault>(line.Data, out var fault))
            {
                struck(fault);
            }
            else
            {
                started.TrySetResult(new(line.Data));
            }
        };
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        await process.StandardInput.WriteLineAsync(System.Text.Json.JsonSerializer.Serialize(setup));
        return await started.Task;
    }
}
