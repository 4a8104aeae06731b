using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>What says that a roster's rows are withdrawn, out of date, or of another grant.</summary>
internal static partial class RosterQualifiers
{
    public static Qualifiers For(PartOfPlan? part) =>
        new(
            Withdrawn(),
            Batches.OtherThan(part),
            FigureQualifiers.Superseded,
            new("row-status", new("提到了另一个数量", "mentions another quantity"), OtherQuantity().IsMatch, Places.Cell)
        )
        {
            Prose = [PersonColumns.Name, RosterImport.Position, RosterImport.Class],
        };

    [GeneratedRegex(
        "放弃|弃权|离职|辞职|辞退|退出|取消|作废|删除|剔除|撤销|撤回|暂缓|不再?(?:参[与加]|授予|认购|符合|纳入)|不予|未(?:通过|认购|确认|签)|待(?:定|确认|审)|身故|去世|withdr[ae]w|cancel|resigned|waive|declin|pending|^left$|terminated"
    )]
    private static partial Regex Withdrawn();

    [GeneratedRegex("(?:调[整减增]|改|减|增|更正|实际|最终|仅|只)[^0-9]{0,6}[0-9][0-9,.]*(?:万|股|份|$)|减半")]
    private static partial Regex OtherQuantity();
}
