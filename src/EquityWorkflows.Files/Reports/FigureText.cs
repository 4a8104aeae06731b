namespace EquityWorkflows.Files;

/// <summary>Figures with their units.</summary>
public static class FigureText
{
    public static Text People(int count) => new($"{Show.Count(count)} 人", count == 1 ? "1 person" : $"{Show.Count(count)} people");

    public static Text Yuan(decimal yuan) => new($"{Show.Money(yuan)} 元", $"¥{Show.Money(yuan)}");
}
