using System.Text.Json.Nodes;

namespace EquityWorkflows.Functions;

/// <summary>The API's OpenAPI 3.1 document, made from the catalogue of commands and the types that the routes return.</summary>
internal sealed class OpenApi(Settings settings)
{
    private static readonly (string Method, string Path, string Summary, Type? Returns, string[] Query)[] Routes =
    [
        ("get", Api.Root + "/me", "The caller, and their companies", typeof(ApiMe), []),
        ("get", Api.CompanyRoot, "A company and its plans", typeof(ApiCompany), []),
        ("get", Api.CompanyRoot + "/agenda", "What is due", typeof(IReadOnlyList<ApiObligation>), []),
        ("get", Api.CompanyRoot + "/plans/{plan}", "A plan's dates and position", typeof(ApiPlan), ["asOf"]),
        ("get", Api.CompanyRoot + "/plans/{plan}/holdings", "Each person's position", typeof(ApiHoldings), ["asOf", "person", "skip", "take"]),
        ("get", Api.CompanyRoot + "/approvals/{approval}", "An approval and its figures", typeof(ApiApproval), []),
        ("get", Api.CompanyRoot + "/entries", "The ledger", typeof(IReadOnlyList<ApiLedgerEntry>), ["after", "take"]),
        ("post", Api.CompanyRoot + "/documents", "Keep the file that is the request's body", typeof(ApiDocument), ["name", "plan"]),
        ("get", Api.CompanyRoot + "/documents/{hash}", "Download a file", null, []),
    ];

    private static readonly Lazy<string> Text = new(() => Write().ToJsonString(Json.Options));

    [Function(nameof(ApiDescription))]
    public IResult ApiDescription([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.Root + "/openapi.json")] HttpRequest request)
    {
        request.HttpContext.Response.Harden(settings);
        return Results.Text(Text.Value, "application/json");
    }

    internal static JsonObject Write()
    {
        var schemas = new OpenApiSchemas();
        var paths = new JsonObject();
        foreach (var (method, path, summary, returns, query) in Routes)
        {
            var operation = Operation(schemas, path, summary, returns, query);
            paths["/" + path] = new JsonObject { [method] = method == "post" ? WithBody(operation, "application/octet-stream", []) : operation };
        }

        foreach (var (name, type) in Catalog.Commands)
        {
            var path = $"{Api.CompanyRoot}/commands/{name}";
            var operation = Operation(schemas, path, Names.Of(type).En, typeof(ApiReceipt), ["dryRun"]);
            operation["operationId"] = name;
            operation["parameters"]!.AsArray().Add(Parameter("Idempotency-Key", "header"));
            paths["/" + path] = new JsonObject { ["post"] = WithBody(operation, "application/json", schemas.Of(type)) };
        }

        return new()
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = "Equity Workflows", ["version"] = "1" },
            ["security"] = new JsonArray(new JsonObject { ["token"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject
                {
                    ["token"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
                ["schemas"] = schemas.All,
            },
        };
    }

    private static JsonObject Operation(OpenApiSchemas schemas, string path, string summary, Type? returns, string[] query) =>
        new()
        {
            ["summary"] = summary,
            ["parameters"] = new JsonArray([
                .. path.Split('/').Where(s => s.StartsWith('{')).Select(s => Parameter(s.Trim('{', '}'), "path")),
                .. query.Select(q => Parameter(q, "query")),
            ]),
            ["responses"] = new JsonObject
            {
                ["200"] = Content("Done", returns is null ? "application/octet-stream" : "application/json", returns is null ? [] : schemas.Of(returns)),
                ["default"] = Content("Refused, with every cause", "application/problem+json", schemas.Of(typeof(ApiProblem))),
            },
        };

    private static JsonObject WithBody(JsonObject operation, string media, JsonObject schema)
    {
        var body = Content("The input", media, schema);
        body["required"] = true;
        operation["requestBody"] = body;
        return operation;
    }

    private static JsonObject Content(string description, string media, JsonObject schema) =>
        new()
        {
            ["description"] = description,
            ["content"] = new JsonObject { [media] = new JsonObject { ["schema"] = schema } },
        };

    private static JsonObject Parameter(string name, string where) =>
        new()
        {
            ["name"] = name,
            ["in"] = where,
            ["required"] = where == "path" || name == "name",
            ["schema"] = name switch
            {
                "asOf" => new JsonObject { ["type"] = "string", ["format"] = "date" },
                _ => new JsonObject
                {
                    ["type"] = name switch
                    {
                        "skip" or "take" or "after" => "integer",
                        "dryRun" => "boolean",
                        _ => "string",
                    },
                },
            },
        };
}
