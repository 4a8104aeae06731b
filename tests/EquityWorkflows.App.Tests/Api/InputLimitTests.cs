using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class InputLimitTests(SharedSite shared)
{
    public static TheoryData<string, string> Hostile =>
        new()
        {
            { "aliases", "yaml-alias" },
            { "merge", "yaml-alias" },
            { "tag", "yaml-alias" },
            { "deep", "plan-too-large" },
            { "wide", "plan-too-large" },
            { "long", "plan-too-large" },
        };

    [Theory]
    [MemberData(nameof(Hostile))]
    public async Task Yaml_is_bounded(string kind, string code)
    {
        var yaml =
            "version: 1\n"
            + kind switch
            {
                "aliases" => "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")),
                "merge" => "gates: &g {<<: *g}",
                "tag" => "name: !System.Diagnostics.Process {}",
                "deep" => "name: " + new string('[', 100_000),
                "wide" => $"name: [{string.Join(',', Enumerable.Repeat('1', 50_000))}]",
                _ => "# " + new string('x', FileLimits.PlanFileCharacters),
            };

        var problem = await PostAsync("create-plan", Json.Write(new CreatePlan("hostile", yaml)));

        Assert.Equal(422, problem.Status);
        Assert.Contains(problem.Errors, error => error.Code == code);
        Assert.Contains(Assert.Throws<RefusedException>(() => HistoryFile.Read(yaml, new(new("history"), _ => null))).Problems, p =>
            p.Code == (kind == "long" ? "file-too-large" : code)
        );
    }

    [Fact]
    public async Task Json_is_bounded_in_depth()
    {
        static string Nested(int depth) =>
            """{"steps":["""
            + string.Concat(Enumerable.Repeat("""{"on":"2022-01-04","do":{"command":"record-history","steps":[""", depth))
            + string.Concat(Enumerable.Repeat("]}}", depth))
            + "]}";

        Assert.Equal("not-history", (await PostAsync("record-history", Nested(15))).Code);
        Assert.Equal("bad-request", (await PostAsync("record-history", Nested(16))).Code);
        Assert.Equal("bad-request", (await PostAsync("record-history", Nested(10_000))).Code);
    }

    [Fact]
    public async Task A_text_is_bounded_in_length() =>
        Assert.Equal("invalid-field", (await PostAsync("set-member", Json.Write(new SetMember("a@example.com", new('名', 2001), [Role.Hr])))).Code);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_body_is_bounded_whether_or_not_it_states_its_length(bool chunked)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"companies/{(await shared.UnchangedAsync()).Id}/documents?name=large")
        {
            Content = new ByteArrayContent(new byte[Requests.MostBytes + 1]),
            Headers = { TransferEncodingChunked = chunked, ExpectContinue = true },
        };

        Assert.Equal("request-too-large", (await shared.Site.Secretary.Http.SendAsync(request).ProblemAsync()).Code);
    }

    private async Task<ApiProblem> PostAsync(string command, string body) =>
        await shared.Site.Secretary.PostAsync($"{(await shared.UnchangedAsync()).Id}/commands/{command}", body).ProblemAsync();
}
