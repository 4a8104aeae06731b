using System.Net;
using System.Text;
using Azure.Data.Tables;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class NewerDataTests(SharedSite shared)
{
    [Theory]
    [InlineData(2, """{"type":"member-removed","email":"hr@example.com"}""")]
    [InlineData(1, """{"type":"member-cloned","email":"hr@example.com"}""")]
    [InlineData(1, """{"type":"member-removed","email":"hr@example.com","until":"2030-01-01"}""")]
    [InlineData(1, """{"type":"member-set","member":{"email":"a@example.com","name":"A","roles":["trustee"]}}""")]
    public async Task A_later_format_event_field_or_choice_stops_its_company_with_the_advice_to_upgrade(int format, string happened)
    {
        var (company, raw, other) = (await shared.NewCompanyAsync(), new RawStorage(shared.Site.Options), await shared.UnchangedAsync());
        await shared.Site.Driver.SettleAsync(company.Id);
        var next = await company.VersionAsync() + 1;
        var json =
            $$"""{"format":{{format}},"entries":[{"number":{{next}},"commandId":"c","actor":"system","recordedAt":"2022-06-27T01:00:00Z","on":"2022-06-27","event":{{happened}}}]}""";
        var hash = ContentStore.HashOf(Encoding.UTF8.GetBytes($"{raw.Commits(company.Id)[^1]["Hash"]}\n{ContentStore.HashOf(Encoding.UTF8.GetBytes(json))}"));
        var row = new TableEntity(company.Id, $"E{next:D10}")
        {
            ["Format"] = format,
            ["Hash"] = hash,
            ["Json"] = json,
        };
        await raw.Ledger.AddEntityAsync(row);
        try
        {
            var problem = await shared.Site.Secretary.PostAsync($"{company.Id}/commands/remove-member", """{"email":"finance@example.com"}""").ProblemAsync();

            Assert.Equal(
                (500, "record-too-new", $"Entry {next} of {company.Id} was written by a later release. Upgrade to read it."),
                (problem.Status, problem.Code, problem.Detail)
            );
            Assert.Equal(row.RowKey, raw.Commits(company.Id)[^1].RowKey);
            Assert.Contains("请升级", await (await shared.SessionAsync(DemoStaff.Secretary)).PageAsync("/"));
            Assert.Equal(HttpStatusCode.OK, (await shared.Site.Secretary.Http.GetAsync($"companies/{other.Id}")).StatusCode);
        }
        finally
        {
            await raw.Ledger.DeleteEntityAsync(row.PartitionKey, row.RowKey);
        }
    }
}
