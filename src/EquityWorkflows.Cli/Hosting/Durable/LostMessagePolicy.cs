using Azure;
using Azure.Core;
using Azure.Core.Pipeline;

namespace EquityWorkflows.Cli;

/// <summary>
/// Tells the engine that a queue message is gone when it cannot be renewed, given back or deleted, as after a pause that outlasts
/// its visibility. The message comes back by itself, and the engine copes with a repeat. On any other error there, it fails
/// work that it has already stored, and can leave the orchestration locked for as long as the process lives.
/// </summary>
internal sealed class LostMessagePolicy : HttpPipelinePolicy
{
    public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) => ProcessNext(message, pipeline);

    public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
    {
        var held = message.Request.Uri.Query.Contains("popreceipt=", StringComparison.Ordinal);
        try
        {
            await ProcessNextAsync(message, pipeline);
        }
        catch (Exception e) when (held && !message.CancellationToken.IsCancellationRequested)
        {
            throw Gone(e);
        }

        if (held && message.Response.IsError)
        {
            throw Gone(new RequestFailedException(message.Response));
        }
    }

    private static RequestFailedException Gone(Exception cause) => new(StatusCodes.Status404NotFound, "The hold on the message was lost.", cause);
}
