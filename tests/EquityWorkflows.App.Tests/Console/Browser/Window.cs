using System.Collections.Concurrent;
using EquityWorkflows.Cli;
using Microsoft.Playwright;

namespace EquityWorkflows.App.Tests;

/// <summary>One person's browser. Things are found by the words that the person reads.</summary>
internal sealed class Window : IAsyncDisposable
{
    public static readonly ViewportSize Phone = new() { Width = 375, Height = 700 },
        Desk = new() { Width = 1280, Height = 800 };

    private readonly TestSite site;
    private readonly IBrowserContext context;

    public Window(TestSite site, IBrowserContext context, IPage page)
    {
        (this.site, this.context, Page) = (site, context, page);
        context.WebError += (_, error) => Faults.Enqueue(error.Error);
        context.Console += (_, message) => Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        context.Request += (_, request) =>
            Note(!request.Url.StartsWith(site.App.BaseUrl.AbsoluteUri, StringComparison.Ordinal), $"{request.Url} is on another host");
    }

    public IPage Page { get; private set; }

    /// <summary>Errors in scripts, breaches of the content policy, and requests to other hosts.</summary>
    public ConcurrentQueue<string> Faults { get; } = [];

    public ILocator Main => Page.Locator("main");

    public Task<string> TextAsync() => Main.InnerTextAsync();

    public ILocator Field(string label) => Main.GetByLabel(label).Locator("visible=true");

    public async Task FillAsync(params (string Label, string Value)[] answers)
    {
        foreach (var (label, value) in answers)
        {
            var field = Field(label).First;
            await (
                await field.EvaluateAsync<string>("e => e.tagName") == "SELECT"
                    ? field.SelectOptionAsync(new SelectOptionValue { Label = value })
                    : field.FillAsync(value)
            );
        }
    }

    /// <summary>Presses the first link or button with these words, and waits for the page that it leads to.</summary>
    public Task PressAsync(string words) =>
        LeaveAsync(() =>
            Page.GetByRole(AriaRole.Link, new() { Name = words }).Or(Page.GetByRole(AriaRole.Button, new() { Name = words, Exact = true })).First.ClickAsync()
        );

    public async Task LeaveAsync(Func<Task> action)
    {
        var loaded = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnLoad(object sender, IPage page) => loaded.TrySetResult();
        await Page.WaitForLoadStateAsync();
        Page.Load += OnLoad;
        await action();
        await loaded.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Page.Load -= OnLoad;
    }

    /// <summary>Goes through the preview to the banner.</summary>
    public async Task ConfirmAsync(string banner)
    {
        await PressAsync("下一步：核对");
        foreach (var warning in await Field("我已知悉").Or(Field("我已对照草案")).AllAsync())
        {
            await warning.CheckAsync();
        }

        await PressAsync("确认");
        await SeeAsync(banner);
    }

    public Task SeeAsync(string words) => Assertions.Expect(Main).ToContainTextAsync(words, new() { Timeout = 30_000 });

    /// <summary>Opens a message in the inbox, and carries on in the tab that its button opens.</summary>
    public async Task FollowMailAsync(Func<InboxMessage, bool> which, int skip = 0)
    {
        var message = await site.Inbox.WaitForAsync(which, skip);
        await Page.GotoAsync($"/inbox/{site.Inbox.Messages.Index().First(m => ReferenceEquals(m.Item, message)).Index + 1}");
        var next = await context.RunAndWaitForPageAsync(() => Page.FrameLocator("iframe").GetByRole(AriaRole.Link).First.ClickAsync());
        await Page.CloseAsync();
        await (Page = next).Locator("main h1").WaitForAsync();
    }

    /// <summary>Asks for a link and follows it, as a person does.</summary>
    public async Task SignInAsync(string email)
    {
        var seen = site.Inbox.Messages.Count;
        await Page.GotoAsync("/");
        await Page.Locator("[name=email]").FillAsync(email);
        await LeaveAsync(() => Page.Keyboard.PressAsync("Enter"));
        await FollowMailAsync(message => message.To == email && message.Subject.StartsWith("登录", StringComparison.Ordinal), seen);
        await EnterAsync();
    }

    /// <summary>A link signs nobody in until its button is pressed.</summary>
    public Task EnterAsync() => LeaveAsync(() => Main.GetByRole(AriaRole.Button).ClickAsync());

    /// <summary>Takes over a session, which spares the mail.</summary>
    public Task BecomeAsync(Session session) =>
        context.AddCookiesAsync([
            new()
            {
                Name = Functions.Site.SessionCookie,
                Value = session.Secret ?? "",
                Url = site.App.BaseUrl.AbsoluteUri,
            },
        ]);

    public Task<bool> FitsAsync() => Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth");

    public ValueTask DisposeAsync() => context.DisposeAsync();

    private void Note(bool wrong, string fault)
    {
        if (wrong)
        {
            Faults.Enqueue(fault);
        }
    }
}
