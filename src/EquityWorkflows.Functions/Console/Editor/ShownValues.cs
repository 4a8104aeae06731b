using Microsoft.AspNetCore.WebUtilities;

namespace EquityWorkflows.Functions;

/// <summary>What a page's inputs held when it was drawn. It is posted with them, so that a window saves only what was changed in it.</summary>
internal static class ShownValues
{
    /// <summary>Never empty, so that a blank page is told from one that does not say.</summary>
    public static string Write(IEnumerable<EditorItem> items) =>
        QueryString
            .Create(
                items
                    .SelectMany(item => item.AndBelow())
                    .Where(item => item.Value.Length > 0)
                    .Select(item => KeyValuePair.Create(item.Name, (string?)item.Value))
            )
            .Add("_known", "true")
            .ToString();

    /// <summary>Null where the page does not say.</summary>
    public static Func<string, string>? Read(string? posted)
    {
        var values = QueryHelpers.ParseQuery(posted);
        return posted is null ? null : name => string.Join('\n', values.GetValueOrDefault(name).Where(value => value?.Length > 0)).ReplaceLineEndings("\n");
    }
}
