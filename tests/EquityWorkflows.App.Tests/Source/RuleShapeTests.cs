using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EquityWorkflows.App.Tests;

/// <summary>The shape that CONTRIBUTING.md gives a rule.</summary>
public sealed class RuleShapeTests
{
    private const int Screen = 40;

    /// <summary>These hold words as data, such as units and the titles that make an officer, and no sentence of a rule.</summary>
    private static readonly string[] Vocabularies = ["Text.cs", "ShippedCalendar.cs", "CountUnit.cs", "Metrics.cs", "GateMeasure.cs", "Titles.cs"];

    private static SourceProject Domain => SourceProject.Named("Domain");

    [Fact]
    public void The_domain_keeps_it()
    {
        var faults = Domain.Files.SelectMany(file => FaultsIn(Domain, file)).Distinct().ToList();

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("static int Of(int n) => n < 0 ? -1 : n > 0 ? 1 : 0;", "chains conditionals")]
    [InlineData("static bool Of(LeaverReason reason) => reason > LeaverReason.Secondment;", "compares the order of an enum")]
    [InlineData("static bool Of(LeaverReason reason) => reason is >= LeaverReason.Layoff;", "compares the order of an enum")]
    [InlineData("""static Text Of(int n) => new($"{n} 股", "shares");""", "holds a sentence")]
    [InlineData("static void Of() {LINES}", "is longer than a screen")]
    public void A_fault_is_found(string member, string fault)
    {
        var project = Domain.With("Basics/Stray.cs", $"static class Stray {{ {member.Replace("LINES", new string('\n', Screen))} }}");

        Assert.Equal($"Basics/Stray.cs:1 {fault}", Assert.Single(FaultsIn(project, project.Files.Last())));
    }

    [Theory]
    [InlineData("Company")]
    [InlineData("Plan")]
    public void All_the_state_is_in_one_file(string name)
    {
        var stored = Domain.Compilation.GetTypeByMetadataName($"EquityWorkflows.Domain.{name}").GetMembers().OfType<IFieldSymbol>();

        Assert.Equal([$"Record/{name}.cs"], stored.Select(field => field.Locations[0].SourceTree.FilePath).Distinct());
    }

    private static IEnumerable<string> FaultsIn(SourceProject project, SyntaxTree file)
    {
        var model = project.Compilation.GetSemanticModel(file);
        var mayHoldWords = Regex.IsMatch(file.FilePath, @"(Words|Refusals)\.cs$") || Vocabularies.Contains(Path.GetFileName(file.FilePath));
        foreach (var node in file.GetRoot().DescendantNodes(node => node is not AttributeSyntax))
        {
            var lines = node.GetLocation().GetLineSpan();
            var fault = node switch
            {
                ConditionalExpressionSyntax choice when IsAChoice(choice.WhenTrue) || IsAChoice(choice.WhenFalse) => "chains conditionals",
                BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } test when IsAnEnum(test.Left) || IsAnEnum(test.Right) =>
                    "compares the order of an enum",
                RelationalPatternSyntax test when IsAnEnum(test.Expression) => "compares the order of an enum",
                LiteralExpressionSyntax or InterpolatedStringTextSyntax when !mayHoldWords && Regex.IsMatch(node.ToString(), @"\p{IsCJKUnifiedIdeographs}") =>
                    "holds a sentence",
                BaseMethodDeclarationSyntax or PropertyDeclarationSyntax when lines.EndLinePosition.Line - lines.StartLinePosition.Line >= Screen =>
                    "is longer than a screen",
                _ => null,
            };
            if (fault is not null)
            {
                yield return $"{file.FilePath}:{lines.StartLinePosition.Line + 1} {fault}";
            }
        }

        bool IsAnEnum(ExpressionSyntax value) => model.GetTypeInfo(value).Type?.TypeKind == TypeKind.Enum;
    }

    private static bool IsAChoice(ExpressionSyntax value) =>
        value is ParenthesizedExpressionSyntax inner ? IsAChoice(inner.Expression) : value.IsKind(SyntaxKind.ConditionalExpression);
}
