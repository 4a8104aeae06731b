using AngleSharp.Dom;
using Deque.AxeCore.Commons;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class AccessibilityTests(ConsoleSite console, Chromium chromium) : IClassFixture<Chromium>
{
    // A scan takes time for each element, and the hundredth row of a list is built like the second.
    private const string DropRepeats = """
        for (const list of document.querySelectorAll("main :is(tbody, ul, ol, .rows, datalist)")) {
          const seen = new Set();
          for (const row of [...list.children].slice(1)) {
            const shape = [row, ...row.querySelectorAll("*")].map(e => e.tagName + e.getAttribute("class")).join();
            seen.has(shape) ? row.remove() : seen.add(shape);
          }
        }
        """;

    private static readonly string Axe = $"() => {{ {new BundledAxeScriptProvider().GetScript()}\n}}";

    [BrowserFact]
    public async Task Axe_finds_nothing_serious_on_any_kind_of_page_and_each_fits_a_phone()
    {
        await using var user = await chromium.OpenAsync(console.Site);
        var (faults, drawn) = (new List<string>(), new HashSet<string>());

        // Most forms are made of the same few controls, so a page is scanned only if it draws something that none before it did.
        foreach (
            var (stop, _) in (await console.TourAsync()).Pages.Where(p =>
                p.Chinese.Page.QuerySelectorAll("body *").Select(Shape).Where(drawn.Add).ToList() is not []
            )
        )
        {
            await user.BecomeAsync(stop.Session);
            await user.Page.GotoAsync(stop.In(Language.Zh));
            foreach (var (name, value) in stop.Answers)
            {
                await user.Page.Locator($"[name='{name}']").FillAsync(value);
            }

            await (stop.Answers.Length == 0 ? Task.CompletedTask : user.PressAsync("下一步：核对"));
            await user.Page.EvaluateAsync("document.querySelectorAll('main details').forEach(fold => fold.open = true)");
            await user.Page.SetViewportSizeAsync(Window.Phone.Width, Window.Phone.Height);
            faults.AddRange(await user.FitsAsync() ? [] : [$"{stop.Path} is wider than a phone"]);
            await user.Page.SetViewportSizeAsync(Window.Desk.Width, Window.Desk.Height);
            await user.Page.EvaluateAsync(DropRepeats);
            faults.AddRange((await ScanAsync(user)).Select(fault => $"{stop.Path}: {fault}"));
        }

        Assert.True(faults.Count + user.Faults.Count == 0, string.Join('\n', faults.Concat(user.Faults)));
        await user.Page.EvaluateAsync("document.querySelector('main').append(document.createElement('input'))");
        Assert.Equal(["label at <input>"], await ScanAsync(user));
    }

    // The library's own runner opens a second tab for every scan, to gather frames. These pages have none.
    private static async Task<string[]> ScanAsync(Window user)
    {
        await user.Page.EvaluateAsync(Axe);
        return await user.Page.EvaluateAsync<string[]>(
            """
            async () => (await axe.run({ resultTypes: ["violations"], preload: false })).violations
              .filter(v => v.impact === "serious" || v.impact === "critical").map(v => `${v.id} at ${v.nodes[0].html}`)
            """
        );
    }

    private static string Shape(IElement element) =>
        $"{element.ParentElement.LocalName} {element.LocalName}.{element.ClassName?.Trim()} {element.GetAttribute("type")} {element.GetAttribute("role")}";
}
