using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace EquityWorkflows.App.Tests;

/// <summary>One project under src, as the compiler reads it. Paths are relative to the project, with forward slashes.</summary>
internal sealed class SourceProject
{
    private static readonly ConcurrentDictionary<string, Lazy<SourceProject>> Known = new();

    private SourceProject(string name, CSharpCompilation compilation, IReadOnlyDictionary<string, string> pages) =>
        (Name, Compilation, Pages) = (name, compilation, pages);

    public string Name { get; }

    public CSharpCompilation Compilation { get; }

    /// <summary>The text of each Razor file. The compilation holds an empty class in its place.</summary>
    public IReadOnlyDictionary<string, string> Pages { get; }

    public IEnumerable<SyntaxTree> Files => Compilation.SyntaxTrees.Where(tree => tree.FilePath.EndsWith(".cs", StringComparison.Ordinal));

    public static SourceProject Named(string name) => Known.GetOrAdd(name, _ => new(() => Read(name))).Value;

    /// <summary>The same project with one more file, to show that a check can fail.</summary>
    public SourceProject With(string path, string code) =>
        new(Name, Compilation.AddSyntaxTrees(Parse(path, $"namespace EquityWorkflows.{Name}; {code}")), Pages);

    private static SourceProject Read(string name)
    {
        var folder = Repository.File("src", $"EquityWorkflows.{name}");
        var (code, pages) = (FilesIn(folder, "*.cs"), FilesIn(folder, "*.razor"));
        var usings = Directory.GetFiles(Path.Combine(folder, "obj"), "*.GlobalUsings.g.cs", SearchOption.AllDirectories);
        var ownUsings = usings.Where(path => Path.GetFileName(path).StartsWith("EquityWorkflows.", StringComparison.Ordinal)).MaxBy(File.GetLastWriteTimeUtc);
        SyntaxTree[] trees =
        [
            .. code.Select(file => Parse(file.Key, file.Value)),
            .. pages.Keys.Select(path => Parse(path, $"namespace EquityWorkflows.{name}; partial class {Path.GetFileNameWithoutExtension(path)};")),
            Parse("usings", File.ReadAllText(ownUsings)),
        ];

        var assembly = name == "Cli" ? "equity" : $"EquityWorkflows.{name}";
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileNameWithoutExtension(path) is var library && library != assembly && !library.StartsWith("Json", StringComparison.Ordinal)
            )
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable);
        return new(name, CSharpCompilation.Create(assembly, trees, libraries, options), pages);
    }

    private static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(code, path: path);

    private static Dictionary<string, string> FilesIn(string folder, string pattern) =>
        Directory
            .GetFiles(folder, pattern, SearchOption.AllDirectories)
            .Select(path => (Full: path, Relative: Path.GetRelativePath(folder, path).Replace('\\', '/')))
            .Where(path => path.Relative.Split('/')[0] is not ("bin" or "obj" or "_Imports.razor"))
            .ToDictionary(path => path.Relative, path => File.ReadAllText(path.Full));
}
