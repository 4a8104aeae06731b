namespace EquityWorkflows.App.Tests;

internal static class Eventually
{
    /// <summary>The limit only ends a test that would otherwise hang.</summary>
    public static async Task TrueAsync(
        Func<Task<bool>> condition,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string what = null
    )
    {
        for (var waited = System.Diagnostics.Stopwatch.StartNew(); !await condition(); await Task.Delay(100))
        {
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(2), $"It never came true: {what}");
        }
    }
}
