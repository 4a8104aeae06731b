using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The part of a plan that a roster is for.</summary>
internal sealed record RosterPart(long Shares, bool IsReserve, IReadOnlyList<Instrument> Instruments)
{
    public static RosterPart? Of(PlanTerms? terms, string? part) =>
        terms?.Grants.FirstOrDefault(grant => grant.Id == part) is { } first ? new(first.Shares, false, [first.Instrument])
        : terms?.Reserve is { } reserve && part == ReserveTerms.Id ? new(reserve.Shares, true, reserve.Instruments)
        : null;
}

/// <summary>What says that a roster's rows are withdrawn, out of date, or of another grant.</summary>
internal static partial class RosterQualifiers
{
    public static Qualifiers For(RosterPart? part) =>
        new(
            Withdrawn(),
            new(
                "other-batch",
                new("表明这属于另一批授予或另一种激励工具", "suggests another grant or another instrument"),
                text => IsOtherBatch(text, part),
                Places.All & ~Places.Note
            )
            {
                IsForSomeRows = part is null,
            },
            FigureQualifiers.Superseded,
            new("row-status", new("提到了另一个数量", "mentions another quantity"), OtherQuantity().IsMatch, Places.Cell)
        )
        {
            Prose = [PersonColumns.Name, RosterImport.Position, RosterImport.Class],
        };

    private static bool IsOtherBatch(string text, RosterPart? part)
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

    [GeneratedRegex(
        "放弃|弃权|离职|辞职|辞退|退出|取消|作废|删除|剔除|撤销|撤回|暂缓|不再?(?:参[与加]|授予|认购|符合|纳入)|不予|未(?:通过|认购|确认|签)|待(?:定|确认|审)|身故|去世|withdr[ae]w|cancel|resigned|waive|declin|pending|^left$|terminated"
    )]
    private static partial Regex Withdrawn();

    [GeneratedRegex("(?:调[整减增]|改|减|增|更正|实际|最终|仅|只)[^0-9]{0,6}[0-9][0-9,.]*(?:万|股|份|$)|减半")]
    private static partial Regex OtherQuantity();

    [GeneratedRegex("(?<!不含|不包括|除|含)预留|reserve")]
    private static partial Regex Reserve();

    [GeneratedRegex("^.*?激励计划")]
    private static partial Regex PlanName();

    [GeneratedRegex("(?<one>第?[一1i]类限制性股票)|(?<two>第?(?:[二2]|ii)类限制性股票)|(?<stock>限制性股票|restricted)|(?<option>期权|options?(?!al))")]
    private static partial Regex Instruments();
}
