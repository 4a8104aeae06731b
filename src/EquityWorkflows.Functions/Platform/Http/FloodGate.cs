using System.Globalization;
using System.Threading.RateLimiting;

namespace EquityWorkflows.Functions;

/// <summary>Rations anonymous requests by where they come from. It counts in memory, so a request that is turned away costs no storage call.</summary>
internal sealed class FloodGate(Settings settings) : IDisposable
{
    private const int RefillsAMinute = 6;
    private static readonly TimeSpan Refill = TimeSpan.FromMinutes(1) / RefillsAMinute;

    private readonly PartitionedRateLimiter<string> limiter = PartitionedRateLimiter.Create<string, string>(source =>
        RateLimitPartition.GetTokenBucketLimiter(source, _ => new()
        {
            TokenLimit = settings.AnonymousPerMinute,
            TokensPerPeriod = settings.AnonymousPerMinute / RefillsAMinute,
            ReplenishmentPeriod = Refill,
        })
    );

    /// <summary>For a route that answers programs and has no format for refusals.</summary>
    public static IResult Refusal => Results.Text($"{Denied.SlowDown.Zh}\n{Denied.SlowDown.En}\n", "text/plain; charset=utf-8", statusCode: 429);

    /// <param name="cost">How many plain requests it counts as.</param>
    public bool Admits(HttpRequest request, int cost = 1)
    {
        using var lease = limiter.AttemptAcquire(Sources.NetworkOf(request), cost);
        if (!lease.IsAcquired)
        {
            var wait = lease.TryGetMetadata(MetadataName.RetryAfter, out var after) ? after : Refill;
            request.HttpContext.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
        }

        return lease.IsAcquired;
    }

    public void Require(HttpRequest request, int cost = 1)
    {
        if (!Admits(request, cost))
        {
            throw Denied.TooMany();
        }
    }

    public void Dispose() => limiter.Dispose();
}
