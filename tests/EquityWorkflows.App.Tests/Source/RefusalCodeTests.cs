using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EquityWorkflows.App.Tests;

public sealed class RefusalCodeTests
{
    private static readonly string[] Projects = ["Domain", "Files", "Storage", "Functions", "Cli"];

    [Fact]
    public void The_docs_list_every_code_once_and_no_other()
    {
        var pages = File.ReadAllText(Repository.File("docs", "refusals.md")) + File.ReadAllText(Repository.File("docs", "limits.md"));
        var rows = Regex.Matches(pages, @"^\| `([a-z0-9-]+)` \| \S", RegexOptions.Multiline);
        var listed = rows.Select(row => row.Groups[1].Value).ToList();
        var used = Projects.SelectMany(name => CodesIn(SourceProject.Named(name))).Distinct().ToList();

        string[] faults =
        [
            .. used.Except(listed).Select(code => $"{code} has no row in docs/refusals.md or limits.md"),
            .. listed.Except(used).Select(code => $"{code} is in the docs and no longer in the code"),
            .. listed.CountBy(code => code).Where(code => code.Value > 1).Select(code => $"{code.Key} has {code.Value} rows"),
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("""static Problem Of() => new("stray", Text.Plain(""));""")]
    [InlineData("""static Exception Of(bool b) => new RefusedException(b ? "blackout" : "stray", "", "");""")]
    [InlineData("""const string Name = "stray"; static Finding Of() => Finding.Breach(Name, Text.Plain(""));""")]
    public void A_new_code_is_found(string member) =>
        Assert.Contains("stray", CodesIn(SourceProject.Named("Domain").With("Basics/Stray.cs", $"static class Stray {{ {member} }}")));

    /// <summary>Every constant that is passed as a <c>code</c>, or as the <c>rule</c> of a finding. One of digits alone is an account's.</summary>
    private static IEnumerable<string> CodesIn(SourceProject project)
    {
        foreach (var file in project.Files)
        {
            var model = project.Compilation.GetSemanticModel(file);
            foreach (var argument in file.GetRoot().DescendantNodes().OfType<ArgumentSyntax>())
            {
                var codes = Outcomes(argument.Expression)
                    .Select(value => model.GetConstantValue(value).Value)
                    .OfType<string>()
                    .Where(code => !code.All(char.IsDigit))
                    .ToList();
                if (codes.Count > 0 && ParameterOf(argument, model)?.ToLowerInvariant() is "code" or "rule")
                {
                    foreach (var code in codes)
                    {
                        yield return code;
                    }
                }
            }
        }
    }

    private static IEnumerable<ExpressionSyntax> Outcomes(ExpressionSyntax value) =>
        value switch
        {
            ConditionalExpressionSyntax choice => Outcomes(choice.WhenTrue).Concat(Outcomes(choice.WhenFalse)),
            SwitchExpressionSyntax choice => choice.Arms.SelectMany(arm => Outcomes(arm.Expression)),
            _ => [value],
        };

    private static string? ParameterOf(ArgumentSyntax argument, SemanticModel model)
    {
        if (argument.Parent is not ArgumentListSyntax list)
        {
            return null;
        }

        var called = model.GetSymbolInfo(list.Parent);
        var parameters = ((called.Symbol ?? called.CandidateSymbols.FirstOrDefault()) as IMethodSymbol)?.Parameters ?? [];
        return argument.NameColon?.Name.ToString() ?? parameters.ElementAtOrDefault(list.Arguments.IndexOf(argument))?.Name;
    }
}
