using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace EquityWorkflows.Functions;

/// <summary>
/// The company's own sign-in: OpenID Connect's code flow with PKCE, by ASP.NET Core's handler. The Functions host runs no middleware and its proxy
/// hides the public address, so the handler has a container of its own, and is shown each request as if it had come to the configured address.
/// </summary>
internal sealed partial class IdentityProvider(Settings settings, IDataProtectionProvider protection, ILoggerFactory logs) : IDisposable
{
    public const string ReturnPath = "sign-in/company/return";

    private const string Scheme = "company",
        Address = "address",
        Outcome = "outcome";

    private readonly ILogger logger = logs.CreateLogger<IdentityProvider>();
    private readonly ServiceProvider? services = settings.Provider is { } provider ? Build(provider, settings.BaseUrl, protection, logs) : null;

    /// <summary>Sets the cookies that tie the answer to this browser, and gives the provider's address to send it to.</summary>
    public Task<string> BeginAsync(HttpRequest request, string next) => RunAsync(request, async context =>
        {
            try
            {
                await context.ChallengeAsync(Scheme, new() { RedirectUri = next });
                return context.Response.Headers.Location.ToString();
            }
            catch (Exception e)
                when (e is InvalidOperationException or IOException or HttpRequestException or TaskCanceledException or OpenIdConnectProtocolException)
            {
                LogFailure(logger, e.Message);
                throw new RefusedException(
                    "provider-unavailable",
                    "公司的身份提供方没有响应，或不接受本应用。请稍后重试，或告知管理员。",
                    "The company's identity provider does not answer, or refuses this app. Try again shortly, or tell the administrator."
                );
            }
        });

    /// <summary>The address that the provider vouches for, and the page that was asked for.</summary>
    public Task<(string Email, string Next)> FinishAsync(HttpRequest request) => RunAsync(request, async context =>
        {
            var handler = await context.RequestServices.GetRequiredService<IAuthenticationHandlerProvider>().GetHandlerAsync(context, Scheme);
            await ((IAuthenticationRequestHandler)handler!).HandleRequestAsync();
            if (context.Items[Outcome] is TicketReceivedContext ticket)
            {
                return (ticket.Properties!.GetString(Address) ?? throw NotVouchedFor(), ticket.ReturnUri ?? "/");
            }

            LogFailure(logger, (context.Items[Outcome] as Exception)?.Message);
            throw new RefusedException(
                "sign-in-failed",
                "公司账号登录未完成，或已超时。请重新登录。",
                "The company's sign-in was refused, or took too long. Sign in again."
            );
        });

    public void Dispose() => services?.Dispose();

    private static RefusedException NotVouchedFor() =>
        new(
            "sign-in-failed",
            "身份提供方没有证明您的邮箱。请管理员使其提供 email 以及 email_verified（Microsoft Entra ID 为 xms_edov）。",
            "The identity provider did not vouch for your address. It must send email with email_verified, or on Microsoft Entra ID xms_edov."
        );

    [LoggerMessage(LogLevel.Warning, "The company's sign-in failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);

    private static ServiceProvider Build(ProviderSettings provider, Uri site, IDataProtectionProvider protection, ILoggerFactory logs)
    {
        var own = new ServiceCollection().AddSingleton(logs).AddSingleton(protection);
        own.AddAuthentication()
            .AddOpenIdConnect(Scheme, options =>
            {
                (options.Authority, options.ClientId, options.ClientSecret) = (provider.Authority.AbsoluteUri, provider.ClientId, provider.ClientSecret);
                (options.ResponseType, options.ResponseMode, options.CallbackPath) = ("code", "query", "/" + ReturnPath);
                options.RequireHttpsMetadata = !provider.Authority.IsLoopback;
                options.BackchannelTimeout = TimeSpan.FromSeconds(15);
                options.Scope.Add("email");

                // The handler wants a scheme to sign in with. It is never used, since the session is the app's own.
                options.SignInScheme = "session";
                foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
                {
                    cookie.SameSite = SameSiteMode.Lax;
                    cookie.SecurePolicy = site.Scheme == Uri.UriSchemeHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.None;
                }

                options.Events.OnTokenValidated = async validated => validated.Properties!.SetString(Address, await VouchedAddressAsync(validated));
                options.Events.OnTicketReceived = received => End(received, received);
                options.Events.OnRemoteFailure = failed => End(failed, failed.Failure);
            });
        return own.BuildServiceProvider();
    }

    private static Task End(HandleRequestContext<RemoteAuthenticationOptions> step, object? outcome)
    {
        step.HttpContext.Items[Outcome] = outcome;
        step.HandleResponse();
        return Task.CompletedTask;
    }

    /// <summary>Some providers keep the address out of the ID token. The address and the word for it always come from one answer.</summary>
    private static async Task<string?> VouchedAddressAsync(TokenValidatedContext validated)
    {
        string? InToken(string claim) => validated.SecurityToken.Claims.FirstOrDefault(own => own.Type == claim)?.Value;
        var endpoint = (await validated.Options.ConfigurationManager!.GetConfigurationAsync(default)).UserInfoEndpoint;
        if ((InToken("email_verified") ?? InToken("xms_edov")) is not null || string.IsNullOrEmpty(endpoint))
        {
            return Vouched(InToken);
        }

        using var request = new HttpRequestMessage(HttpMethod.Get, endpoint);
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", validated.TokenEndpointResponse!.AccessToken);
        using var response = await validated.Options.Backchannel.SendAsync(request);
        using var info = JsonDocument.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
        string? InAnswer(string claim) => info.RootElement.TryGetProperty(claim, out var value) ? value.ToString() : null;
        return InAnswer("sub") == validated.SecurityToken.Subject ? Vouched(InAnswer) : null;
    }

    /// <summary>Many providers let an account's email, or its user name, be any text. Only one that is marked as verified says who this is.</summary>
    private static string? Vouched(Func<string, string?> claim) =>
        (claim("email_verified") ?? claim("xms_edov"))?.ToUpperInvariant() is "TRUE" or "1" ? Identifiers.Email(claim("email")) : null;

    private async Task<T> RunAsync<T>(HttpRequest request, Func<HttpContext, Task<T>> step)
    {
        await using var scope = (services ?? throw Denied.NotFound()).CreateAsyncScope();
        var context = new DefaultHttpContext { RequestServices = scope.ServiceProvider };
        (context.Request.Method, context.Request.Scheme) = (HttpMethods.Get, settings.BaseUrl.Scheme);
        (context.Request.Host, context.Request.Path, context.Request.QueryString) = (new(settings.BaseUrl.Authority), "/" + ReturnPath, request.QueryString);
        context.Request.Headers.Cookie = request.Headers.Cookie;
        try
        {
            return await step(context);
        }
        finally
        {
            request.HttpContext.Response.Headers.Append("Set-Cookie", context.Response.Headers.SetCookie);
        }
    }
}
