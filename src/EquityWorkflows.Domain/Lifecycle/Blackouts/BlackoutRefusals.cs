namespace EquityWorkflows.Domain;

internal static class BlackoutRefusals
{
    public static Problem WhichEvent => new("not-found", new("请指明已披露的是哪一项重大事件。", "Say which material event was disclosed."));

    public static Problem InBlackout(DateOnly day) => new("blackout", new($"{day.Iso()} 处于敏感期内，不得办理。", $"{day.Iso()} falls in a blackout period."));
}
