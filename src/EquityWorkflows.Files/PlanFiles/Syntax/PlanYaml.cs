using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace EquityWorkflows.Files;

/// <summary>A scalar, a list or a mapping; none of them where the value was left empty.</summary>
internal sealed record PlanNode(int Line, string? Scalar = null, List<PlanNode>? Items = null, List<PlanPair>? Pairs = null);

internal sealed record PlanPair(string Key, int Line, PlanNode Value);

/// <summary>Parses plain YAML: one document of bounded size and depth, with no aliases, tags or repeated keys.</summary>
internal sealed class PlanYaml(Parser parser, PlanReading reading)
{
    private const int MostDepth = 16;
    private const int MostNodes = 10_000;
    private int nodes;
    private int line = 1;

    /// <summary>Null, with the cause reported, where the text is not YAML that can be read to its end.</summary>
    public static PlanNode? Parse(string yaml, PlanReading reading)
    {
        // The scanner blames a tab on the line where its mapping began.
        var tabbed = Array.FindIndex(yaml.Split('\n'), text => text.TrimStart(' ').StartsWith('\t') && text.TrimStart() is [not '#', ..]);
        if (tabbed >= 0)
        {
            reading.Report(
                tabbed + 1,
                "",
                "yaml-syntax",
                new("此行用制表符（Tab）缩进，请全部改用空格。", "This line is indented with a tab. Use spaces throughout.")
            );
            return null;
        }

        return new PlanYaml(new Parser(new StringReader(yaml)), reading).Document();
    }

    private PlanNode? Document()
    {
        try
        {
            parser.Consume<StreamStart>();
            var root = parser.TryConsume<DocumentStart>(out _) ? Node(0) : null;
            if (root is null or { Scalar: null, Items: null, Pairs: null })
            {
                reading.Report(1, "", "plan-empty", new("计划文件是空的，应以 version: 1 开头。", "The plan file is empty. It starts with version: 1."));
                return null;
            }

            parser.Consume<DocumentEnd>();
            if (parser.TryConsume<DocumentStart>(out var second))
            {
                reading.Report(
                    (int)second.Start.Line,
                    "",
                    "yaml-syntax",
                    new("一个文件只能写一个计划，请删除 --- 及其后的内容。", "A file holds one plan. Remove the --- and what follows it.")
                );
            }

            return root;
        }
        catch (InvalidDataException)
        {
            reading.Report(
                line,
                "",
                "plan-too-large",
                new(
                    $"嵌套不得超过 {MostDepth} 层，内容不得超过 {MostNodes} 项。",
                    $"A plan file may nest {MostDepth} levels deep and hold {MostNodes} values at most."
                )
            );
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner reports some malformed brackets and escapes with the framework's exceptions, which carry no position.
            var (at, detail) = e is YamlException yaml ? (Math.Max(line, (int)yaml.Start.Line), $" ({yaml.Message})") : (line, "");
            reading.Report(
                at,
                "",
                "yaml-syntax",
                new(
                    $"此处或其上方不是有效的 YAML。请用空格缩进并对齐，检查括号和引号是否成对，含冒号的文字请加引号。{detail}",
                    $"This is not valid YAML, here or just above. Indent evenly with spaces, close each bracket and quote, and put text with a colon in quotes.{detail}"
                )
            );
        }

        return null;
    }

    private PlanNode Node(int depth)
    {
        var next = parser.Consume<ParsingEvent>();
        var at = line = (int)next.Start.Line;
        if (depth > MostDepth || ++nodes > MostNodes)
        {
            throw new InvalidDataException();
        }

        if (next is AnchorAlias or NodeEvent { Anchor.IsEmpty: false } or NodeEvent { Tag.IsEmpty: false })
        {
            reading.Report(
                at,
                "",
                "yaml-alias",
                new(
                    "不支持 YAML 的锚点、别名和标签（&、*、!）。请直接写出内容；考核条件可在 gates 下命名后共用；以这些符号开头的文字请加引号。",
                    "YAML anchors, aliases and tags (&, *, !) are not read. Write the value out, share a gate by its name under gates, or put such text in quotes."
                )
            );
        }

        return next switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new(at),
            Scalar scalar => new(at, scalar.Value.Replace('\u00A0', ' ').Trim()),
            SequenceStart => new(at, Items: Items(depth)),
            MappingStart => new(at, Pairs: Pairs(depth)),
            AnchorAlias => new(at),
            _ => throw new InvalidOperationException(),
        };
    }

    private List<PlanNode> Items(int depth)
    {
        var items = new List<PlanNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return items;
    }

    private List<PlanPair> Pairs(int depth)
    {
        var pairs = new List<PlanPair>();
        var seen = new Dictionary<string, int>(StringComparer.Ordinal);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var (key, value) = (Node(depth + 1), Node(depth + 1));
            var name = PlanFigures.HalfWidth(key.Scalar ?? "");
            if (name.Length is 0 or > 60 || name.Any(char.IsControl))
            {
                reading.Report(key.Line, "", "bad-key", new("冒号前应是一个简短的名称。", "A short name must stand before the colon."));
            }
            else if (!seen.TryAdd(name, key.Line))
            {
                reading.Report(
                    key.Line,
                    "",
                    "repeated-key",
                    new($"“{name}”已在第 {seen[name]} 行写过，请只保留一处。", $"'{name}' is already given on line {seen[name]}. Keep one.")
                );
            }
            else
            {
                pairs.Add(new(name, key.Line, value));
            }
        }

        return pairs;
    }
}
