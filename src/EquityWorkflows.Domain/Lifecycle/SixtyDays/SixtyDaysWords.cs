namespace EquityWorkflows.Domain;

internal static class SixtyDaysWords
{
    public static Text CountStarts => new("授予期限起算日", "the count starts");
}
