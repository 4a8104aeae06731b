namespace EquityWorkflows.Domain;

internal static class GrantAgendaWords
{
    public static Text PlanEnds =>
        new(
            "未完成的部分失效；计划因此终止的，3 个月内不得审议新计划。",
            "The unfinished part is void. If the plan ends, no new one may be taken up for 3 months."
        );

    public static Text RecordConditions => new("登记授予条件成就", "Record that the grant conditions are met");

    public static Text RecordDraftOrApproval => new("登记董事会草案，或直接登记股东会通过", "Record the board's draft, or the shareholders' approval");

    public static Text MeetingPutOff => new("股东会可能须延期。", "The meeting may have to be put off.");

    public static Text HoldMeeting => new("召开股东会并登记表决结果", "Hold the shareholders' meeting and record the vote");

    public static Text ReserveLapses => new("预留权益失效。", "The reserve lapses.");

    public static Text SetRoster => new("：录入激励对象名单", ": set the roster");

    public static Text BoardGrants => new("：董事会授予", ": the board grants");

    public static Text Register => new("：完成登记", ": register the grant");

    public static Text Announce => new("：公告授予完成", ": announce its completion");

    public static Text AcceptAgreement => new("：确认授予协议", ": accept your agreement");

    public static Text UnpaidIsWaived => new("未缴款的部分视为放弃。", "What is not paid for is waived.");

    public static Text Pay => new("：缴纳认购款", ": pay for your shares");

    public static Text RecordPayments => new("：登记缴款", ": record the payments");

    public static Text NotPaidInFull(int people) => new($"{people} 人未缴足。", $"{people} have not paid in full.");
}
