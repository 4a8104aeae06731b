using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The schemes that are not covered. Each has its own rules, so a plan file for one would give wrong dates and figures.</summary>
internal static partial class OtherSchemes
{
    /// <summary>Null unless the words name one.</summary>
    public static Text? NamedIn(string words) =>
        Scheme().Match(words) switch
        {
            { Success: false } => null,
            var found when found.Groups["ownership"].Success => NotCovered(new("员工持股计划", "Employee share ownership plans (员工持股计划)")),
            _ => NotCovered(new("股票增值权", "Stock appreciation rights (股票增值权)")),
        };

    private static Text NotCovered(Text scheme) =>
        new(
            $"本产品暂不支持{scheme.Zh}，只支持第一类、第二类限制性股票和股票期权。",
            $"{scheme.En} are not covered. Type 1 and type 2 restricted stock and options are."
        );

    [GeneratedRegex(@"(?<ownership>持股计划|员工持股|\besop\b|(?:share|stock)[- ]ownership)|增值权|\bsars?\b|appreciation", RegexOptions.IgnoreCase)]
    private static partial Regex Scheme();
}
