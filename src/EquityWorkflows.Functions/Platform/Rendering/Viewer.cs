using Microsoft.AspNetCore.WebUtilities;

namespace EquityWorkflows.Functions;

/// <summary>Who is reading a page or a message, and in which language.</summary>
/// <param name="Path">Of the page, with its query.</param>
public sealed record Viewer(Language Language, string Path, DateOnly Today)
{
    /// <summary>Empty unless signed in.</summary>
    public string Email { get; init; } = "";

    public string Session { get; init; } = "";

    public string Csrf { get; init; } = "";

    /// <summary>Shares and money are shown in 万股 and 万元.</summary>
    public bool InWan { get; init; }

    /// <summary>The page answers a form, so what its address says was done is old news.</summary>
    internal bool HasPosted { get; init; }

    /// <summary>How the session began. Null for one of 1.0.0.</summary>
    internal SignInWay? Way { get; init; }

    /// <summary>The installation has an identity provider.</summary>
    internal bool HasCompanySignIn { get; init; }

    internal Visitor Visitor => new(Email, Way == SignInWay.Company);

    public bool IsSignedIn => Email.Length > 0;

    /// <summary>For what would outlast the session or take everything away, which a forwarded reminder must not be able to do.</summary>
    internal void RequireFreshSignIn()
    {
        if (Way == SignInWay.Notice)
        {
            throw Denied.FreshSignInNeeded();
        }
    }

    /// <summary>This page, to come back to.</summary>
    public string Here => With("done", null);

    public string? Query(string name) => Path.Split('?', 2) is [_, var query] ? QueryHelpers.ParseQuery(query).GetValueOrDefault(name).One() : null;

    /// <summary>This page with one parameter changed, and without those that act only once.</summary>
    public string With(string name, string? value)
    {
        var parts = Path.Split('?', 2);
        var kept = QueryHelpers
            .ParseQuery(parts.ElementAtOrDefault(1))
            .Where(q => q.Key != name && q.Key is not ("done" or "lang" or "unit"))
            .Select(q => (q.Key, q.Value.One()));
        return Urls.With(Urls.LocalPath(parts[0]), [.. kept, (name, value)]);
    }
}
