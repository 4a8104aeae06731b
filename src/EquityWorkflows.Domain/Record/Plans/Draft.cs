namespace EquityWorkflows.Domain;

public enum DraftStep
{
    [Named("公告草案", "Announce the draft")]
    Announced,

    [Named("开始公示激励对象名单", "Post the list of participants")]
    ListPosted,

    [Named("披露名单核查意见及公示情况", "Disclose the review of the list")]
    ReviewDisclosed,

    [Named("完成内幕信息知情人买卖股票自查", "Check insiders' trades over six months")]
    InsidersChecked,
}

/// <summary>The steps from the board's draft to the shareholders' vote.</summary>
public sealed record Draft(DateOnly BoardOn, DateOnly MeetingOn, ImmutableDictionary<DraftStep, DateOnly> Done)
{
    public const int PostingDays = 10,
        ReviewDaysBeforeMeeting = 5;

    /// <summary>
    /// 管理办法 arts. 36, 37 and 53: the last day for a step. The list's ten days include the first, and must be over before its review is disclosed.
    /// For a meeting on 2022-05-30, the list is up by 05-15 and its review out by 05-25.
    /// </summary>
    public DateOnly Due(DraftStep step, MarketCalendar calendar) =>
        step switch
        {
            DraftStep.Announced => calendar.AddTradingDays(BoardOn, 2),
            DraftStep.ListPosted => MeetingOn.AddDays(-ReviewDaysBeforeMeeting - PostingDays),
            DraftStep.ReviewDisclosed => MeetingOn.AddDays(-ReviewDaysBeforeMeeting),
            _ => MeetingOn,
        };
}
