namespace EquityWorkflows.Functions;

/// <summary>Begins a session, by whichever way someone came in, and notes the sign-in.</summary>
internal sealed class Sessions(Site site, Doorman doorman, Credentials credentials, SignInLog log, TimeProvider clock)
{
    private const int LongestBrowser = 200;

    /// <summary>The provider does not tell the app when it ends an account, so it is asked again each day.</summary>
    public static readonly TimeSpan CompanyLife = TimeSpan.FromHours(12);

    /// <summary>It takes the place of the session that the browser had.</summary>
    public async Task BeginAsync(HttpRequest request, Viewer viewer, string email, SignInWay way)
    {
        var (now, life) = (clock.GetUtcNow(), way == SignInWay.Company ? CompanyLife : Site.SessionLife);
        var browser = request.Headers.UserAgent.One() is { } agent ? agent[..Math.Min(agent.Length, LongestBrowser)] : null;
        await log.AddAsync(email, new(now, way, Sources.Of(request)?.ToString(), browser));
        site.SetCookie(request, Site.SessionCookie, await doorman.IssueAsync(new("", CredentialKind.Session, email, "", now, now + life) { Way = way }), life);
        await (viewer.IsSignedIn ? credentials.RevokeAsync(viewer.Email, viewer.Session) : Task.CompletedTask);
    }
}
