namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static readonly Text TradingDays = new("个交易日", "trading days");

    private static (string, Label)[] OfDeadlines() =>
        [
            L("boardNotice", "董事会通知", "Notice of the board", TradingDays),
            L("meetingNotice", "股东会通知", "Notice of the shareholders' meeting", new("天", "days")),
            L("payment", "激励对象缴款或申请行权", "For holders to pay, or to ask to exercise", TradingDays),
            L("capitalCheck", "验资", "Capital verification", TradingDays),
            L("exchange", "交易所确认", "The exchange", TradingDays),
            L("registrar", "登记结算机构办理", "The registrar", TradingDays),
            L("unlockNotice", "解除限售公告提前", "Notice before an unlock", TradingDays),
            L("announcement", "公告", "An announcement", TradingDays),
            L("switchedOff", "不需要提醒的手续", "Formalities to switch off"),
            L("stateControlled", "国有控股上市公司", "The company is state-controlled"),
            L("selfExercise", "股票期权采用自主行权", "Options are exercised through a broker"),
            L("foreignStaff", "激励对象中有外籍员工", "Foreign staff take part"),
            L("SetPaymentDay.payBy", "缴款截止日", "Pay by", hint: H("此后到账的款项仍可登记。", "Money that comes later can still be recorded.")),
            L("CallMeeting.meetingOn", "股东会召开日", "Day of the meeting"),
            L("CallMeeting.repurchase", "回购", "Repurchase", blank: H("待审议的全部回购", "All that await the vote")),
            L("work", "待办", "Task"),
            L("until", "推迟至", "Put off until"),
            L(
                "despite",
                "如实登记的原因",
                "Why it happened despite the rule",
                hint: H(
                    "日期无误、确已如此办理的才填写。登记后将标记为与规则不符。",
                    "Only if the date is right and it really happened so. It is recorded, and flagged."
                )
            ),
        ];
}
