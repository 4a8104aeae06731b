using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;
using Microsoft.DurableTask.Client;
using static EquityWorkflows.App.Tests.SmallCompany;

namespace EquityWorkflows.App.Tests;

/// <summary>A secret is kept from someone if all that they can see is the same with it as without it.</summary>
[Collection(nameof(SharedSite))]
public class SecrecyTests(SharedSite shared)
{
    [Fact]
    public async Task Only_operators_can_tell_that_there_is_or_was_an_undisclosed_material_event()
    {
        var (company, sight) = await ExploreAsync();
        string[] outsiders = [DemoStaff.Finance, DemoStaff.Hr, DemoStaff.Counsel, DemoStaff.Auditor, Di];
        string[] operators = [$"/c/{company.Id}/facts", "/calendar.ics"];
        var (before, feed) = (await LookAsync(sight, outsiders), (await sight.LookAsync(DemoStaff.Secretary, operators))[operators[1]].Text);

        var entry = (await company.SendAsync(new RecordMaterialEvent(new(2022, 6, 23), "收购海豚科技"))).Entries[0].Number;
        await shared.Site.Driver.SettleAsync(company.Id);
        var known = await sight.LookAsync(DemoStaff.Secretary, operators);

        Assert.Contains("收购海豚科技", known[operators[0]].Text);
        Assert.Contains("BEGIN:VEVENT", feed);
        Assert.Equal(feed, known[operators[1]].Text);
        AssertSame(before, await LookAsync(sight, outsiders), outsiders);

        await company.SendAsync(new ReverseEntry(entry, "收购已放弃"));
        await shared.Site.Driver.SettleAsync(company.Id);
        AssertSame(before, await LookAsync(sight, [DemoStaff.Auditor]), [DemoStaff.Auditor]);
    }

    [Theory]
    [InlineData("2022-05-31")]
    [InlineData("2022-06-07")]
    [InlineData("2023-07-31")]
    public void Mail_to_others_is_the_same_with_a_material_event_as_without_and_operators_mail_does_not_name_it(string day)
    {
        List<Notice> Mail(bool secret)
        {
            var scenario = Scenario.Of("xingshuaier-2022", day).On(day);
            scenario.Do(new SetMember(DemoStaff.Finance, "财务", [Role.Finance, Role.Hr, Role.Auditor], Escalation: true));
            scenario.Mail.Clear();
            if (secret)
            {
                scenario.Do(new RecordMaterialEvent(scenario.Today, "收购海豚科技"));
            }

            // Ends before the 60 days would, since a plan that lapses in one story and not the other cannot be hidden.
            for (var days = 0; days < 50; days++)
            {
                scenario.On(scenario.Today.AddDays(1));
            }

            return scenario.Mail;
        }

        var (with, without) = (Mail(secret: true), Mail(secret: false));

        Assert.NotEmpty(with);
        Assert.Equal(without.Where(n => n.To != Scenario.Operator).Select(Json.Write), with.Where(n => n.To != Scenario.Operator).Select(Json.Write));
        Assert.DoesNotMatch("海豚|重大事件|[Mm]aterial event", Json.Write(with));
    }

    [Fact]
    public async Task A_rating_is_seen_by_its_holder_once_told_and_by_hr_operators_and_auditors()
    {
        var (company, sight) = await ExploreAsync();
        string[] outsiders = [DemoStaff.Finance, DemoStaff.Counsel, Ann, Bo];
        var before = await LookAsync(sight, outsiders);

        await company.SendAsync(new RecordRatings(SmallCompany.Plan, 2021, [new("bo", PoorGrade)]));
        await shared.Site.Driver.SettleAsync(company.Id);
        AssertSame(before, await LookAsync(sight, outsiders), outsiders);

        await company.SendAsync(new TellRatings(SmallCompany.Plan, 2021));
        var approval = (await shared.Site.Driver.DoAsync(company.Id, SmallCompany.Tranche)).Approval;
        await shared.Site.Driver.SettleAsync(company.Id);
        await sight.ExploreAsync(DemoStaff.Secretary, Cy);

        // The plan's own terms list every grade, and a tranche's conditions say what each gives.
        const string given = PoorGrade + "(?! ?为 ?0%)";
        async Task<IEnumerable<string>> WhereAsync(string email) =>
            (await sight.LookAsync(email))
                .Where(page => Regex.IsMatch(page.Value.Text, given) && !page.Key.Contains("/terms") && !page.Key.EndsWith("/file", StringComparison.Ordinal))
                .Select(page => page.Key);
        Assert.Contains($"/c/{company.Id}/me", await WhereAsync(Cy));
        Assert.Contains($"/c/{company.Id}/person?id=cy", await WhereAsync(DemoStaff.Hr));
        Assert.Empty(await WhereAsync(DemoStaff.Finance));
        Assert.All(company.Mail(), mail => Assert.DoesNotContain(PoorGrade, mail.Html));

        // Each person's ratio is in the approval's figures and its kept workbook.
        string[] lines =
        [
            $"/api/v1/companies/{company.Id}/approvals/{approval}",
            $"/c/{company.Id}/documents/{(await company.StateAsync()).WorkbookOf(approval).Hash}",
        ];
        foreach (var (email, sees) in new[] { (DemoStaff.Finance, false), (DemoStaff.Hr, true), (DemoStaff.Counsel, true) })
        {
            var seen = await sight.LookAsync(email, lines);
            Assert.Equal((sees, sees), (seen[lines[0]].Text.Contains("\"figures\""), seen[lines[1]].Type == "xlsx"));
        }

        // Nor does a participant see anything else of another, or a plan that they are not in.
        Assert.All(await sight.LookAsync(Ann), page => Assert.DoesNotMatch($"{given}|柏林|陈逸|狄青|2,?468,?100|444,?000|{Bo}|2022 年计划", page.Value.Text));
    }

