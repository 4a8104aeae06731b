using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EquityWorkflows.App.Tests;

/// <summary>A project's top folders in the order of docs/architecture.md. Each may use only those before it.</summary>
internal static class Floors
{
    public static List<string> Of(string project) =>
        [
            .. Regex
                .Matches(File.ReadAllText(Repository.File("docs", "architecture.md")), $@"^\| `{project}/(\w+)` \|", RegexOptions.Multiline)
                .Select(row => row.Groups[1].Value),
        ];

    /// <summary>A file at the project's root, such as Program.cs, may use every floor.</summary>
    public static List<string> WrongWayUses(SourceProject project, List<string> floors)
    {
        int Level(string path) => path.Contains('/', StringComparison.Ordinal) ? floors.IndexOf(path.Split('/')[0]) : floors.Count;

        return
        [
            .. UsesInCode(project)
                .Concat(UsesInPages(project))
                .Where(use => Level(use.DeclaredIn) > Level(use.File))
                .Select(use => $"{use.File} uses {use.Name} of {use.DeclaredIn}")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
    }

    private static IEnumerable<(string File, string Name, string DeclaredIn)> UsesInCode(SourceProject project)
    {
        foreach (var file in project.Files)
        {
            var model = project.Compilation.GetSemanticModel(file);
            foreach (var node in file.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax))
            {
                var found = model.GetSymbolInfo(node);
                if ((found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) is { Kind: not SymbolKind.Namespace } symbol && HomeOf(symbol) is { } home)
                {
                    yield return (file.FilePath, symbol.Name, home);
                }
            }
        }
    }

    // Razor is not compiled here, so a type counts as used where its name stands as a word of its own.
    private static IEnumerable<(string File, string Name, string DeclaredIn)> UsesInPages(SourceProject project)
    {
        var types = project.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).Where(type => type.ContainingType is null).ToLookup(type => type.Name);
        return from page in project.Pages
               from word in Regex.Matches(Regex.Replace(page.Value, "\"[^\"@\n]*\"", ""), @"(?<![.\w])[A-Z]\w+")
               from type in types[word.Value]
               select (page.Key, type.Name, HomeOf(type));
    }

    // A partial type is at home where its primary constructor is.
    private static string? HomeOf(ISymbol symbol) =>
        symbol
            .DeclaringSyntaxReferences.OrderByDescending(part => part.GetSyntax() is TypeDeclarationSyntax { ParameterList: not null })
            .FirstOrDefault()
            ?.SyntaxTree.FilePath;
}
