using Microsoft.AspNetCore.WebUtilities;

namespace EquityWorkflows.Functions;

/// <summary>Makes addresses safely from what a user or a request supplied.</summary>
internal static class Urls
{
    /// <summary>A path of this site, or the front page. Nothing that a request supplies can lead elsewhere.</summary>
    public static string LocalPath(string? path) =>
        path is ['/', not ('/' or '\\'), ..] && path.Length <= 1000 && path.All(c => c is > ' ' and <= '~') ? path : "/";

    /// <summary>Leaves out the values that are null.</summary>
    public static string With(string path, params (string Name, string? Value)[] query) =>
        QueryHelpers.AddQueryString(path, query.Select(q => KeyValuePair.Create(q.Name, q.Value)));
}
