using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class HttpsTests(SharedSite shared)
{
    [Fact]
    public async Task Under_https_cookies_are_secure_and_browsers_are_told_to_stay_on_it()
    {
        var site = ActivatorUtilities.CreateInstance<Site>(
            shared.Site.App.Services,
            shared.Site.Get<Settings>() with
            {
                BaseUrl = new("https://equity.example.com/"),
            }
        );
        var context = new DefaultHttpContext { Request = { Method = "GET" } };

        await site.PublicAsync(context.Request, _ => Task.FromResult(Results.Ok()));
        site.SetCookie(context.Request, Site.SessionCookie, "secret", Site.SessionLife);

        Assert.Equal("max-age=31536000", context.Response.Headers.StrictTransportSecurity);
        Assert.Contains("; secure;", context.Response.Headers.SetCookie.ToString());
    }
}
