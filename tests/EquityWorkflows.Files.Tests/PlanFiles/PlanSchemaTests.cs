using System.Globalization;
using System.Text.Json;
using Json.Schema;

namespace EquityWorkflows.Files.Tests;

public class PlanSchemaTests
{
    private static readonly string Path = Repository.File("docs", "plan.schema.json");
    private static readonly JsonSchema Schema = JsonSchema.FromText(PlanSchema.Write());

    /// <summary>With EQUITY_SNAPSHOTS=update, this writes it.</summary>
    [Fact]
    public void TheSchemaIsMadeFromTheDescription()
    {
        if (Environment.GetEnvironmentVariable("EQUITY_SNAPSHOTS") == "update")
        {
            File.WriteAllText(Path, PlanSchema.Write());
        }

        Assert.Equal(PlanSchema.Write(), File.ReadAllText(Path).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void TheReferenceNamesEveryKeyAndChoice()
    {
        var terms = PlanDescription.Sections.Values.SelectMany(section => section.Terms).Where(term => !term.IsPick).ToList();
        var choices = terms.Select(term => term.Shape as OneValue ?? (term.Shape as Several)?.Item).SelectMany(value => value?.Choices ?? []);

        Assert.All(terms, term => Assert.Matches($@"`{term.Key}`|[\s{{`]{term.Key}:", Plans.Reference));
        Assert.All(choices.Where(choice => char.IsLetter(choice.Code[0])), choice =>
            Assert.Contains($"`{choice.Code}`", Plans.Reference, StringComparison.Ordinal)
        );
    }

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
