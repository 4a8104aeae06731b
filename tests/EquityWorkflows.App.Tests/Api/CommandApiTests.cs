using System.Net;
using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class CommandApiTests(SharedSite shared)
{
    private readonly ApiClient api = shared.Site.Secretary;

    [Theory]
    [InlineData("no-such-command", "{}", 404, "not-found", null)]
    [InlineData("close-period", "", 400, "bad-request", "$")]
    [InlineData("close-period", "null", 400, "bad-request", "$")]
    [InlineData("close-period", "{}", 400, "bad-request", "$")]
    [InlineData("close-period", """{"through":"31/12/2021"}""", 400, "bad-request", "$.through")]
    [InlineData("close-period", """{"through":"2021-12-31","thru":1}""", 400, "bad-request", "$.thru")]
    [InlineData("close-period", """{"through":"2021-12-31","through":"2021-06-30"}""", 400, "bad-request", "$.through")]
    [InlineData("close-period", """{"through":"0021-12-31"}""", 422, "invalid-field", "through")]
    [InlineData("remove-member", """{"email":"\ud800"}""", 400, "bad-request", "$.email")]
    [InlineData("set-member", """{"email":"a@example.com","name":"A","roles":[0]}""", 400, "bad-request", "$.roles[0]")]
    [InlineData("set-member", """{"email":"a@example.com","name":"A","roles":["finance, hr"]}""", 400, "bad-request", "$.roles[0]")]
    [InlineData("record-history", """{"steps":[{"on":"2022-01-04","do":{}}]}""", 400, "bad-request", "$.steps[0].do")]
    [InlineData("record-history", """{"steps":[null]}""", 422, "invalid-field", "steps.0")]
    [InlineData("propose-repurchase", """{"plan":"nothing","on":"2022-06-27"}""", 404, "not-found", null)]
    [InlineData("create-company", """{"name":"A","operatorName":"B"}""", 409, "company-exists", null)]
    [InlineData("close-period?dryRun=yes", """{"through":"2021-12-31"}""", 400, "bad-request", "dryRun")]
    public async Task A_refusal_is_problem_details_with_its_code_and_place(string command, string body, int status, string code, string? place)
    {
        var problem = await api.PostAsync($"{(await shared.UnchangedAsync()).Id}/commands/{command}", body).ProblemAsync();

        Assert.Equal((status, code, place), (problem.Status, problem.Code, problem.Errors[0].Place));
        Assert.DoesNotContain("EquityWorkflows.", problem.Detail);
    }

    [Theory]
    [InlineData("plans/nothing", 404)]
    [InlineData("plans/plan-2021?asOf=9999-12-31", 400)]
    [InlineData("plans/plan-2021/holdings?take=1001", 400)]
    [InlineData("plans/plan-2021/holdings?skip=-1", 400)]
    [InlineData("approvals/a0", 404)]
    [InlineData("entries?after=99999999999", 400)]
    [InlineData("documents/..%2F_keys%2Fdata-protection.xml", 404)]
    public async Task A_bad_query_is_refused(string path, int status) =>
        Assert.Equal(status, (await api.Http.GetAsync($"companies/{(await shared.UnchangedAsync()).Id}/{path}").ProblemAsync()).Status);

    [Theory]
    [InlineData("Acme")]
    [InlineData("_sign-in")]
    [InlineData("a'%20or%20'1")]
    [InlineData("a%23%3F%5C")]
    public async Task A_company_id_must_be_a_slug(string id)
    {
        Assert.Equal("invalid-id", (await api.PostAsync($"{id}/commands/create-company", """{"name":"A","operatorName":"B"}""").ProblemAsync()).Code);
        Assert.Equal("company-not-found", (await api.Http.GetAsync($"companies/{id}").ProblemAsync()).Code);
    }

    [Fact]
    public async Task Every_cause_is_listed_in_the_language_asked_for()
    {
        var (path, body) = ($"{(await shared.UnchangedAsync()).Id}/commands/set-member", """{"email":" ","name":"\u0007","roles":["hr"]}""");

        Assert.Equal(
            ["This cannot be blank.", "This holds a control character."],
            (await api.PostAsync(path, body).ProblemAsync()).Errors.Select(e => e.Message)
        );
        Assert.Equal(
            ["不能为空白。", "含有控制字符。"],
            (await api.PostAsync(path, body, ("Accept-Language", "en;q=0.5, zh-CN")).ProblemAsync()).Errors.Select(e => e.Message)
        );
        Assert.Equal(2, (await api.PostAsync(path, body, ("Accept-Language", ";;q=x")).ProblemAsync()).Errors.Count);
    }

    [Fact]
    public async Task An_idempotency_key_applies_a_command_once_and_belongs_to_its_caller()
    {
        var company = await shared.NewCompanyAsync();
        var exercise = new RequestExercise(SmallCompany.Plan, "options", "1", "ann", 100);

        var receipts = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => api.SendAsync(company.Id, exercise, "k1")));

        Assert.Single(receipts, receipt => !receipt.Repeated);
        Assert.Single(receipts.SelectMany(receipt => receipt.Entries).Distinct());
        Assert.Equal(
            "idempotency-key-reused",
            (await Assert.ThrowsAsync<RefusedException>(() => api.SendAsync(company.Id, exercise with { Shares = 200 }, "k1"))).Problems[0].Code
        );
        Assert.False(
            (await (await shared.ApiAsync(DemoStaff.Finance)).SendAsync(company.Id, new RecordShareCapital(new(2022, 6, 1), 420_000_000), "k1")).Repeated
        );
        Assert.Equal(
            400,
            (
                await api.PostAsync($"{company.Id}/commands/remove-member", """{"email":"hr@example.com"}""", ("Idempotency-Key", new('k', 201))).ProblemAsync()
            ).Status
        );

        // A refusal does not use the key up.
        await Assert.ThrowsAsync<RefusedException>(() => api.SendAsync(company.Id, new RemoveMember("nobody"), "k2"));
        Assert.Single((await api.SendAsync(company.Id, new RemoveMember(DemoStaff.Hr), "k2")).Entries);
    }

    [Fact]
    public async Task A_dry_run_shows_the_entries_and_stores_nothing()
    {
        var company = await shared.UnchangedAsync();
        var before = await company.VersionAsync();

        var answer = await api.PostAsync($"{company.Id}/commands/propose-tranche?dryRun=true", Json.Write(SmallCompany.Tranche));

        Assert.Equal("approval-requested", Json.Read<ApiReceipt>(await answer.Content.ReadAsStringAsync()).Entries.Single().Type);
        Assert.Equal(before, await company.VersionAsync());
    }

    [Fact]
    public async Task Every_command_has_a_route_that_answers_odd_values_with_a_result_or_a_refusal()
    {
        var (company, random) = (await shared.UnchangedAsync(), new Random(7));
        JsonNode Odd(Field field) =>
            random.Next(4) > 0
                ? ApiCalls.Plain(field)
                : field.Kind switch
                {
                    FieldKind.Date => random.GetItems(["0001-01-01", "9999-12-31", ChinaTime.Earliest.Iso(), ChinaTime.Latest.Iso(), "2021-05-31"], 1)[0],
                    FieldKind.Whole => random.GetItems([0, -1, int.MaxValue, int.MinValue, 10_000], 1)[0],
                    FieldKind.Number => random.GetItems([0, -1, 1e-28m, 1e15m, decimal.MaxValue], 1)[0],
                    FieldKind.Choice => field.Choices()[random.Next(field.Choices().Count)].Code,
                    FieldKind.Flag => false,
                    _ => random.GetItems(["stock", "first", "reserve", SmallCompany.NewPlan, "cy", "2", "A", "../'\"", null], 1)[0],
                };
        var calls = Catalog
            .Commands.Where(c => !CompanyGateway.IsTheAdministrators(c.Value))
            .SelectMany(c =>
                Enumerable
                    .Range(0, 12)
                    .Select(round =>
                        (
                            Name: c.Key,
                            Fits: round == 0,
                            Body: (
                                round == 0 ? ApiCalls.Sample(c.Value) : ApiCalls.Sample(new("", c.Value, true), Odd, _ => random.Next(3) == 0)
                            ).ToJsonString()
                        )
                    )
            )
            .ToList();

        await Parallel.ForEachAsync(calls, async (call, _) =>
        {
            using var answer = await api.PostAsync($"{company.Id}/commands/{call.Name}?dryRun=true", call.Body);
            var text = await answer.Content.ReadAsStringAsync(CancellationToken.None);
            Assert.True(
                answer.StatusCode < HttpStatusCode.InternalServerError
                    && !text.Contains("no command named")
                    && !(call.Fits && answer.StatusCode == HttpStatusCode.BadRequest),
                $"{call}: {answer.StatusCode} {text}"
            );
        });
    }
}
