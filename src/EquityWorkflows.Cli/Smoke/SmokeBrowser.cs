using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace EquityWorkflows.Cli;

/// <param name="Address">After any redirects.</param>
/// <param name="Html">Empty for a download.</param>
internal sealed record Page(Uri Address, IHtmlDocument Html)
{
    public IElement Find(string selector) => Html.QuerySelector(selector) ?? throw SmokeFailure.Of($"{Address.AbsolutePath} has no {selector}.");
}

/// <summary>One person's browser, with cookies and without script. Any answer but a success fails the run.</summary>
internal sealed class SmokeBrowser(Uri site, CancellationToken cancel) : IDisposable
{
    private readonly HttpClient http = new() { BaseAddress = site };

    public async Task<Page> OpenAsync(string address) => await ReadAsync(await http.GetAsync(address, cancel));

    /// <summary>Sends the button's form with its hidden fields, the answers and the files.</summary>
    public async Task<Page> PressAsync(Page page, string button, (string Name, string Value)[]? answers = null, (string Name, string Path)[]? files = null)
    {
        var pressed = page.Find(button);
        var form = pressed.Closest("form") ?? throw SmokeFailure.Of($"The button {button} of {page.Address.AbsolutePath} is in no form.");
        var fields = form.QuerySelectorAll("input[type=hidden][name]")
            .Concat(pressed.HasAttribute("name") ? [pressed] : [])
            .Select(input => (Name: input.GetAttribute("name")!, Value: input.GetAttribute("value") ?? ""));
        using var body = new MultipartFormDataContent();
        foreach (var (name, value) in fields.Concat(answers ?? []))
        {
            body.Add(new StringContent(value), name);
        }

        foreach (var (name, path) in files ?? [])
        {
            body.Add(new ByteArrayContent(await File.ReadAllBytesAsync(path, cancel)), name, Path.GetFileName(path));
        }

        return await ReadAsync(await http.PostAsync(new Uri(page.Address, form.GetAttribute("action") ?? ""), body, cancel));
    }

    public void Dispose() => http.Dispose();

    private async Task<Page> ReadAsync(HttpResponseMessage answer)
    {
        using (answer)
        {
            var (request, isPage) = (answer.RequestMessage!, answer.Content.Headers.ContentType?.MediaType == "text/html");
            var html = new HtmlParser().ParseDocument(isPage ? await answer.Content.ReadAsStringAsync(cancel) : "");

            // The query of an emailed link is a key, so it is never printed.
            var address = request.RequestUri!;
            var shown = address.AbsolutePath.StartsWith("/c/", StringComparison.Ordinal) ? address.PathAndQuery : address.AbsolutePath;
            return answer.IsSuccessStatusCode
                ? new(address, html)
                : throw SmokeFailure.Of(
                    $"{request.Method} {shown} answered {(int)answer.StatusCode}. {html.QuerySelector("[role=alert]")?.TextContent.Trim()}".TrimEnd()
                );
        }
    }
}
