namespace EquityWorkflows.Domain;

internal static class TimetableWords
{
    public static Text ForOfficers => new("（董事、高管）", " (officers)");

    public static Text Squeezed =>
        new("剩余时间已短于各步骤通常所需，以下日期已相应压缩。", "Less time is left than the steps usually take, so their days have been squeezed.");

    public static Text Behind(Leg leg, DateOnly by) =>
        new(
            $"“{leg.Name().Zh}”本应在 {by.Iso()} 或之前完成，按通常所需时间已来不及。",
            $"\"{leg.Name().En}\" was needed by {by.Iso()}. At the usual pace the rest no longer fits."
        );

    public static Text SetTooLate(Leg leg, DateOnly day, DateOnly by) =>
        new(
            $"“{leg.Name().Zh}”定在 {day.Iso()}，没有给后续步骤留足时间，应不晚于 {by.Iso()}。",
            $"\"{leg.Name().En}\" is set for {day.Iso()}, which leaves too little time for what follows. It is needed by {by.Iso()}."
        );

    public static Text NoDayLeft(DateOnly last) => new($"最后可办理日 {last.Iso()} 已过。", $"The last usable day was {last.Iso()}.");

    public static Text RestsOn(Text reports) =>
        new($"{reports.Zh}的披露日尚未登记，其敏感期可能使这些日期提前。", $"No date is on record for {reports.En}. A blackout may bring these days forward.");

    public static Text BoardsResolution => new("董事会决议日", "the board's resolution");

    public static Text ForLeavers => new("（即将异动的激励对象）", " (people who are to leave)");
}
