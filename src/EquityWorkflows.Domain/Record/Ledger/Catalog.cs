using System.Text.Json;

namespace EquityWorkflows.Domain;

/// <summary>Every command and event, by its public name.</summary>
public static class Catalog
{
    public static ImmutableSortedDictionary<string, Type> Commands { get; } = Find(typeof(Command));

    public static ImmutableSortedDictionary<string, Type> Events { get; } = Find(typeof(LedgerEvent));

    public static string NameOf(Type type) => JsonNamingPolicy.KebabCaseLower.ConvertName(type.Name);

    private static ImmutableSortedDictionary<string, Type> Find(Type root) =>
        root.Assembly.GetTypes().Where(t => !t.IsAbstract && t.IsSubclassOf(root)).ToImmutableSortedDictionary(NameOf, t => t, StringComparer.Ordinal);
}
