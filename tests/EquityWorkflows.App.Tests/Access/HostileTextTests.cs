using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using EquityWorkflows.Cli;
using static EquityWorkflows.App.Tests.SmallCompany;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class HostileTextTests(SharedSite shared)
{
    private const string Markup = "\"'><x-evil onload=evil()>",
        Lines = "\r\nX-Evil: 1\nEND:VEVENT\rX-Evil: 2";

    [Fact]
    public async Task Markup_line_breaks_and_formulas_in_every_name_stay_text()
    {
        static string Say(string text) => $"=1+1{Markup}{Lines};{text}";
        var (site, company) = (shared.Site, await shared.NewCompanyAsync(Say));
        var (odd, today) = ("=A1&?/#" + Markup, site.Today);
        await site.Secretary.PostAsync($"{company.Id}/documents?plan={SmallCompany.Plan}&name={Uri.EscapeDataString(Say("决议.html"))}", Markup);
        var asked = await company.SendAsync(SmallCompany.Tranche);
        var rejected = (await company.StateAsync()).Approval(asked.Approval);
        await (await shared.ApiAsync(DemoStaff.Counsel)).SendAsync(company.Id, new CastVote(rejected.Id, rejected.Fingerprint, false, Say("理由")));
        Command[] commands =
        [
            new SetMember(DemoStaff.Hr, Say("孙悦"), [Role.Hr, Role.Finance], Language.En),
            new SetRoster(
                NewPlan,
                "first",
                [
                    new(odd, Say("新人"), 1000)
                    {
                        Unit = Say("单位"),
                        Position = Say("职务"),
                        Email = "new@example.com",
                    },
                ]
            ),
            new ProposeGrant(NewPlan, "first", today) { PayBy = today },
            new TellRatings(SmallCompany.Plan, 2021),
            new FileAppeal(SmallCompany.Plan, 2021, "cy", Say("申诉")),
            new DecideAppeal(SmallCompany.Plan, 2021, "cy", Say("结论")),
            new CorrectShares(SmallCompany.Plan, "stock", "2", "ann", 1, Say("更正")),
            new RecordDepartures([new("bo", LeaverReason.DiedOffDuty, today, Say("继承人"), Note: Say("备注"))]),
            SmallCompany.Tranche,
            new ProposeRepurchase(SmallCompany.Plan, today),
            new RecordResults([new("revenue", 2021, 1, Say("对标企业"))]),
            new RecordReports([new(ReportKind.Flash, today.AddDays(90), Period: Say("报告期"))]),
            new RecordValuation(SmallCompany.Plan, "stock") { Close = 17.88m },
            new SetAccount(Enum.GetValues<BookAccount>()[0], Say("6602"), Say("科目")),
            new RecordEstimate(SmallCompany.Plan, "stock", today, 0.9m, Note: Say("估计")),
            new RecordIncident(IncidentKind.Merger, today, Note: Say("合并")),
            new RecordMaterialEvent(today, Say("事件")),
        ];
        foreach (var command in commands)
        {
            await site.Driver.DoAsync(company.Id, command);
        }

        await site.Driver.SettleAsync(company.Id);
        var sight = await new Sight(shared, company).ExploreAsync(DemoStaff.Secretary, Cy);
        var seen = (await sight.LookAsync(DemoStaff.Secretary))
            .Concat(await sight.LookAsync(Cy))
            .Where(page => page.Value.Status == HttpStatusCode.OK)
            .ToList();

        Assert.Contains(seen, page => page.Key.EndsWith("/person?id=" + System.Text.Encodings.Web.UrlEncoder.Default.Encode(odd), StringComparison.Ordinal));
        Assert.Superset(
            new HashSet<string> { "text/html", "xlsx", "text/calendar", "application/json" },
            seen.Where(page => page.Value.Text.Contains("x-evil")).Select(page => page.Value.Type).ToHashSet()
        );
        Assert.All(seen, page =>
        {
            var (_, type, text, headers) = page.Value;
            Assert.DoesNotMatch("[\r\n]X-Evil", headers);
            Assert.True(
                type switch
                {
                    "text/html" => IsInert(text),
                    "xlsx" => XElement.Parse(text).Descendants().All(e => e.Name.LocalName is not ("f" or "x-evil")),
                    "text/calendar" => text.Split("\r\n")
                        .All(line => !line.Contains('\r') && !line.Contains('\n') && !line.StartsWith("X-Evil", StringComparison.Ordinal))
                        && Ical.Net.Calendar.Load(text).Events.All(e => e.Summary.Contains(Markup)),
                    "application/json" => !text.Contains('<'),
                    _ => headers.Contains("Content-Disposition: attachment"),
                },
                page.Key
            );
        });
        Assert.Contains(company.Mail(), mail => mail.Subject.Contains(Markup) && mail.ToName.Contains(Markup));
        Assert.All(company.Mail(), mail =>
        {
            Assert.True(IsInert(mail.Html));
            Assert.DoesNotMatch("[\r\n]", mail.Subject + mail.ToName);
            Assert.DoesNotMatch("[\r\n]X-Evil", mail.PlainText);
        });
    }

    [Fact]
    public async Task What_an_address_or_a_form_carries_comes_back_as_text()
    {
        var (company, session, hostile) = (await shared.UnchangedAsync(), await shared.SessionAsync(DemoStaff.Secretary), Uri.EscapeDataString(Markup + Lines));
        string[] paths =
        [
            "",
            "/plans/" + hostile,
            "/approvals/" + hostile,
            "/person",
            "/why",
            "/history",
            "/outbox",
            "/plans/plan-2021/people",
            "/reports/register",
            "/do",
            "/do/set-member",
            "/do/waive",
        ];
        var query = string.Join('&', "id plan person name email back next done show page q asOf what".Split(' ').Select(name => $"{name}={hostile}"));

        HttpResponseMessage[] answers =
        [
            .. await Task.WhenAll(paths.Select(path => session.GetAsync($"/c/{company.Id}{path}?{query}"))),
            await session.PostAsync("/sign-in", ("email", Markup + Lines), ("next", "/" + Markup.Replace(" ", ""))),
            await session.PostAsync("/account", ("_do", "token"), ("_key", "hostile"), ("name", Markup)),
            await session.PostAsync($"/c/{company.Id}/do/set-member?back=javascript:evil()", ("_do", "send"), ("email", Markup), ("name", Markup + Lines)),
        ];

        foreach (var answer in answers)
        {
            Assert.True(
                answer.StatusCode < HttpStatusCode.InternalServerError
                    && IsInert(await answer.Content.ReadAsStringAsync())
                    && !answer.Headers.Contains("X-Evil"),
                $"{answer.RequestMessage.RequestUri}"
            );
        }
    }

    [Fact]
    public async Task Every_form_answers_odd_input_with_a_page()
    {
        var (company, session, random) = (await shared.NewCompanyAsync(), await shared.SessionAsync(DemoStaff.Secretary), new Random(7));
        string[] odd =
        [
            Markup + Lines,
            "",
            "0",
            "-1",
            "1e400",
            "99999999999999999999999999999999",
            "9999999999999999亿",
            "100%",
            "0.5",
            "0001-01-01",
            "9999-12-31",
            SharedSite.Day,
            "\0",
            "{a: [",
            "finance, hr",
            "ann",
        ];
        var inputs = 0;
        foreach (var command in Catalog.Commands.Where(c => Functions.CommandTopics.HasForm(c.Value)).Select(c => c.Key))
        {
            var path = $"/c/{company.Id}/do/{command}?plan={SmallCompany.Plan}";
            var fields = Regex
                .Matches(
                    await session.PageAsync(path + "&grant=options&tranche=1&year=2021&person=ann"),
                    "<(?:input|select|textarea)[^>]* name=\"([^_\"][^\"]*)\"(?:[^>]* value=\"([^\"]*)\")?"
                )
                .Select(input => (Name: input.Groups[1].Value, Value: WebUtility.HtmlDecode(input.Groups[2].Value)))
                .ToList();
            inputs += fields.Count;
            for (var round = 0; round < 3; round++)
            {
                var sent = fields.ConvertAll(field => field.Value.Length > 0 && random.Next(3) > 0 ? field : (field.Name, odd[random.Next(odd.Length)]));
                var answer = await session.PostAsync(path, [("_do", "send"), .. sent]);

                Assert.True(
                    answer.StatusCode < HttpStatusCode.InternalServerError && IsInert(await answer.Content.ReadAsStringAsync()),
                    $"{command}: {string.Join(", ", sent)}"
                );
            }
        }

        Assert.InRange(inputs, 150, int.MaxValue);
    }

    private static bool IsInert(string html) => !html.Contains("<x-evil") && !html.Contains("\"'>") && !html.Contains("=\"javascript:");
}
