using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 7 and 8, which only the company can vouch for.</summary>
internal static class Eligibility
{
    public static Prose OfTheCompany =>
        $"公司不存在{Measures}第七条所列的情形：最近一个会计年度的财务会计报告或内部控制被出具否定意见或无法表示意见的审计报告；上市后最近36个月内未按规定或承诺分配利润；法律法规或中国证监会规定的其他情形";

    public static Prose OfThePeople =>
        $"激励对象不存在{Measures}第八条所列的情形：最近12个月内被认定为不适当人选，或因重大违法违规被处罚、被采取市场禁入措施；依《公司法》不得担任董事、高级管理人员；法律法规或中国证监会规定的其他情形";

    public static Prose Confirmed => Prose.Unverified($"未发生左列情形，满足条件");
}
