using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

/// <summary>The Functions host tries routes one by one, as <see cref="Route"/> does here.</summary>
public sealed class UnknownAddressTests
{
    private static readonly ILookup<bool, string> Templates = FunctionMethod
        .FindIn(typeof(Settings).Assembly.GetTypes())
        .Where(function => function.Trigger is HttpTriggerAttribute { Methods: var methods } && methods.Contains("get"))
        .ToLookup(function => function.Name == nameof(UnknownAddress.NoSuchPage), HttpTriggers.RouteOf);

    [Fact]
    public async Task It_takes_no_address_of_another_route()
    {
        string Filled(string template, string optional) => "/" + Regex.Replace(Regex.Replace(template, @"/?\{[^}]*\?}", optional), @"\{[^}]*}", "x");
        var paths = Templates[false]
            .Where(template => !template.StartsWith('{'))
            .SelectMany(template => new[] { Filled(template, ""), Filled(template, "/x") });

        foreach (var path in paths.SelectMany(path => new[] { path, path + "/", path.ToUpperInvariant() }).Append("/"))
        {
            Assert.False(await FitsAsync(path), path);
        }
    }

    [Theory]
    [InlineData("/nowhere")]
    [InlineData("/c")]
    [InlineData("/c/acme/plan")]
    [InlineData("/c/acme/plans/a/b/c")]
    [InlineData("/sign-in/x")]
    public async Task It_takes_a_mistyped_one(string path) => Assert.True(await FitsAsync(path));

    private static async Task<bool> FitsAsync(string path)
    {
        await using var services = new ServiceCollection().AddLogging().AddRouting().BuildServiceProvider();
        var route = new Route(new RouteHandler(_ => Task.CompletedTask), Templates[true].Single(), services.GetRequiredService<IInlineConstraintResolver>());
        var context = new RouteContext(new DefaultHttpContext { RequestServices = services, Request = { Path = path } });
        await route.RouteAsync(context);
        return context.Handler is not null;
    }
}
