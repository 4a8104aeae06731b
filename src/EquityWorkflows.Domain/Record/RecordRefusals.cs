namespace EquityWorkflows.Domain;

internal static class RecordRefusals
{
    public static Problem NotAHolder(string person) =>
        new("not-a-holder", new($"“{person}”不是本次授予的激励对象。", $"\"{person}\" holds nothing under this grant."));

    public static Problem FutureDate(DateOnly day) =>
        new("future-date", new($"{day.Iso()} 尚未到来，只能登记已发生的事项。", $"{day.Iso()} is in the future; record this once it has happened."));
}
