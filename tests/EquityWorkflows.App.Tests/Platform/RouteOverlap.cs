using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

/// <summary>Looks for a path that two route templates both match, trying the templates' own words in each segment.</summary>
internal static partial class RouteOverlap
{
    private static readonly ParameterPolicyFactory Policies = new ServiceCollection()
        .AddLogging()
        .AddRouting()
        .BuildServiceProvider()
        .GetRequiredService<ParameterPolicyFactory>();

    /// <summary>Null if none is found.</summary>
    public static string? Between(string first, string second)
    {
        RoutePattern[] patterns = [RoutePatternFactory.Parse(first), RoutePatternFactory.Parse(second)];
        string[] samples = ["x", "1", "2024-01-01", Guid.Empty.ToString(), .. Word().Matches($"{first}/{second}").Select(word => word.Value)];
        var path = "";
        for (var depth = 0; !patterns.All(pattern => Matches(pattern, path)); depth++)
        {
            var segments = patterns.Select(pattern => SegmentAt(pattern, depth)).ToList();
            if (segments.Contains(null) || patterns.All(pattern => depth >= pattern.PathSegments.Count))
            {
                return null;
            }

            var shared = segments
                .SelectMany(segment => samples.Select(sample => string.Concat(segment.Parts.Select(part => Fill(part, sample)))))
                .FirstOrDefault(text => segments.All(segment => Matches(RoutePatternFactory.Pattern(segment), "/" + text)));
            if (shared is null)
            {
                return null;
            }

            path += "/" + shared;
        }

        return path.Length == 0 ? "/" : path;
    }

    private static RoutePatternPathSegment? SegmentAt(RoutePattern pattern, int depth) =>
        pattern.PathSegments.ElementAtOrDefault(depth) ?? (pattern.Parameters.Any(parameter => parameter.IsCatchAll) ? pattern.PathSegments[^1] : null);

    private static string Fill(RoutePatternPart part, string sample) =>
        (part as RoutePatternLiteralPart)?.Content ?? (part as RoutePatternSeparatorPart)?.Content ?? sample;

    private static bool Matches(RoutePattern pattern, string path)
    {
        var values = new RouteValueDictionary();
        return new TemplateMatcher(new RouteTemplate(pattern), new(pattern.Defaults)).TryMatch(path, values)
            && pattern
                .Parameters.Where(parameter => values[parameter.Name] is not null)
                .All(parameter =>
                    parameter.ParameterPolicies.All(policy =>
                        ((IRouteConstraint)Policies.Create(parameter, policy)).Match(null, null, parameter.Name, values, RouteDirection.IncomingRequest)
                    )
                );
    }

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();
}
