namespace EquityWorkflows.Domain;

/// <summary>The words for what a step on record says, beside what the facts give.</summary>
internal static class DifferenceLines
{
    private static readonly Text Recounted = new("除权除息或其他事项改变了数量", "A distribution or another fact changed the number");

    public static DifferenceLine Price(Text what, decimal was, decimal now) =>
        new(
            what
                + new Text(
                    $"：价格原为 {Show.Money(was)} 元，按现有记录为 {Show.Money(now)} 元",
                    $": the price was {Show.Money(was)}, and the facts give {Show.Money(now)}"
                )
        );

    public static DifferenceLine Shares(Text what, long was, long now) =>
        new(
            what
                + new Text(
                    $"：数量原为 {Show.Count(was)}，按现有记录为 {Show.Count(now)}",
                    $": the number was {Show.Count(was)}, and the facts give {Show.Count(now)}"
                )
        );

    /// <param name="loss">What took the shares away; null where only their number is another.</param>
    public static DifferenceLine Of(string person, long was, long now, Loss? loss)
    {
        if (loss is not { Cause: var cause, Stamp.On: var on })
        {
            return new(Recounted, person, was, now);
        }

        var what = cause == Cause.Departure ? new($"已于 {on.Iso()} 发生异动", $"Left on {on.Iso()}") : Text.Plain($"{on.Iso()} ") + cause.Name();
        return new(what, person, was, now, cause, loss.Basis);
    }

    public static IEnumerable<DifferenceLine> InBlackout(Company company, Plan plan, DateOnly day) =>
        company.Blackouts(plan).Any(b => b.Covers(day)) ? [new(new($"{day.Iso()} 现处于敏感期内", $"{day.Iso()} now falls in a blackout period"))] : [];
}
