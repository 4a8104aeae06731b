using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace EquityWorkflows.App.Tests;

/// <summary>A browser without script. It can type only into inputs that the page has, and sends only what the page's form holds.</summary>
internal sealed class Tab(Session session) : IDisposable
{
    private readonly List<(string Input, string Name, byte[] Bytes)> chosen = [];
    private Func<HttpRequestMessage> lastPost;

    public Session Session => session;

    public IHtmlDocument Page { get; private set; }

    public string Path { get; private set; }

    public HttpStatusCode Status { get; private set; }

    public string Text => TextOf("main");

    public string Alert => TextOf("[role=alert]");

    public string Banner => TextOf(".notice.good[role=status]");

    public bool IsPreview => Has("form.confirm");

    public bool Has(string selector) => Page.QuerySelector(selector) is not null;

    public string TextOf(string selector) => string.Join(" | ", Page.QuerySelectorAll(selector).Select(Words));

    /// <summary>Each row of the card with this heading, its cells separated by bars.</summary>
    public IReadOnlyList<string> Rows(string heading) =>
        [
            .. Page.QuerySelectorAll("section")
                .Single(s => s.QuerySelector("h2")?.TextContent.Contains(heading, StringComparison.Ordinal) == true)
                .QuerySelectorAll("tbody tr")
                .Select(row => string.Join(" | ", row.Children.Select(Words))),
        ];

    public IReadOnlyList<IElement> Inputs(string name) => [.. Page.QuerySelectorAll($"main [name='{name}']:not([type=file])")];

    public string ValueOf(string name) => ValueOf(Inputs(name).Single());

    public Task<Tab> OpenAsync(string path) => LoadAsync(new(HttpMethod.Get, path));

    public Task<Tab> FollowAsync(string words) =>
        OpenAsync(Page.QuerySelectorAll("main a").First(a => a.TextContent.Contains(words, StringComparison.Ordinal)).GetAttribute("href"));

    public Tab Fill(params (string Name, string Value)[] answers)
    {
        foreach (var (name, value) in answers)
        {
            switch (Inputs(name))
            {
                case [IHtmlSelectElement select] when select.Options.Any(o => o.Value == value):
                    select.Options.ToList().ForEach(o => o.IsSelected = o.Value == value);
                    break;
                case [IHtmlTextAreaElement area]:
                    area.Value = value;
                    break;
                case [IHtmlInputElement { Type: "checkbox" or "radio" }, ..] boxes
                    when boxes.OfType<IHtmlInputElement>().SingleOrDefault(b => b.Value == value) is { } box:
                    boxes.OfType<IHtmlInputElement>().Where(b => b.Type == "radio").ToList().ForEach(b => b.IsChecked = false);
                    box.IsChecked = true;
                    break;
                case [IHtmlInputElement { Type: not "checkbox" } input] when input.Type != "hidden" || input.Value == value:
                    input.Value = value;
                    break;
                default:
                    throw new InvalidOperationException($"{Path} has no input {name} that takes \"{value}\": {Text}");
            }
        }

        return this;
    }

    public Tab Choose(string input, string name, byte[] bytes)
    {
        Assert.True(Has($"input[type=file][name='{input}']"), $"{Path} takes no file as {input}.");
        chosen.Add((input, name, bytes));
        return this;
    }

    public Task<Tab> PressAsync(string selector = ".submit .primary")
    {
        var button = (IHtmlButtonElement)Page.QuerySelector(selector) ?? throw new InvalidOperationException($"{Path} has no {selector}: {Text}");
        var fields = button
            .Form.QuerySelectorAll("input:not([type=file]), select, textarea")
            .Where(e => e is not IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false })
            .Append(button)
            .Where(e => e.HasAttribute("name"))
            .Select(e => (Name: e.GetAttribute("name"), Value: ValueOf(e).ReplaceLineEndings("\r\n")))
            .ToList();
        var (files, action) = (chosen.ToList(), button.Form.GetAttribute("action") ?? Path);
        lastPost = () =>
        {
            var body = new MultipartFormDataContent();
            fields.ForEach(f => body.Add(new StringContent(f.Value, Encoding.UTF8), f.Name));
            files.ForEach(f => body.Add(new ByteArrayContent(f.Bytes), f.Input, f.Name));
            return new(HttpMethod.Post, action) { Content = body };
        };
        return AgainAsync();
    }

    /// <summary>Sends the last form once more, as a second click or a reload does.</summary>
    public Task<Tab> AgainAsync() => LoadAsync(lastPost());

    /// <summary>Sends the form, confirms its preview if there is one, and must end on the banner.</summary>
    public async Task<Tab> FinishAsync()
    {
        await ((await PressAsync()).IsPreview ? Acknowledge().PressAsync() : Task.CompletedTask);
        Assert.True(
            Status == HttpStatusCode.OK && Path.Contains("done=", StringComparison.Ordinal) && Banner.Length > 0,
            $"{Status} at {Path}: {(Alert.Length > 0 ? Alert : Text)}"
        );
        return this;
    }

    /// <summary>Ticks the warning about report dates or assumptions, if the preview has one.</summary>
    public Tab Acknowledge() => Has("[name=_acknowledged]") ? Fill(("_acknowledged", "true")) : this;

    public void Dispose() => session.Dispose();

    private static string Words(IElement element) => Regex.Replace(element.TextContent, @"\s+", " ").Trim();

    private static string ValueOf(IElement element) =>
        element switch
        {
            IHtmlSelectElement select => select.Options.FirstOrDefault(o => o.IsSelected)?.Value ?? "",
            IHtmlTextAreaElement area => area.Value,
            IHtmlInputElement input => input.Value,
            _ => element.GetAttribute("value"),
        };

    private async Task<Tab> LoadAsync(HttpRequestMessage request)
    {
        Path = request.RequestUri.OriginalString;
        using var response = await session.Http.SendAsync(request);
        request.Dispose();
        if (response.Headers.Location is { } next)
        {
            return await OpenAsync(next.OriginalString);
        }

        chosen.Clear();
        (Status, Page) = (response.StatusCode, new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync()));
        return this;
    }
}