    [Fact]
    public async Task Logs_mail_and_orchestration_histories_hold_no_secret_and_no_personal_figure()
    {
        var (site, company) = (shared.Site, await shared.NewCompanyAsync());
        var seen = site.Inbox.Messages.Count;
        await (await shared.SessionAsync(null)).PostAsync("/sign-in", ("email", Cy));
        await site.Inbox.WaitForAsync(m => m.To == Cy, seen);
        await company.SendAsync(new TellRatings(SmallCompany.Plan, 2021));
        await site.Driver.DoAsync(company.Id, SmallCompany.Tranche);
        await site.Driver.DoAsync(company.Id, new ProposeRepurchase(SmallCompany.Plan, site.Today));
        await Assert.ThrowsAsync<RefusedException>(() => company.SendAsync(new RequestExercise(SmallCompany.Plan, "options", "1", "ann", 313_700)));
        await site.Driver.SettleAsync(company.Id);
        await site.App.SweepAsync();

        var processes = Processes
            .Of(await company.StateAsync(), site.Today)
            .Select(p => Functions.Nudges.InstanceOf(company.Id, p.Id))
            .Append($"{Outbox.SignIns}:post");
        var histories = await Task.WhenAll(
            processes.Select(async id => await site.App.HistoryJsonAsync((await site.App.Durable.WaitForInstanceStartAsync(id)).InstanceId))
        );
        var payloads = histories
            .SelectMany(OrchestrationHistory.Parse)
            .Select(e => Regex.Replace(Newtonsoft.Json.JsonConvert.SerializeObject(e), "[0-9a-f]{32}|[0-9:.T-]{20,}", ""))
            .ToList();

        const string Figures = $"{PoorGrade}|1,?357,?900|543,?160|2,?468,?100|177,?600|313,?700|125,?480";
        Assert.Contains(shared.Log.Lines, line => line.StartsWith("Sweep finished", StringComparison.Ordinal));
        Assert.Contains(payloads, payload => payload.Contains(company.Id));
        Assert.All(payloads.Concat(shared.Log.Lines), line =>
            Assert.DoesNotMatch($@"{Figures}|安然|柏林|陈逸|@example\.com|eqw_|CfDJ8|{Regex.Escape(site.Inbox.Key)}", line)
        );
        Assert.All(company.Mail(), mail => Assert.DoesNotMatch(Figures, mail.Subject + mail.PlainText));
        Assert.DoesNotMatch("eqw_|CfDJ8", Json.Write(await site.Get<Outbox>().ListAsync(company.Id, 100)));
        Assert.All(company.Mail(), mail => Assert.StartsWith("CfDJ8", TokenIn(mail)));
    }

    private static async Task<Dictionary<string, IReadOnlyDictionary<string, Seen>>> LookAsync(Sight sight, string[] people) =>
        (await Task.WhenAll(people.Select(async email => (email, await sight.LookAsync(email))))).ToDictionary();

    private static void AssertSame(
        Dictionary<string, IReadOnlyDictionary<string, Seen>> before,
        Dictionary<string, IReadOnlyDictionary<string, Seen>> after,
        string[] people
    )
    {
        var differences =
            from email in people
            from page in before[email]
            let now = after[email][page.Key].Text
            where now != page.Value.Text
            let at = Math.Max(0, now.AsSpan().CommonPrefixLength(page.Value.Text) - 60)
            select $"{email} {page.Key}: {string.Concat(page.Value.Text.Skip(at).Take(200))} became {string.Concat(now.Skip(at).Take(200))}".ReplaceLineEndings(
                " "
            );
        Assert.True(!differences.Any(), string.Join('\n', differences));
    }

    private async Task<(SmallCompany Company, Sight Sight)> ExploreAsync()
    {
        var company = await shared.NewCompanyAsync();
        await shared.Site.Driver.SettleAsync(company.Id);
        var sight = await new Sight(shared, company).ExploreAsync(DemoStaff.Secretary, Ann);
        Assert.InRange(sight.Urls.Count, 100, 1000);
        return (company, sight);
    }
}
