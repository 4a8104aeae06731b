namespace EquityWorkflows.Domain;

internal static class CompanyAgendaWords
{
    public static Text AwaitingApproval => new("已提请，等待审批。", "Proposed, and waiting for approval.");

    public static Text Approve => new("审批：", "Approve: ");

    public static Text RequestExpires => new("请求过期，须重新提请。", "The request expires and must be made again.");

    public static Text DecideDifference => new("处理与已审议结果的差异：", "Decide a difference from an approved result: ");

    public static Text LinesDiffer(int count) => new($"{count} 处差异。", $"{count} {(count == 1 ? "line differs" : "lines differ")}.");

    public static Text RecordDisclosure => new("重大事件披露后登记披露日", "Record the material event's disclosure once it is made");

    public static Text BlackoutSince(DateOnly from) => new($"自 {from.Iso()} 起处于敏感期。", $"A blackout has run since {from.Iso()}.");

    public static Text CheckEntry => new("核对一条未能生效的记录", "Check an entry that has no effect");

    public static Text EntryHasNoBasis(long entry) =>
        new(
            $"第 {entry} 条记录所依据的事项在其日期并不存在。请冲销后重新登记。",
            $"What entry {entry} rests on is not there on its day. Reverse it, and record it again."
        );

    public static Text DisclosureIsLate => new("构成信息披露不及时。", "The disclosure is late.");

    public static Text AddCalendar(int year) => new($"录入 {year} 年交易日历", $"Add the trading calendar for {year}");

    public static Text DatesStayProvisional => new("该年度的日期只能暂定。", "That year's dates stay provisional.");

    public static Text RecordReportDate(Text report) => new($"登记 {report.Zh}的预约披露日", $"Record the date booked for {report.En}");

    public static Text BlackoutIsUnknown =>
        new("敏感期无从得知，授予、归属或行权可能落入其中。", "Its blackout is unknown, so a grant, vesting or exercise may fall in it.");

    public static Text CountGoesOn =>
        new(
            "授予期限自实际披露日起继续计算；已披露而未登记的，期限可能已在不知不觉中届满。",
            "The 60 days run on from the real disclosure. If that is not recorded, they can run out unseen."
        );
}
