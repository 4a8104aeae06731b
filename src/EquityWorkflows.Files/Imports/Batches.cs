using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The part of a plan that a file is for.</summary>
internal sealed record PartOfPlan(string PlanName, long Shares, bool IsReserve, IReadOnlyList<Instrument> Instruments)
{
    public static PartOfPlan? Of(PlanTerms? terms, string? part) =>
        terms?.Grants.FirstOrDefault(grant => grant.Id == part) is { } first ? new(terms.Name, first.Shares, false, [first.Instrument])
        : terms?.Reserve is { } reserve && part == ReserveTerms.Id ? new(terms.Name, reserve.Shares, true, reserve.Instruments)
        : null;
}

/// <summary>Finds the words that name a plan, a grant or an instrument.</summary>
internal static partial class Batches
{
    /// <param name="part">Null where it is not known.</param>
    public static Qualifier OtherThan(PartOfPlan? part) =>
        new(
            "other-batch",
            new("表明这属于另一个计划、另一批授予或另一种激励工具", "suggests another plan, grant or instrument"),
            text => IsOtherPlan(text, part) || IsOtherBatch(text, part),
            Places.All & ~Places.Note
        )
        {
            IsForSomeRows = part is null,
        };

    /// <summary>Plans are named by their year.</summary>
    private static bool IsOtherPlan(string text, PartOfPlan? part) =>
        OtherScheme().IsMatch(text)
        || (YearsOfPlans(text) is [_, ..] named && YearsOfPlans(CellText.Fold(part?.PlanName ?? "")) is [var own] && !named.Contains(own));

    private static List<string> YearsOfPlans(string text) => [.. PlanOfYear().Matches(text).Select(match => match.Groups[1].Value)];

    private static bool IsOtherBatch(string text, PartOfPlan? part)
    {
        var (isReserve, isFirst) = (Reserve().IsMatch(text), text.Contains("首次授予", StringComparison.Ordinal) || text is "首次" or "首批");
        if (part is null)
        {
            return (isReserve && !isFirst) || Named(text) is [Instrument.Option] or [Instrument.Type2];
        }

        // A plan's name may list every instrument; what follows it says which one this is.
        var named = Named(PlanName().Replace(text, "")) is [_, ..] own ? own : Named(text);
        return (isReserve != isFirst && isReserve != part.IsReserve) || (named.Count > 0 && !named.Intersect(part.Instruments).Any());
    }

    private static List<Instrument> Named(string text) =>
        [
            .. Instruments()
                .Matches(text)
                .SelectMany<Match, Instrument>(match =>
                    match.Groups.Values.Last(group => group.Success).Name switch
                    {
                        "one" => [Instrument.Type1],
                        "two" => [Instrument.Type2],
                        "option" => [Instrument.Option],
                        _ => [Instrument.Type1, Instrument.Type2],
                    }
                )
                .Distinct(),
        ];

    [GeneratedRegex("(?<!不含|不包括|除|含)预留|reserve")]
    private static partial Regex Reserve();

    [GeneratedRegex("^.*?激励计划")]
    private static partial Regex PlanName();

    [GeneratedRegex("(20[0-9]{2})年?度?[^0-9授预]{0,16}?激励计划")]
    private static partial Regex PlanOfYear();

    [GeneratedRegex("持股计划|员工持股(?!平台)|增值权|战略配售|定增|定向增发")]
    private static partial Regex OtherScheme();

    [GeneratedRegex(
        "(?<one>第?[一1i]类限制性股票)|(?<two>第?(?:[二2]|ii)类限制性股票|归属(?:期?缴?款|认购))|(?<stock>限制性股票|restricted)|(?<option>期权|行权|options?(?!al))"
    )]
    private static partial Regex Instruments();
}
