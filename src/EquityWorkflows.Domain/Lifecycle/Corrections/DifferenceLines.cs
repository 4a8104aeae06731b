namespace EquityWorkflows.Domain;

/// <summary>The words for what a step on record says, beside what the facts give.</summary>
internal static class DifferenceLines
{
    public static DifferenceLine Price(Text what, decimal was, decimal now) => new(what + CorrectionWords.PriceWas(was, now));

    public static DifferenceLine Shares(Text what, long was, long now) => new(what + CorrectionWords.NumberWas(was, now));

    /// <param name="loss">What took the shares away; null where only their number is another.</param>
    public static DifferenceLine Of(string person, long was, long now, ForfeitedLot? loss)
    {
        if (loss is not { Cause: var cause, Stamp.On: var on })
        {
            return new(CorrectionWords.Recounted, person, was, now);
        }

        var what = cause == Cause.Departure ? CorrectionWords.LeftOn(on) : Text.Plain($"{on.Iso()} ") + cause.Name();
        return new(what, person, was, now, cause, loss.Basis);
    }

    /// <summary>Such a line changes no figure, and its cause may be inside information.</summary>
    public static bool IsOfABlackout(string key) => key.Contains(CorrectionWords.InBlackout.En, StringComparison.Ordinal);

    public static IEnumerable<DifferenceLine> InBlackout(Company company, Plan plan, DateOnly day) =>
        company.IsInBlackout(plan, day) ? [new(CorrectionWords.NowInBlackout(day))] : [];
}
