using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

/// <summary>What must hold of the product's functions for both hosts to run them alike.</summary>
public sealed class FunctionCatalogueTests
{
    private static readonly IReadOnlyList<FunctionMethod> All = FunctionMethod.FindIn(typeof(Settings).Assembly.GetTypes());

    private static readonly List<(FunctionMethod Function, string Route, string[] Methods)> Routes =
    [
        .. from function in All
        where function.Trigger is HttpTriggerAttribute && function.Name != nameof(UnknownAddress.NoSuchPage) // UnknownAddressTests compares it with the rest.
        select (function, HttpTriggers.RouteOf(function), ((HttpTriggerAttribute)function.Trigger).Methods ?? []),
    ];

    [Fact]
    public async Task The_local_host_serves_exactly_the_functions_in_the_metadata_of_the_build()
    {
        var built = JsonNode
            .Parse(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "functions.metadata")))
            .AsArray()
            .Select(function => (Name: (string)function["name"], Entry: (string)function["entryPoint"], Trigger: TriggerOf(function)))
            .ToList();

        await using var app = await LocalApp.StartAsync(await TestStorage.NewAppOptionsAsync());

        Assert.Equal(
            built.Select(function => $"{function.Name} {function.Entry} {function.Trigger["type"]}Attribute".ToUpperInvariant()).Order(),
            app.Functions.Select(function =>
                    $"{function.Name} {function.Method.DeclaringType}.{function.Method.Name} {function.Trigger.GetType().Name}".ToUpperInvariant()
                )
                .Order()
        );
        Assert.Equal(
            built
                .Where(function => (string)function.Trigger["type"] == "httpTrigger")
                .Select(function => Line((string)function.Trigger["route"] ?? function.Name, function.Trigger["methods"]?.AsArray().GetValues<string>() ?? []))
                .Order(),
            app.Endpoints.Cast<RouteEndpoint>()
                .Where(endpoint => endpoint.Order != int.MaxValue) // The fallback, which answers as the Functions host does.
                .Where(endpoint => !endpoint.RoutePattern.RawText.StartsWith(InboxPages.Path, StringComparison.Ordinal))
                .Select(endpoint => Line(endpoint.RoutePattern.RawText, endpoint.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods))
                .Order()
        );

        static JsonNode TriggerOf(JsonNode function) =>
            function["bindings"].AsArray().Single(binding => ((string)binding["type"]).EndsWith("Trigger", StringComparison.Ordinal));

        static string Line(string route, IEnumerable<string> methods) => $"{string.Join(',', methods).ToUpperInvariant()} {route.Trim('/')}";
    }

    [Fact]
    public void No_two_routes_overlap() =>
        Assert.Empty(
            from first in Routes.Index()
            from second in Routes.Skip(first.Index + 1)
            where
                first.Item.Methods.Length == 0
                || second.Methods.Length == 0
                || first.Item.Methods.Intersect(second.Methods, StringComparer.OrdinalIgnoreCase).Any()
            let path = RouteOverlap.Between(first.Item.Route, second.Route)
            where path is not null
            select $"{first.Item.Function.Name} and {second.Function.Name}: {path}"
        );

    [Theory]
    [InlineData("admin")]
    [InlineData("runtime")]
    [InlineData("inbox")]
    public void No_route_begins_with_a_word_that_a_host_keeps_for_itself(string word) =>
        Assert.DoesNotContain(Routes, each => each.Route.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    [Fact]
    public void Every_route_takes_a_request_and_gives_a_result() => Assert.All(Routes, each =>
        {
            Assert.Equal(typeof(HttpRequest), each.Function.TriggerParameter.ParameterType);
            Assert.Contains(each.Function.Method.ReturnType, new[] { typeof(IResult), typeof(Task<IResult>) });
        });

    [Theory]
    [InlineData("plans/{id}", "plans/new", "/plans/new")]
    [InlineData("Plans", "plans", "/Plans")]
    [InlineData("{a}/people", "plans/{b}", "/plans/people")]
    [InlineData("plans/{id?}", "plans", "/plans")]
    [InlineData("files/{*path}", "files/a/b", "/files/a/b")]
    [InlineData("files/{*path}", "{*all}", "/files")]
    [InlineData("feeds/{id}.ics", "feeds/{name}", "/feeds/x.ics")]
    [InlineData("{n:int}", "{name}", "/1")]
    [InlineData("{kind:regex(^(a|b)$)}", "{kind:regex(^(b|c)$)}", "/b")]
    [InlineData("{root:maxlength(0)?}", "{page?}", "/")]
    [InlineData("{root:maxlength(0)?}", "{page}", null)]
    [InlineData("plans/{id:int}", "plans/new", null)]
    [InlineData("plans/{id}", "plans/{id}/people", null)]
    [InlineData("feeds/{id}.ics", "feeds/{id}.csv", null)]
    [InlineData("files/{*path}", "plans/{*path}", null)]
    public void An_overlap_is_shown_by_a_path(string first, string second, string? path) => Assert.Equal(path, RouteOverlap.Between(first, second));

    [Fact]
    public async Task The_services_and_function_classes_of_the_Functions_entry_point_all_resolve()
    {
        var builder = FunctionsApplication.CreateBuilder([]);
        builder.Configuration.AddInMemoryCollection(
            new Dictionary<string, string?>(SampleSettings.Least)
            {
                [StorageConnection.Setting] = await TestStorage.ConnectionStringAsync(),
                [FunctionsWorker.TelemetrySetting] = "",
                ["Equity:StoragePrefix"] = TestStorage.NewPrefix(),
            }
        );

        builder.ConfigureEquityWorkflows();

        await using var services = builder.Services.BuildServiceProvider(new ServiceProviderOptions { ValidateScopes = true, ValidateOnBuild = true });
        await using var scope = services.CreateAsyncScope();
        var ours = builder
            .Services.Where(service => !service.IsKeyedService)
            .Select(service => service.ServiceType)
            .Where(type => type.Namespace?.StartsWith("EquityWorkflows", StringComparison.Ordinal) == true && !type.ContainsGenericParameters)
            .ToList();
        Assert.Contains(typeof(IMailSender), ours);
        Assert.All(ours, type => Assert.NotNull(scope.ServiceProvider.GetService(type)));
        Assert.All(All.Where(function => !function.Method.IsStatic).Select(function => function.Method.DeclaringType).Distinct(), type =>
            Assert.IsType(type, ActivatorUtilities.CreateInstance(scope.ServiceProvider, type))
        );
    }
}
