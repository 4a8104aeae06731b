using System.Net.Http.Json;
using System.Text;
using System.Text.Json;

namespace EquityWorkflows.Cli;

/// <summary>A message as MailDev lists it, and as the local inbox does after it.</summary>
internal sealed record CaughtMail(string Id, IReadOnlyList<CaughtMail.Mailbox>? To, string? Text)
{
    internal sealed record Mailbox(string Address);
}

/// <summary>The mail that an app has sent since the run began. A user and password in the address are sent as Basic authentication.</summary>
internal sealed class MailCatcher(Uri address, Uri site) : IDisposable
{
    public const string ListPath = "api/email";

    private readonly HttpClient http = new()
    {
        BaseAddress = new UriBuilder(address) { UserName = "", Password = "" }.Uri,
        DefaultRequestHeaders =
        {
            Authorization =
                address.UserInfo.Length == 0 ? null : new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(address.UserInfo)))),
        },
    };

    private HashSet<string> earlier = [];

    public async Task BeginAsync(CancellationToken cancel) => earlier = [.. (await ListAsync(cancel)).Select(mail => mail.Id)];

    /// <summary>The link of each message to <paramref name="recipient"/>, which must lead to the app.</summary>
    public async Task<IReadOnlyList<Uri>> LinksToAsync(string recipient, CancellationToken cancel)
    {
        var links = (await ListAsync(cancel))
            .Where(mail => !earlier.Contains(mail.Id) && mail.To?.Any(to => to.Address == recipient) == true)
            .Select(mail => AppDriver.LinkIn(mail.Text ?? ""))
            .OfType<Uri>()
            .ToList();
        return links.Find(link => !site.IsBaseOf(link)) is { } astray
            ? throw SmokeFailure.Of($"A mailed link leads to {astray.GetLeftPart(UriPartial.Authority)}. Set Equity__BaseUrl to {site}.")
            : links;
    }

    public void Dispose() => http.Dispose();

    private async Task<List<CaughtMail>> ListAsync(CancellationToken cancel)
    {
        try
        {
            return await http.GetFromJsonAsync<List<CaughtMail>>(ListPath, cancel) ?? [];
        }
        catch (Exception e) when (e is HttpRequestException or JsonException)
        {
            throw SmokeFailure.Of($"There is no mail catcher at {http.BaseAddress}. Give the web address of MailDev 3 with --mail. {e.Message}");
        }
    }
}
