using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <param name="Text">Of a workbook or a Word file, the XML of its parts.</param>
internal sealed record Seen(HttpStatusCode Status, string Type, string Text, string Headers);

/// <summary>All that a person can get to see of a company: pages, workbooks, the API and their calendar feed.</summary>
internal sealed partial class Sight(SharedSite shared, SmallCompany company)
{
    private const string Feed = "/calendar.ics";

    private readonly ConcurrentDictionary<string, Task<string>> feeds = new();

    public HashSet<string> Urls { get; } = [];

    /// <summary>Follows every link that these people are shown, taking one address of each shape, and adds the API's.</summary>
    public async Task<Sight> ExploreAsync(params string[] people)
    {
        var (root, api, state) = ($"/c/{company.Id}", $"/api/v1/companies/{company.Id}", await company.StateAsync());
        foreach (var email in people)
        {
            var shapes = new HashSet<string>();
            for (List<string> next = [root, root + "/me"]; next.Count > 0;)
            {
                Urls.UnionWith(next);
                next =
                [
                    .. (await LookAsync(email, next))
                        .OrderBy(page => page.Key, StringComparer.Ordinal)
                        .SelectMany(page => Link().Matches(page.Value.Text))
                        .Select(link => WebUtility.HtmlDecode(link.Groups[1].Value))
                        .Where(url => url.StartsWith(root + "/", StringComparison.Ordinal) && !Preference().IsMatch(url) && shapes.Add(ShapeOf(url))),
                ];
            }
        }

        Urls.UnionWith([
            Feed,
            api,
            api + "/agenda",
            api + "/entries?take=1000",
            .. state.Plans.Keys.SelectMany(plan => new[] { $"{api}/plans/{plan}", $"{api}/plans/{plan}/holdings" }),
            .. state.Approvals.Keys.Select(approval => $"{api}/approvals/{approval}"),
            .. from book in Workbooks.All
            from about in book.Needs.HasFlag(WorkbookParameters.Approval)
                ? state.Approvals.Keys.Select(id => "approval=" + id)
                : state.Plans.Keys.Select(id => "plan=" + id)
            select $"{root}/reports/{book.Id}?{about}&format=xlsx",
        ]);
        return this;
    }

    public async Task<IReadOnlyDictionary<string, Seen>> LookAsync(string email, IEnumerable<string> urls = null)
    {
        var (session, api, seen) = (await shared.SessionAsync(email), await shared.ApiAsync(email), new ConcurrentDictionary<string, Seen>());
        var feed = await feeds.GetOrAdd(email, _ => shared.Site.Get<Credentials>().IssueAsync(CredentialKind.Feed, email, "", shared.Site.Clock.GetUtcNow()));
        await Parallel.ForEachAsync(urls ?? Urls, async (url, cancel) =>
        {
            using var answer = await (url.StartsWith("/api/", StringComparison.Ordinal) ? api.Http : session.Http).GetAsync(
                url == Feed ? $"{Feed}?t={feed}" : url,
                cancel
            );
            Assert.True(answer.StatusCode < HttpStatusCode.InternalServerError, $"{url} failed for {email}");
            var bytes = await answer.Content.ReadAsByteArrayAsync(cancel);
            var type = bytes is [(byte)'P', (byte)'K', ..] ? "xlsx" : answer.Content.Headers.ContentType?.MediaType;
            var text = type == "xlsx" ? SheetsOf(bytes) : System.Text.Encoding.UTF8.GetString(bytes);
            text = url == Feed ? CalendarEntry().Replace(text, entry => entry.Value.Contains($"/c/{company.Id}\r\n") ? entry.Value : "") : text;
            seen[url] = new(answer.StatusCode, type, Passing().Replace(text, ""), $"{answer.Headers}{answer.Content.Headers}");
        });
        return seen;
    }

    // Each form is linked from many places, and is opened once.
    private static string ShapeOf(string url) => url.Contains("/do/") ? url.Split('?')[0] : Detail().Replace(url, "");

    private static string SheetsOf(byte[] workbook)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return $"<parts>{string.Concat(zip.Entries.Where(e => e.FullName.Split('/')[0] is "xl" or "word" && e.FullName.EndsWith(".xml", StringComparison.Ordinal))
            .Select(e => Regex.Replace(new StreamReader(e.Open()).ReadToEnd(), @"^<\?xml[^>]*>", "")))}</parts>";
    }

    [GeneratedRegex("href=\"([^\"#]*)")]
    private static partial Regex Link();

    // A feed spans all of a person's companies, and the other tests' are left out.
    [GeneratedRegex("^BEGIN:VEVENT\r\n.*?^END:VEVENT\r\n", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CalendarEntry();

    [GeneratedRegex("[?&](lang|unit)=")]
    private static partial Regex Preference();

    [GeneratedRegex("[?&](asOf|tranche|year|from|to)=[^&]*")]
    private static partial Regex Detail();

    // What differs from one look to the next, or with any entry at all.
    [GeneratedRegex("name=\"_key\" value=\"[^\"]*\"|(DTSTAMP|SEQUENCE):[0-9TZ]+")]
    private static partial Regex Passing();
}
