namespace EquityWorkflows.Functions;

/// <summary>The plan files that ship with the product, for a new plan to start from.</summary>
internal static class ExamplePlans
{
    private const string Folder = "examples/";

    /// <summary>By the example's name.</summary>
    public static IReadOnlyDictionary<string, (string File, PlanTerms Terms)> All { get; } =
        typeof(ExamplePlans)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToDictionary(name => name[Folder.Length..].TrimEnd('/', '\\'), Load);

    private static (string File, PlanTerms Terms) Load(string resource)
    {
        using var stream = typeof(ExamplePlans).Assembly.GetManifestResourceStream(resource)!;
        var file = PlanFile.Decode(BinaryData.FromStream(stream).ToArray());
        return (file, PlanFile.Read(file));
    }
}
