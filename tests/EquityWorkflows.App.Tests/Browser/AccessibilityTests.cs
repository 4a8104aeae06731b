using AngleSharp.Dom;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class AccessibilityTests(ConsoleSite console, Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task Axe_finds_nothing_serious_on_any_kind_of_page_and_each_fits_a_phone()
    {
        await using var user = await chromium.OpenAsync(console.Site);
        var (faults, drawn) = (new List<string>(), new HashSet<string>());

        // Most forms are made of the same few controls, so a page is scanned only if it draws something that none before it did.
        foreach (var (stop, _) in (await console.TourAsync()).Pages.Where(p => p.Chinese.Page.QuerySelectorAll("body *").Select(Shape).Where(drawn.Add).ToList() is not []))
        {
            await user.BecomeAsync(stop.Session);
            await user.Page.SetViewportSizeAsync(Window.Desk.Width, Window.Desk.Height);
            await user.Page.GotoAsync(stop.In(Language.Zh));
            foreach (var (name, value) in stop.Answers)
            {
                await user.Page.Locator($"[name='{name}']").FillAsync(value);
            }

            await (stop.Answers.Length == 0 ? Task.CompletedTask : user.PressAsync("下一步：核对"));
            await user.Page.EvaluateAsync("document.querySelectorAll('main details').forEach(fold => fold.open = true)");
            var scan = await user.Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
            faults.AddRange(scan.Violations.Where(v => v.Impact is "serious" or "critical").Select(v => $"{stop.Path}: {v.Id} at {v.Nodes[0].Html}"));
            await user.Page.SetViewportSizeAsync(Window.Phone.Width, Window.Phone.Height);
            faults.AddRange(await user.FitsAsync() ? [] : [$"{stop.Path} is wider than a phone"]);
        }

        Assert.True(faults.Count + user.Faults.Count == 0, string.Join('\n', faults.Concat(user.Faults)));
    }

    private static string Shape(IElement element) => $"{element.ParentElement.LocalName} {element.LocalName}.{element.ClassName?.Trim()} {element.GetAttribute("type")} {element.GetAttribute("role")}";
}
