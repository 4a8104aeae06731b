using System.Text;
using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

internal static class ApiCalls
{
    public static async Task<HttpResponseMessage> PostAsync(this ApiClient api, string path, string json, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "companies/" + path)
        {
            Content = new StringContent(json, Encoding.UTF8, "application/json"),
        };
        Assert.All(headers, header => Assert.True(request.Headers.TryAddWithoutValidation(header.Name, header.Value)));
        return await api.Http.SendAsync(request);
    }

    /// <summary>The answer must be Problem Details that agree with its status.</summary>
    public static async Task<ApiProblem> ProblemAsync(this Task<HttpResponseMessage> call)
    {
        using var response = await call;
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(
            response.Content.Headers.ContentType?.MediaType == "application/problem+json",
            $"{response.RequestMessage.RequestUri}: {response.StatusCode} {body}"
        );
        var problem = Json.Read<ApiProblem>(body);
        Assert.Equal(((int)response.StatusCode, problem.Errors[0].Code), (problem.Status, problem.Code));
        return problem;
    }

    /// <summary>A value of the field's shape, with each leaf from <paramref name="leaf"/>.</summary>
    public static JsonNode Sample(Field field, Func<Field, JsonNode> leaf, Func<Field, bool> include) =>
        field.Kind switch
        {
            FieldKind.List => new JsonArray(Sample(field.Item(), leaf, include)),
            FieldKind.Map => new JsonObject { ["key"] = Sample(field.Item(), leaf, include) },
            FieldKind.Group => new JsonObject(
                Field.Of(field.Type).Where(f => f.Required || include(f)).Select(f => KeyValuePair.Create(f.Name, Sample(f, leaf, include)))
            ),
            FieldKind.Command => new JsonObject { ["command"] = "close-period", ["through"] = "2021-12-31" },
            _ => leaf(field),
        };

    /// <summary>A body with every field of the command, which fits its shape if not its rules.</summary>
    public static JsonNode Sample(Type command) => Sample(new("", command, true), Plain, _ => true);

    public static JsonNode Plain(Field field) =>
        field.Kind switch
        {
            FieldKind.Date => SharedSite.Day,
            FieldKind.Whole => field.Name == "year" ? 2021 : 1,
            FieldKind.Number => 0.5m,
            FieldKind.Flag => true,
            FieldKind.Choice => field.Choices()[0].Code,
            _ => field.Name switch
            {
                "plan" => SmallCompany.Plan,
                "grant" or "part" => "options",
                "person" or "people" => "ann",
                "email" or "approvers" => DemoStaff.Chair,
                _ => "1",
            },
        };
}
