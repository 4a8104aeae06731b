using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed class SignInFunctions(
    Site site,
    MailLinks links,
    Credentials credentials,
    SignInRequests requests,
    Sessions sessions,
    FloodGate flood,
    TimeProvider clock
)
{
    private const int LongestEcho = 320;

    /// <summary>Asking for a link can cost a letter, so it counts as several requests.</summary>
    private const int CostOfAsking = 4;

    /// <summary>Answers the same for every address, whether or not it is a user's or has had too many.</summary>
    [Function(nameof(SignIn))]
    public Task<IResult> SignIn(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "sign-in")] HttpRequest request,
        [DurableClient] DurableTaskClient durable
    ) => site.PublicAsync(request, async viewer =>
        {
            var posted = HttpMethods.IsPost(request.Method);
            var (typed, next) = (
                posted ? request.Form["email"].ToString() : "",
                Urls.LocalPath(posted ? request.Form["next"].One() : request.QueryText("next"))
            );
            var email = Identifiers.Email(typed);
            if (email is not null)
            {
                flood.Require(request, CostOfAsking);
                await requests.AskAsync(email, viewer.Language, next, durable);
            }

            var state =
                email is not null ? SignInState.Sent
                : posted ? SignInState.NotAnAddress
                : SignInState.Asking;
            return await Page(viewer, state, typed[..Math.Min(typed.Length, LongestEcho)], next, status: state == SignInState.NotAnAddress ? 422 : 200);
        });

    /// <summary>Mail scanners open links, so opening one uses nothing up: the person's own post does.</summary>
    [Function(nameof(SignInLink))]
    public Task<IResult> SignInLink([HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "sign-in/link")] HttpRequest request) =>
        site.PublicAsync(request, viewer => FollowAsync(request, viewer), hasALink: links.ReadSignIn(request.QueryText("t"))?.ExpiresAt > clock.GetUtcNow());

    [Function(nameof(SignOut))]
    public Task<IResult> SignOut([HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = "sign-out")] HttpRequest request) =>
        site.SignedInAsync(request, async viewer =>
        {
            await credentials.RevokeAsync(viewer.Email, viewer.Session);
            site.SetCookie(request, Site.SessionCookie, "", TimeSpan.Zero);
            return Site.SeeOther("/sign-in");
        });

    private async Task<IResult> FollowAsync(HttpRequest request, Viewer viewer)
    {
        var posted = HttpMethods.IsPost(request.Method);
        var token = posted ? request.Form["t"].One() : request.QueryText("t");
        if (links.ReadSignIn(token) is not { } link)
        {
            return await Page(viewer, SignInState.Spent, "", "/", status: 403);
        }

        // A link that was asked for is worth more than a session that began in a notice.
        var way = link.InANotice == true ? SignInWay.Notice : SignInWay.Link;
        if (viewer.Email == link.Email && (viewer.Way, way) is not (SignInWay.Notice, SignInWay.Link))
        {
            return Site.SeeOther(link.Path);
        }

        if (link.ExpiresAt <= clock.GetUtcNow() || await IsUsedAsync(link, useIt: posted))
        {
            return await Page(viewer, SignInState.Spent, link.Email, link.Path, status: 410);
        }

        if (!posted)
        {
            return await Page(viewer, SignInState.Confirming, link.Email, link.Path, token);
        }

        await sessions.BeginAsync(request, viewer, link.Email, way);
        return Site.SeeOther(link.Path);
    }

    private async Task<bool> IsUsedAsync(SignInLink link, bool useIt) =>
        useIt ? !await credentials.UseOnceAsync(link.Email, link.Nonce, Guid.NewGuid().ToString("N")) : await credentials.IsUsedAsync(link.Email, link.Nonce);

    private Task<IResult> Page(Viewer viewer, SignInState state, string email, string next, string? token = null, int status = 200) =>
        site.PageAsync<SignInPage>(
            viewer,
            new()
            {
                [nameof(SignInPage.State)] = state,
                [nameof(SignInPage.Email)] = email,
                [nameof(SignInPage.Next)] = next,
                [nameof(SignInPage.Token)] = token,
            },
            status
        );
}

public enum SignInState
{
    Asking,
    NotAnAddress,
    Sent,
    Confirming,
    Spent,

    /// <summary>An approval's link was opened, and the company wants its approver signed in.</summary>
    BeforeApproving,
}
