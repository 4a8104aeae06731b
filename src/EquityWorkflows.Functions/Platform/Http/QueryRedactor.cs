using System.Diagnostics;
using OpenTelemetry;

namespace EquityWorkflows.Functions;

/// <summary>Takes query strings off spans before they are exported: emailed links carry their tokens there.</summary>
internal sealed class QueryRedactor : BaseProcessor<Activity>
{
    private static readonly string[] AddressTags = ["url.full", "http.url", "http.target"];

    public override void OnEnd(Activity data)
    {
        data.SetTag("url.query", null);
        foreach (var tag in AddressTags)
        {
            if (data.GetTagItem(tag)?.ToString() is { } address)
            {
                data.SetTag(tag, address.Split('?')[0]);
            }
        }
    }
}
