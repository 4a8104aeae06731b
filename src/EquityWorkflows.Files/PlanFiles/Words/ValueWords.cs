namespace EquityWorkflows.Files;

/// <summary>One term's value as a filing prints it, however it was written.</summary>
internal static class ValueWords
{
    /// <summary>Null for a term that is left out, and has no usual value or meaning.</summary>
    public static Text? Of(Spot spot) =>
        (spot.Term.Shape, spot.Effective) switch
        {
            (OneValue value, { } text) => Of(spot, value, text),
            (Several several, { } text) => Text.Join(
                several.Item.Kind == ValueKind.Choice ? "；或" : "、",
                several.Item.Kind == ValueKind.Choice ? "; or " : ", ",
                text.Split('\n')
                    .Select(one => Of(spot, several.Item, several.Item.Kind == ValueKind.Text && one.AsSpan().ContainsAny("、，,") ? $"“{one}”" : one))
            ),
            _ => spot.Term.Unsaid,
        };

    private static Text Of(Spot spot, OneValue value, string text)
    {
        if (value.Find(text) is { } choice)
        {
            return spot.Say(choice.SaysThere(spot) ?? choice.Says ?? choice.Name);
        }

        if (value.Kind == ValueKind.Date && PlanFigures.DateIn(text) is { } day)
        {
            return new($"{day.Year} 年 {day.Month} 月 {day.Day} 日", day.Iso());
        }

        return value.Kind != ValueKind.Text && PlanFigures.Parse(text) is var (figure, sign)
            ? Figure(value.Kind, figure, sign, spot.Say(value.Unit ?? Text.Plain("")))
            : Text.Plain(text);
    }

    private static Text Figure(ValueKind kind, decimal figure, string sign, Text unit)
    {
        Text With(string number) => new($"{number} {unit.Zh}".Trim(), $"{number} {(number == "1" ? unit.En.TrimEnd('s') : unit.En)}".Trim());
        return kind switch
        {
            _ when figure == 0 && unit.Zh == "个月" => new("无", "None"),
            _ when sign == "%" => Text.Plain(Show.Number(figure) + "%"),
            ValueKind.Percent or ValueKind.Ratio => Text.Plain(Show.Number(figure * 100) + "%"),
            ValueKind.Shares when figure >= 10_000 => new($"{Show.Number(figure / 10_000)} 万{unit.Zh}", $"{Show.Number(figure)} {unit.En}"),
            ValueKind.Price => With(Show.Money(figure)),
            _ => With(Show.Number(figure).Replace(",", "", StringComparison.Ordinal)),
        };
    }
}
