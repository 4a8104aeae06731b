namespace EquityWorkflows.Files;

/// <summary>The ways in which a file may spell a choice: its code or its Chinese name, in any case and width.</summary>
internal static class ChoiceNames
{
    public static string[] Of<T>(T value)
        where T : struct, Enum => [value.Code(), value.Name().Zh];

    public static T? Find<T>(string word)
        where T : struct, Enum => Enum.GetValues<T>().Where(value => Of(value).Any(name => AreAlike(name, word))).Select(value => (T?)value).FirstOrDefault();

    public static bool AreAlike(string name, string word) => Plain(name) == Plain(word);

    public static bool? Flag(string word) =>
        PlanFigures.HalfWidth(word).ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "是" => true,
            "FALSE" or "NO" or "否" => false,
            _ => null,
        };

    private static string Plain(string text) =>
        PlanFigures.HalfWidth(text).Replace("-", "", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
}
