using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace EquityWorkflows.Files.Tests;

public class PlanSchemaTests
{
    private static readonly string Source = File.ReadAllText(Repository.File("docs", "plan.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Source);
    private static readonly JsonObject Definitions = JsonNode.Parse(Source)["definitions"].AsObject();

    [Fact]
    public void TheSchemaHasExactlyTheReadersKeys() =>
        Assert.All(PlanKeys.Of.Where(section => section.Key != "cited"), section =>
            Assert.Equal(section.Value.Append("clause").Order(), Definitions[section.Key]["properties"].AsObject().Select(p => p.Key).Order())
        );

    [Fact]
    public void TheSchemaAndTheReferenceHaveEveryChoice() => Assert.All(Definitions.Where(d => d.Key.EndsWith("-name", StringComparison.Ordinal)), definition =>
        {
            var type = typeof(PlanTerms)
                .Assembly.GetTypes()
                .Single(t => t.IsEnum && $"{JsonNamingPolicy.KebabCaseLower.ConvertName(t.Name)}-name" == definition.Key);
            var codes = Enum.GetNames(type).Select(JsonNamingPolicy.KebabCaseLower.ConvertName).ToList();
            Assert.Equal(codes, definition.Value["enum"].AsArray().Select(v => (string)v).Where(v => v.All(char.IsAscii)));
            Assert.All(codes, code => Assert.Contains($"`{code}`", Plans.Reference, StringComparison.Ordinal));
        });

    [Fact]
    public void TheReferenceNamesEveryKey() =>
        Assert.All(PlanKeys.Of.Values.SelectMany(keys => keys), key => Assert.Matches($@"`{key}`|[\s{{`]{key}:", Plans.Reference));

    [Fact]
    public void TheExamplesAndTheReferenceFitTheSchema()
    {
        Assert.True(Plans.Documented().Count > 8);
        Assert.All(Plans.Names.Select(Plans.Example).Concat(Plans.Documented()), yaml => Assert.True(Fits(yaml)));
    }

    [Theory]
    [InlineData("shares:", "shars:")]
    [InlineData("board: main", "board: mian")]
    [InlineData("share: 50%", "share: 50")]
    [InlineData("version: 1", "version: 2")]
    public void TheSchemaMarksSlips(string old, string replacement) => Assert.False(Fits(Plans.Changed(old, replacement)));

    private static bool Fits(string yaml) => Schema.Evaluate(JsonSerializer.SerializeToElement(Plain(PlanYaml.Parse(yaml, new())))).IsValid;

    private static object Plain(PlanNode node) =>
        node switch
        {
            { Pairs: { } pairs } => pairs.ToDictionary(p => p.Key, p => Plain(p.Value)),
            { Items: { } items } => items.Select(Plain).ToList(),
            { Scalar: "true" or "false" } => node.Scalar == "true",
            _ => double.TryParse(node.Scalar, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : node.Scalar,
        };
}
