using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace EquityWorkflows.Files;

/// <summary>Writes a plan file that <see cref="PlanYaml"/> reads back as it was. What is short stays on one line, as people write it.</summary>
internal static partial class PlanYamlWriter
{
    private const int LongestLine = 100;

    public static string Write(PlanNode plan)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithBestWidth(int.MaxValue).WithIndentedSequences().WithNewLine("\n"));
        ParsingEvent[] events = [new StreamStart(), new DocumentStart(), .. Events(plan, isShort: false), new DocumentEnd(isImplicit: true), new StreamEnd()];
        Array.ForEach(events, emitter.Emit);
        return text.ToString();
    }

    private static IEnumerable<ParsingEvent> Events(PlanNode node, bool isShort) =>
        node switch
        {
            { Pairs: { } pairs } =>
            [
                new MappingStart(default, default, true, isShort ? MappingStyle.Flow : MappingStyle.Block),
                .. pairs.SelectMany(pair => Events(pair.Value, IsShort(pair.Value)).Prepend(Word(pair.Key))),
                new MappingEnd(),
            ],
            { Items: { } items } =>
            [
                new SequenceStart(default, default, true, isShort ? SequenceStyle.Flow : SequenceStyle.Block),
                .. items.SelectMany(item => Events(item, IsShort(item))),
                new SequenceEnd(),
            ],
            _ => [Word(node.Scalar ?? "")],
        };

    private static bool IsShort(PlanNode node) =>
        (node.Pairs?.Select(pair => (pair.Key, pair.Value)) ?? node.Items?.Select(item => ("", item)) ?? []).ToList() is var parts
        && parts.TrueForAll(part => part.Item2.Scalar is not null)
        && parts.Sum(part => part.Item1.Length + part.Item2.Scalar!.Length + 4) <= LongestLine;

    // The reader takes full-width colons and commas for structure, unless they are quoted.
    private static Scalar Word(string text) => new(default, default, text, IsPlain().IsMatch(text) ? ScalarStyle.Plain : ScalarStyle.DoubleQuoted, true, true);

    [GeneratedRegex(@"^(?!null\z)[\p{L}\p{N}][\p{L}\p{N}.%/+×（）、 -]*(?<! )\z")]
    private static partial Regex IsPlain();
}
