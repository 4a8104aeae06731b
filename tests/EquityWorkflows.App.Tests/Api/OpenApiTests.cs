extern alias schemas;

using System.Text.Json;
using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.Azure.Functions.Worker;
using schemas::Json.Schema;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class OpenApiTests(SharedSite shared) : IAsyncLifetime
{
    private const string Company = "/" + Functions.Api.CompanyRoot;

    private JsonNode document;

    public async Task InitializeAsync() => document = JsonNode.Parse(await (await shared.SessionAsync(null)).PageAsync("/api/v1/openapi.json"));

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public void It_lists_exactly_the_routes_of_the_functions()
    {
        var served =
            from function in shared.Site.App.Functions
            where function.Trigger is HttpTriggerAttribute && function.Name != nameof(OpenApi.ApiDescription)
            let route = "/" + HttpTriggers.RouteOf(function)
            where route.StartsWith("/api/", StringComparison.Ordinal)
            from method in ((HttpTriggerAttribute)function.Trigger).Methods
            from path in Catalog.Commands.Keys.Select(name => route.Replace("{name}", name)).Distinct()
            select $"{method} {path}";

        Assert.Equal(served.Order(), Operations().Select(o => $"{o.Method} {o.Path}").Order());
    }

    [Fact]
    public async Task Real_answers_fit_its_schemas_with_no_field_left_out()
    {
        var company = await shared.NewCompanyAsync();
        var api = shared.Site.Secretary;
        await shared.Site.Driver.DoAsync(company.Id, SmallCompany.Tranche);
        var repurchase = await shared.Site.Driver.DoAsync(company.Id, new ProposeRepurchase(SmallCompany.Plan, shared.Site.Today));
        var filed = await Check("post", Company + "/documents", "200", api.PostAsync($"{company.Id}/documents?name=a.txt&plan={SmallCompany.Plan}", "minutes"));
        Assert.Equal("minutes", await api.Http.GetStringAsync($"companies/{company.Id}/documents/{filed["hash"]}"));
        await Check(
            "post",
            Company + "/commands/remove-member",
            "200",
            api.PostAsync($"{company.Id}/commands/remove-member", """{"email":"hr@example.com"}""")
        );
        await Check("post", Company + "/commands/remove-member", "default", api.PostAsync($"{company.Id}/commands/remove-member", "{}"));

        var approvals = (await company.StateAsync()).Approvals.Keys;
        foreach (var (_, path) in Operations().Where(o => o.Method == "get" && !o.Path.EndsWith("{hash}", StringComparison.Ordinal)))
        {
            var urls =
                from plan in new[] { SmallCompany.Plan, SmallCompany.NewPlan }
                from approval in approvals
                select path.Replace("{company}", company.Id).Replace("{plan}", plan).Replace("{approval}", approval);
            foreach (var url in urls.Distinct())
            {
                await Check("get", path, "200", api.Http.GetAsync(url));
            }
        }

        Assert.Equal(repurchase.Approval, (await api.GetAsync<ApiPlan>($"{company.Id}/plans/{SmallCompany.Plan}")).Repurchases.Single().Id);
    }

    [Fact]
    public void Commands_as_they_are_written_fit_its_schemas()
    {
        var commands = Example
            .Names()
            .SelectMany(name => Example.Read(name).Story.Steps)
            .Select(step => step.Do)
            .Concat(Catalog.Commands.Values.Select(type => (Command)ApiCalls.Sample(type).Deserialize(type, Json.Options)));
        foreach (var kind in commands.GroupBy(command => command.GetType()))
        {
            var schema = Strict(
                document["paths"][$"{Company}/commands/{Catalog.NameOf(kind.Key)}"]["post"]["requestBody"]["content"]["application/json"]["schema"]
            );
            Assert.All(kind, command => AssertFits(schema, JsonSerializer.SerializeToElement(command, kind.Key, Json.Options), kind.Key.Name));
        }
    }

    private static void AssertFits(JsonSchema schema, JsonElement value, string what)
    {
        var result = schema.Evaluate(value, new() { OutputFormat = OutputFormat.List, RequireFormatValidation = true });
        Assert.True(
            result.IsValid,
            $"{what}: {string.Join("; ", (result.Details ?? []).Where(d => d.Errors is not null).Take(8).Select(d => $"{d.InstanceLocation} {d.Errors.First().Value}"))}"
        );
    }

    private IEnumerable<(string Method, string Path)> Operations() =>
        document["paths"].AsObject().SelectMany(path => path.Value.AsObject().Select(operation => (operation.Key, path.Key)));

    private async Task<JsonNode> Check(string method, string path, string outcome, Task<HttpResponseMessage> call)
    {
        using var answer = await call;
        var body = await answer.Content.ReadAsStringAsync();
        Assert.Equal(outcome == "200", answer.IsSuccessStatusCode);
        AssertFits(
            Strict(document["paths"][path][method]["responses"][outcome]["content"][answer.Content.Headers.ContentType.MediaType]["schema"]),
            JsonElement.Parse(body),
            path
        );
        return JsonNode.Parse(body);
    }

    /// <summary>The schema with the records that it refers to written out, each closed to fields that it does not list.</summary>
    private JsonSchema Strict(JsonNode schema)
    {
        JsonNode Expand(JsonNode node)
        {
            if (node is not JsonObject members)
            {
                return node.DeepClone();
            }

            if (members["$ref"] is not { } reference)
            {
                return new JsonObject(members.Select(m => KeyValuePair.Create(m.Key, Expand(m.Value))));
            }

            var record = Expand(document["components"]["schemas"][((string)reference).Split('/')[^1]]);
            record["additionalProperties"] = false;
            return record;
        }

        return JsonSchema.FromText(Expand(schema).ToJsonString(), new() { SchemaRegistry = new() });
    }
}
