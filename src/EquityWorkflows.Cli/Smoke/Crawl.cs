using System.Collections.Concurrent;
using System.Web;

namespace EquityWorkflows.Cli;

/// <summary>Opens every link, style sheet and script that can be reached from some pages, once each.</summary>
internal static class Crawl
{
    /// <summary>These say how a page is shown and where its Back button leads. Each would multiply the addresses without adding a page.</summary>
    private static readonly string[] Manners = ["back", "lang", "unit"];

    /// <param name="company">Other companies' pages are left alone.</param>
    /// <returns>How many addresses were opened.</returns>
    public static async Task<int> FromAsync(SmokeBrowser browser, IEnumerable<Uri> starts, Uri site, string company)
    {
        var seen = new HashSet<string>();
        for (var found = starts; found.Where(link => IsOurs(link, site, company)).Select(Plain).Where(seen.Add).ToList() is { Count: > 0 } next;)
        {
            var links = new ConcurrentBag<Uri>();
            await Parallel.ForEachAsync(next, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (address, _) =>
            {
                var page = await browser.OpenAsync(address);
                foreach (var element in page.Html.QuerySelectorAll("[href], [src]"))
                {
                    links.Add(new(page.Address, element.GetAttribute("href") ?? element.GetAttribute("src")));
                }
            });
            found = links;
        }

        return seen.Count;
    }

    private static bool IsOurs(Uri link, Uri site, string company) =>
        site.IsBaseOf(link) && (link.AbsolutePath.Split('/') is not ["", "c", var other, ..] || other == company);

    private static string Plain(Uri link)
    {
        var query = HttpUtility.ParseQueryString(link.Query);
        Array.ForEach(Manners, query.Remove);
        return $"{link.AbsolutePath}?{query}".TrimEnd('?');
    }
}
