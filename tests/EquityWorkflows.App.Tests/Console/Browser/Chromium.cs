using Microsoft.Playwright;

namespace EquityWorkflows.App.Tests;

/// <summary>A test that is skipped where no browser is installed, unless <c>EQUITY_REQUIRE_BROWSER</c> is 1.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium.Find() is null && Environment.GetEnvironmentVariable("EQUITY_REQUIRE_BROWSER") != "1" ? Chromium.Missing : null;
}

/// <summary>The browser that is installed on this machine, started when a test first needs it. Playwright downloads none.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Missing = "No Chromium, Chrome or Edge was found. Install one, or set EQUITY_BROWSER to its path.";

    private IPlaywright playwright;
    private IBrowser browser;

    public static string Find()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome.exe", "msedge.exe"];
        Environment.SpecialFolder[] windows =
        [
            Environment.SpecialFolder.ProgramFiles,
            Environment.SpecialFolder.ProgramFilesX86,
            Environment.SpecialFolder.LocalApplicationData,
        ];
        string[] mac = ["Chromium", "Google Chrome", "Microsoft Edge"];
        IEnumerable<string> places = Environment.GetEnvironmentVariable("EQUITY_BROWSER") is { Length: > 0 } chosen
            ? [chosen]
            :
            [
                .. (Environment.GetEnvironmentVariable("PATH") ?? "")
                    .Split(Path.PathSeparator)
                    .SelectMany(folder => names.Select(name => Path.Combine(folder, name))),
                .. windows
                    .Select(Environment.GetFolderPath)
                    .SelectMany(root =>
                        new[] { Path.Combine(root, @"Google\Chrome\Application\chrome.exe"), Path.Combine(root, @"Microsoft\Edge\Application\msedge.exe") }
                    ),
                .. mac.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}"),
            ];
        return places.FirstOrDefault(File.Exists);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>A new person at the browser, with no cookies.</summary>
    internal async Task<Window> OpenAsync(TestSite site, bool phone = false, bool script = true)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Find() ?? throw new InvalidOperationException(Missing),
                Args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-proxy-server"],
            }
        );
        var context = await browser.NewContextAsync(
            new()
            {
                BaseURL = site.App.BaseUrl.AbsoluteUri,
                ViewportSize = phone ? Window.Phone : Window.Desk,
                JavaScriptEnabled = script,
                Locale = "zh-CN",
            }
        );
        context.SetDefaultTimeout(60_000);
        return new(site, context, await context.NewPageAsync());
    }
}
