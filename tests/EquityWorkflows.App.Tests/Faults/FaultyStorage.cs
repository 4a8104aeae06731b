using System.Diagnostics;
using Azure;
using Azure.Core;
using Azure.Core.Pipeline;

namespace EquityWorkflows.App.Tests;

/// <summary>Lets some of the app's table and blob calls through, then spoils one for each fault that is armed.</summary>
internal sealed class FaultyStorage(Action<Fault> struck) : HttpPipelinePolicy
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(2);

    private readonly List<(Fault Fault, int Spared)> armed = [];

    public void Arm(Fault fault, int spared)
    {
        lock (armed)
        {
            armed.Add((fault, spared));
        }
    }

    public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) => ProcessNext(message, pipeline);

    public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
    {
        var fault = Next(isWrite: message.Request.Method != RequestMethod.Get && message.Request.Method != RequestMethod.Head);
        var before = fault is Fault.KillBeforeWrite or Fault.FailBeforeCall or Fault.DelayBeforeCall;
        await StrikeAsync(before ? fault : null);
        await ProcessNextAsync(message, pipeline);
        await StrikeAsync(before ? null : fault);
    }

    private async Task StrikeAsync(Fault? fault)
    {
        if (fault is null)
        {
            return;
        }

        struck(fault.Value);
        switch (fault)
        {
            case Fault.KillBeforeWrite or Fault.KillAfterWrite:
                System.Diagnostics.Process.GetCurrentProcess().Kill();
                throw new UnreachableException();
            case Fault.FailBeforeCall or Fault.FailAfterWrite:
                throw new RequestFailedException(500, "An injected fault.");
            case Fault.LoseAnswer:
                throw new IOException("An injected fault.");
            default:
                await Task.Delay(Delay);
                break;
        }
    }

    private Fault? Next(bool isWrite)
    {
        lock (armed)
        {
            if (armed is not [var (fault, spared), ..] || !(isWrite || fault is Fault.FailBeforeCall or Fault.DelayBeforeCall))
            {
                return null;
            }

            armed[0] = (fault, spared - 1);
            return armed.RemoveAll(a => a.Spared < 0) > 0 ? fault : null;
        }
    }
}
