using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed class SignInFunctions(Site site, MailLinks links, Credentials credentials, Outbox outbox, DueIndex due, Nudges nudges, TimeProvider clock)
{
    private const int LongestEcho = 320;

    /// <summary>Does the same for every address. Whether it is a user's, and whether it has had too many, is decided in the background.</summary>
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
                await due.MarkChangedAsync(Outbox.SignIns, clock.GetUtcNow());
                await outbox.AddAsync(
                    Outbox.SignIns,
                    new(NoticeKind.SignIn, email, email, viewer.Language, new("登录股权激励工作台", "Sign in to Equity Workflows"), [], Path: next),
                    clock.GetUtcNow()
                );
                await nudges.PostAsync(Outbox.SignIns, durable);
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
        site.PublicAsync(request, async viewer =>
        {
            var posted = HttpMethods.IsPost(request.Method);
            var token = posted ? request.Form["t"].One() : request.QueryText("t");
            if (links.ReadSignIn(token) is not { } link)
            {
                return await Page(viewer, SignInState.Spent, "", "/", status: 403);
            }

            if (viewer.Email == link.Email)
            {
                return Site.SeeOther(link.Path);
            }

            var now = clock.GetUtcNow();
            if (
                link.ExpiresAt <= now
                || (
                    posted
                        ? !await credentials.UseOnceAsync(link.Email, link.Nonce, Guid.NewGuid().ToString("N"))
                        : await credentials.IsUsedAsync(link.Email, link.Nonce)
                )
            )
            {
                return await Page(viewer, SignInState.Spent, link.Email, link.Path, status: 410);
            }

            if (!posted)
            {
                return await Page(viewer, SignInState.Confirming, link.Email, link.Path, token);
            }

            site.SetCookie(
                request,
                Site.SessionCookie,
                await credentials.IssueAsync(CredentialKind.Session, link.Email, "", now, Site.SessionLife),
                Site.SessionLife
            );
            return Site.SeeOther(link.Path);
        });

    [Function(nameof(SignOut))]
    public Task<IResult> SignOut([HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = "sign-out")] HttpRequest request) =>
        site.SignedInAsync(request, async viewer =>
        {
            await credentials.RevokeAsync(viewer.Email, viewer.Session);
            site.SetCookie(request, Site.SessionCookie, "", TimeSpan.Zero);
            return Site.SeeOther("/sign-in");
        });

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
}
