namespace EquityWorkflows.Domain;

internal static class CommonRefusals
{
    public static Problem NotFound(Text kind, string id) => new("not-found", new($"没有{kind.Zh}“{id}”。", $"There is no {kind.En} \"{id}\"."));

    public static Problem BasisChanged { get; } = new("basis-changed", new("该记录所依据的事项已变化。", "What this entry rests on has changed."));

    public static Problem OutOfOrder(DateOnly day, DateOnly earliest, Text what) =>
        new("out-of-order", new($"{day.Iso()} 早于{what.Zh}（{earliest.Iso()}）。", $"{day.Iso()} is before {what.En} ({earliest.Iso()})."));

    public static Problem Repeated => new("repeated", new("重复出现。", "This appears more than once."));

    public static Problem InvalidEmail(string text) => new("invalid-email", new($"“{text}”不是有效的邮箱地址。", $"\"{text}\" is not an email address."));

    public static Problem InvalidId(string text) =>
        new(
            "invalid-id",
            new(
                $"“{text}”不能用作代号：请使用 1 至 32 位小写字母、数字或连字符，例如 plan-2026。",
                $"\"{text}\" cannot be an id. Use 1 to 32 lower-case letters, digits or hyphens, such as plan-2026."
            )
        );
}
