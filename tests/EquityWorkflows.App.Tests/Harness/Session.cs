using System.Text.RegularExpressions;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

/// <summary>The pages over HTTP, as one person or, with no secret, as nobody. It follows no redirect and keeps no cookie.</summary>
internal sealed class Session(Uri site, string secret = null) : IDisposable
{
    public HttpClient Http { get; } =
        new(new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false })
        {
            BaseAddress = site,
            DefaultRequestHeaders = { { "Cookie", $"{Site.SessionCookie}={secret}" } },
        };

    public string Secret => secret;

    public Task<HttpResponseMessage> GetAsync(string path) => Http.GetAsync(path);

    /// <summary>The page's HTML; it must answer 200.</summary>
    public Task<string> PageAsync(string path) => Http.GetStringAsync(path);

    /// <summary>The token that this session's forms carry.</summary>
    public async Task<string> CsrfAsync() =>
        secret is null ? "" : Regex.Match(await PageAsync("/account"), "name=\"_csrf\" value=\"([^\"]*)\"").Groups[1].Value;

    public async Task<HttpResponseMessage> PostAsync(string path, params (string Name, string Value)[] fields)
    {
        using var form = new FormUrlEncodedContent([new("_csrf", await CsrfAsync()), .. fields.Select(f => KeyValuePair.Create(f.Name, f.Value))]);
        return await Http.PostAsync(path, form);
    }

    public void Dispose() => Http.Dispose();
}
