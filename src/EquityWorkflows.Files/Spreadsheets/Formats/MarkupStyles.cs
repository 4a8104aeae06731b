using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads the attributes of a tag in HTML or Excel 2003 XML, and what its own style or its class says of it.</summary>
internal sealed partial class MarkupStyles(string text)
{
    private readonly ILookup<string, string> rules = Rule()
        .Matches(text[..Math.Min(text.Length, 512 * 1024)])
        .ToLookup(m => m.Groups["name"].Value, m => m.Groups["body"].Value);
    private readonly Dictionary<string, CellFormat> formats = [];

    public static string? Attribute(string tag, string name) =>
        tag.Contains(name, StringComparison.OrdinalIgnoreCase)
            ? Attributes()
                .Matches(CellText.Clip(tag, 2000))
                .FirstOrDefault(m => m.Groups[1].Value.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?.Groups["v"]
                .Value
            : null;

    public static int? Count(string tag, string name) =>
        int.TryParse(Attribute(tag, name), NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? Math.Min(count, 1 << 20) : null;

    public bool Hides(string tag) => StylesOf(tag).Any(Hidden().IsMatch);

    public bool Strikes(string tag) => StylesOf(tag).Any(Struck().IsMatch);

    public CellFormat FormatOf(string tag) =>
        Attribute(tag, "StyleID") is { } id
            ? formats.GetValueOrDefault(id)
                ?? (
                    formats[id] = rules[id].Select(body => Attribute(body, "Format")).FirstOrDefault() switch
                    {
                        "Percent" => CellFormat.BuiltIn(10),
                        "Fixed" or "Standard" or "General Number" or "Currency" => CellFormat.General,
                        var code => new(WebUtility.HtmlDecode(code)),
                    }
                )
            : CellFormat.General;

    private IEnumerable<string> StylesOf(string tag) =>
        (Attribute(tag, "class") ?? Attribute(tag, "StyleID") ?? "").Split(' ').SelectMany(name => rules[name].Take(10)).Append(tag);

    [GeneratedRegex(
        @"\.(?<name>[\w-]{1,60})\s{0,20}\{(?<body>[^{}]{0,2000})\}|<(?:ss:)?Style [^<>]{0,100}?ID=""(?<name>[^""<>]{1,60})""[^<>/]{0,200}>(?<body>.{0,2000}?)</(?:ss:)?Style>",
        RegexOptions.Singleline
    )]
    private static partial Regex Rule();

    [GeneratedRegex(
        @"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)|[\s:]hidden(?=[\s/>]|=[""']?(?:1|true|hidden|[""']))(?!=[""']0|=[""']false)(?<!overflow:\s?hidden)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Hidden();

    [GeneratedRegex(@"line-through|StrikeThrough=""1""|^<(?:s|strike|del)[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex Struck();

    [GeneratedRegex("""[\s:](\w+)\s*=\s*(?:"(?<v>[^"]*)"|'(?<v>[^']*)'|(?<v>\w+))""")]
    private static partial Regex Attributes();
}
