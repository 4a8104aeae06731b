using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>What every page goes through: headers, language, session, the check against forged posts, and refusals as pages.</summary>
internal sealed partial class Site(Doorman doorman, Renderer renderer, Settings settings, TimeProvider clock, ILogger<Site> logger)
{
    public const string SessionCookie = "equity_session",
        CookiePrefix = "equity_";

    public static readonly TimeSpan SessionLife = TimeSpan.FromDays(14);

    public static IResult SeeOther(string path) => new SeeOtherResult(Urls.LocalPath(path));

    /// <summary>For pages that need a session. A post must carry the session's own token, which <c>&lt;Csrf /&gt;</c> writes.</summary>
    public Task<IResult> SignedInAsync(HttpRequest request, Func<Viewer, Task<IResult>> page) => PublicAsync(request, async viewer =>
        {
            if (!viewer.IsSignedIn)
            {
                return SeeOther("/sign-in?next=" + Uri.EscapeDataString(HttpMethods.IsGet(request.Method) ? viewer.Path : "/"));
            }

            return
                HttpMethods.IsGet(request.Method)
                || CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(request.Form["_csrf"].ToString()), Encoding.UTF8.GetBytes(viewer.Csrf))
                ? await page(viewer)
                : throw StaleForm();
        });

    /// <summary>For pages that anyone may ask for. A post's form has been read by the time <paramref name="page"/> runs.</summary>
    /// <param name="hasALink">The request carries a personal link whose seal holds, so it is not rationed.</param>
    public async Task<IResult> PublicAsync(HttpRequest request, Func<Viewer, Task<IResult>> page, bool hasALink = false)
    {
        request.HttpContext.Response.Harden(settings);

        var viewer = new Viewer(
            (Chosen(request, "lang", "en", "zh") ?? request.AcceptedLanguage()?.Code()) == "en" ? Language.En : Language.Zh,
            request.Path.ToUriComponent() + request.QueryString,
            ChinaTime.DateOf(clock.GetUtcNow())
        )
        {
            InWan = Chosen(request, "unit", "wan", "one") == "wan",
            HasCompanySignIn = settings.Provider is not null,
            HasPosted = !HttpMethods.IsGet(request.Method),
        };
        try
        {
            var secret = request.Cookies[SessionCookie];
            if (await doorman.CheckAsync(request, CredentialKind.Session, secret, hasALink) is { } session)
            {
                viewer = viewer with { Email = session.Email, Session = session.Id, Way = session.Way, Csrf = Json.Fingerprint("csrf " + secret) };
            }

            if (!HttpMethods.IsGet(request.Method))
            {
                await ReadFormAsync(request);
            }

            return await page(viewer);
        }
        catch (Exception exception) when (Denied.ProblemsOf(exception) is { } problems)
        {
            var status = Denied.StatusOf(problems[0]);
            if (status >= 500)
            {
                LogFailure(logger, exception);
            }

            return await PageAsync<ProblemPage>(viewer, new() { [nameof(ProblemPage.Problems)] = problems }, status);
        }
    }

    public async Task<IResult> PageAsync<TPage>(Viewer viewer, Dictionary<string, object?>? parameters = null, int status = 200)
        where TPage : IComponent =>
        Results.Content("<!DOCTYPE html>" + await renderer.RenderAsync<TPage>(viewer, parameters ?? []), "text/html", Encoding.UTF8, status);

    public void SetCookie(HttpRequest request, string name, string value, TimeSpan life) =>
        request.HttpContext.Response.Cookies.Append(
            name,
            value,
            new()
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = settings.BaseUrl.Scheme == Uri.UriSchemeHttps,
                MaxAge = life,
            }
        );

    private static RefusedException StaleForm() =>
        new("stale-form", "该表单已失效或并非来自本站，请重新打开页面。", "This form is stale, or did not come from this site. Open the page again.");

    [LoggerMessage(LogLevel.Error, "A page could not be served")]
    private static partial void LogFailure(ILogger logger, Exception exception);

    private async Task ReadFormAsync(HttpRequest request)
    {
        if (
            request.Headers["Sec-Fetch-Site"].One() is { } from
                ? from is not ("same-origin" or "none")
                : request.Headers.Origin.One() is { } origin && origin != settings.BaseUrl.GetLeftPart(UriPartial.Authority)
        )
        {
            throw StaleForm();
        }

        try
        {
            // Read first, so that the limit holds for a body that does not state its length too.
            request.Body = new MemoryStream(await request.BodyAsync());
            request.Form = request.HasFormContentType
                ? await request.ReadFormAsync(
                    new()
                    {
                        ValueCountLimit = 10_000,
                        ValueLengthLimit = Requests.MostBytes,
                        MultipartBodyLengthLimit = Requests.MostBytes,
                        MemoryBufferThreshold = Requests.MostBytes,
                    },
                    request.HttpContext.RequestAborted
                )
                : FormCollection.Empty;
        }
        catch (IOException cut) when (cut is not BadHttpRequestException)
        {
            throw new BadHttpRequestException(cut.Message);
        }
    }

    /// <summary>A choice made in the query is kept in a cookie.</summary>
    private string? Chosen(HttpRequest request, string name, params string[] choices)
    {
        if (request.QueryText(name) is { } asked && choices.Contains(asked))
        {
            SetCookie(request, CookiePrefix + name, asked, TimeSpan.FromDays(365));
            return asked;
        }

        return Array.Find(choices, choice => choice == request.Cookies[CookiePrefix + name]);
    }

    private sealed class SeeOtherResult(string path) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            (httpContext.Response.StatusCode, httpContext.Response.Headers.Location) = (303, path);
            return Task.CompletedTask;
        }
    }
}
