using System.Collections.Concurrent;
using System.Net;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Azure.Functions.Worker;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class RouteAccessTests(SharedSite shared)
{
    private const string Operator = "office@example.com",
        Stranger = "stranger@example.com";

    private static readonly Dictionary<Caller, string> Addresses = new()
    {
        [Caller.Nobody] = null,
        [Caller.WrongKind] = Operator,
        [Caller.Administrator] = DemoStaff.Secretary,
        [Caller.Stranger] = Stranger,
        [Caller.Operator] = Operator,
        [Caller.Finance] = DemoStaff.Finance,
        [Caller.Hr] = DemoStaff.Hr,
        [Caller.Approver] = DemoStaff.Counsel,
        [Caller.Auditor] = DemoStaff.Auditor,
        [Caller.Ann] = SmallCompany.Ann,
        [Caller.Bo] = SmallCompany.Bo,
    };

    [Fact]
    public void The_table_has_every_route_command_and_workbook()
    {
        var functions = shared.Site.App.Functions.Where(f => f.Trigger is HttpTriggerAttribute).ToDictionary(f => f.Name);
        var doors = RouteTable.Doors("a1", "1", "1", "1").ToList();

        Assert.Equal(
            functions.Values.SelectMany(f => ((HttpTriggerAttribute)f.Trigger).Methods.Select(method => $"{f.Name} {method.ToUpperInvariant()}")).Order(),
            doors.Select(door => $"{door.Function} {door.Method}").Distinct().Order()
        );
        Assert.All(doors, door =>
            Assert.True(
                new TemplateMatcher(TemplateParser.Parse(HttpTriggers.RouteOf(functions[door.Function])), []).TryMatch(UrlOf(door, "acme").Split('?')[0], []),
                door.Path
            )
        );
        Assert.Equal(Catalog.Commands.Keys.Order(), RouteTable.Commands.Keys.Order());
        Assert.Equal(Workbooks.All.Select(book => book.Id).Order(), RouteTable.Workbooks.Keys.Order());
    }

    [Fact]
    public async Task Every_route_lets_in_those_whom_the_table_names_and_sets_the_security_headers()
    {
        var (company, doors) = await SetUpAsync();
        var (before, wrong) = (await company.VersionAsync(), new ConcurrentBag<string>());
        foreach (var (caller, email) in Addresses)
        {
            var (secret, token) = email is null ? default : (await IssueAsync(CredentialKind.Session, email), await IssueAsync(CredentialKind.Api, email));
            using var session = new Session(shared.Site.App.BaseUrl, caller == Caller.WrongKind ? token : secret);
            session.Http.DefaultRequestHeaders.Authorization = email is null ? null : new("Bearer", caller == Caller.WrongKind ? secret : token);
            var csrf = caller == Caller.WrongKind ? "" : await session.CsrfAsync();
            async ValueTask KnockAsync(Door door, CancellationToken cancel)
            {
                using var answer = await SendAsync(session, door, company.Id, csrf);
                var (outcome, expected) = (OutcomeOf(door, answer), Expected(door, caller));
                if (outcome != expected || !IsHardened(door, answer))
                {
                    wrong.Add($"{door.Method} {door.Path} as {caller}: {outcome}, expected {expected}; hardened: {IsHardened(door, answer)}");
                }
            }

            await Parallel.ForEachAsync(doors.Where(door => door.Function != "SignOut"), KnockAsync);
            await KnockAsync(doors.Single(door => door.Function == "SignOut"), default);
        }

        Assert.True(wrong.IsEmpty, string.Join('\n', wrong.Order()));
        Assert.All((await shared.Site.RecordAsync(company.Id)).Entries.Skip((int)before), entry => Assert.Equal(Context.System, entry.Actor));
    }

    [Fact]
    public async Task Every_form_refuses_a_post_without_its_sessions_token_or_from_another_site()
    {
        var (company, doors) = await SetUpAsync();
        foreach (
            var door in doors
                .Where(d => d.Method == "POST" && d.Admits != Caller.None && !d.Function.StartsWith("Api", StringComparison.Ordinal))
                .DistinctBy(d => d.Function)
        )
        {
            var email = Addresses.Last(a => door.Admits.HasFlag(a.Key)).Value;
            using Session session = await shared.Site.SignInAsync(email),
                earlier = await shared.Site.SignInAsync(email);
            var csrf = await session.CsrfAsync();
            (string Token, string Header, string Value)[] forgeries =
            [
                (csrf, "Sec-Fetch-Site", "cross-site"),
                (csrf, "Sec-Fetch-Site", "same-site"),
                (csrf, "Origin", "https://example.net"),
                (csrf, "Origin", "null"),
                .. door.IsPublic ? [] : new[] { ("", "Sec-Fetch-Site", "same-origin"), (await earlier.CsrfAsync(), "Sec-Fetch-Site", "same-origin") },
            ];
            foreach (var forgery in forgeries)
            {
                Assert.True(
                    (await SendAsync(session, door, company.Id, forgery.Token, (forgery.Header, forgery.Value))).StatusCode == HttpStatusCode.Forbidden,
                    $"{door.Path} {forgery}"
                );
            }

            Assert.Equal(
                "let in",
                OutcomeOf(door, await SendAsync(session, door, company.Id, csrf, ("Origin", shared.Site.App.BaseUrl.GetLeftPart(UriPartial.Authority))))
            );
        }
    }

    private static string UrlOf(Door door, string company) => door.Path.Replace("~~", $"/api/v1/companies/{company}").Replace("~", $"/c/{company}");

    private static bool IsApi(Door door) => UrlOf(door, "").StartsWith("/api/", StringComparison.Ordinal);

    private static string Expected(Door door, Caller caller) =>
        door.Admits.HasFlag(caller) ? "let in"
        : !door.IsPublic && caller is Caller.Nobody or Caller.WrongKind
            ? IsApi(door) ? "401"
                : "sent to sign in"
        : door.Path.StartsWith('~') && caller is Caller.Stranger or Caller.Administrator ? "404"
        : $"{door.Refusal}";

    // The table's posts are incomplete on purpose, so whoever is let in is told what is missing.
    private static string OutcomeOf(Door door, HttpResponseMessage answer) =>
        answer.Headers.Location?.OriginalString.StartsWith("/sign-in?", StringComparison.Ordinal) == true ? "sent to sign in"
        : (int)answer.StatusCode is 200 or 303 || (door.Method == "POST" && (int)answer.StatusCode is 400 or 422) ? "let in"
        : $"{(int)answer.StatusCode}";

    private static bool IsHardened(Door door, HttpResponseMessage answer)
    {
        string Header(string name) => answer.Headers.TryGetValues(name, out var values) ? values.Single() : "";
        return Header("Content-Security-Policy") is var policy
            && policy.Contains("default-src 'none'")
            && policy.Contains("frame-ancestors 'none'")
            && !policy.Contains("unsafe")
            && (Header("X-Content-Type-Options"), Header("Referrer-Policy"), Header("Access-Control-Allow-Origin")) == ("nosniff", "same-origin", "")
            && (door.Function == "Asset" || answer.Headers.CacheControl?.NoStore == true);
    }

    private static async Task<HttpResponseMessage> SendAsync(
        Session session,
        Door door,
        string company,
        string csrf,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new(door.Method), UrlOf(door, company))
        {
            Content =
                door.Method != "POST" ? null
                : IsApi(door) ? new StringContent(door.Json)
                : new FormUrlEncodedContent([new("_csrf", csrf), .. door.Form.Select(f => KeyValuePair.Create(f.Name, f.Value))]),
        };
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await session.Http.SendAsync(request);
    }

    private Task<string> IssueAsync(CredentialKind kind, string email) =>
        shared.Site.Get<Credentials>().IssueAsync(kind, email, "", shared.Site.Clock.GetUtcNow());

    private async Task<(SmallCompany Company, List<Door> Doors)> SetUpAsync()
    {
        var (company, other) = (await shared.NewCompanyAsync(), await shared.NewCompanyAsync());
        async Task<string> FileAsync(string email) =>
            Json.Read<ApiDocument>(
                await (await (await shared.ApiAsync(email)).PostAsync($"{company.Id}/documents?name=a.txt", email)).Content.ReadAsStringAsync()
            ).Hash;
        await other.SendAsync(new SetMember(Stranger, "别家", [Role.Operator, Role.Finance, Role.Hr, Role.Approver, Role.Auditor]));
        await company.SendAsync(new SetMember(Operator, "董秘办", [Role.Operator]));
        await company.SendAsync(new RemoveMember(DemoStaff.Secretary));
        await shared.Site.Driver.SettleAsync(company.Id);
        var letter = (await shared.Site.Get<Outbox>().ListAsync(company.Id, 1))[0].Id;
        var grant = (await company.StateAsync()).Approvals.Values.First(a => a.Figures is GrantFigures { Instrument: Instrument.Type1 }).Id;
        return (company, [.. RouteTable.Doors(grant, letter, await FileAsync(Operator), await FileAsync(DemoStaff.Hr))]);
    }
}
