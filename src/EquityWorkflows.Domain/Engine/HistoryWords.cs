namespace EquityWorkflows.Domain;

internal static class HistoryWords
{
    public static Text Step(int number, DateOnly day, Text name) => new($"第 {number} 步（{day.Iso()} {name.Zh}）", $"Step {number} ({day.Iso()}, {name.En})");

    public static Text GrantNotShown(DateOnly lastDay) =>
        new($"历史未显示授予在 {lastDay.Iso()} 前完成登记和公告。", $"The history does not show the grant registered and announced by {lastDay.Iso()}.");

    public static Text TrancheNotShown(Text tranche, DateOnly lastDay) =>
        new($"历史未显示{tranche.Zh}在 {lastDay.Iso()} 前审议并办理。", $"{tranche.En}: the history does not show it decided and released by {lastDay.Iso()}.");

    public static Text AddOrAccept => new("请补充该步骤；如确已错过，请确认接受失效。", " Add the step, or accept the lapse if it really was missed.");
}
