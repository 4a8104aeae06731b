namespace EquityWorkflows.Domain;

internal static class DraftRefusals
{
    public static Problem ShareholdersNeeded =>
        new(
            "shareholders-needed",
            new("股东会通过后的变更须经股东会审议，请填写决议。", "After approval only the shareholders can amend a plan. Give their resolution.")
        );

    public static Problem PartAlreadyFixed =>
        new(
            "part-already-fixed",
            new(
                "该部分已授予或已调整，其工具、数量、价格和期数不能再变更。",
                "This part is granted or adjusted, so its instrument, quantity, price and number of tranches cannot change."
            )
        );

    public static Problem PlanExists(string plan) => new("plan-exists", new($"代号“{plan}”已被另一份计划使用。", $"Another plan has the id \"{plan}\"."));

    public static Problem MeetingWasOn(DateOnly? approvedOn) =>
        new(
            "already-approved",
            new(
                $"本计划已于 {approvedOn?.Iso()} 经股东会审议通过，会议日期须填写该日。",
                $"The shareholders approved this plan on {approvedOn?.Iso()}, so that is the day of the meeting."
            )
        );

    public static Problem NoDraft => new("no-draft", new("请先登记董事会审议草案。", "Record the board's draft first."));

    public static Problem ListNotPosted => new("list-not-posted", new("请先登记名单公示。", "Record the posting of the list first."));

    public static Problem AlreadyApproved(DateOnly approvedOn) =>
        new(
            "already-approved",
            new(
                $"已登记于 {approvedOn.Iso()} 通过。如有误，请冲销该记录。",
                $"Approval is recorded on {approvedOn.Iso()}. If that is wrong, reverse the entry."
            )
        );

    public static Problem StepMissing(string due) =>
        new("step-missing", new($"须在 {due} 或之前完成并登记。", $"This had to be done by {due}, and must be recorded."));

    public static Problem InvalidVotes =>
        new(
            "invalid-votes",
            new(
                "请同时填写同意票数和出席表决权数；同意票不得多于扣除回避后的表决权。",
                "Give both the votes for and the votes present. Votes for cannot exceed those present less those abstaining."
            )
        );

    public static Problem TwoThirds(long votesFor, long voting) =>
        new(
            "two-thirds",
            new(
                $"同意 {Show.Count(votesFor)} 票，不足有表决权的 {Show.Count(voting)} 票的三分之二。",
                $"{Show.Count(votesFor)} votes are less than two thirds of the {Show.Count(voting)} entitled to vote."
            )
        );

    public static Problem NoSuchClass => new("class-meeting", new("本计划未规定该类别股东会议。", "The plan calls for no meeting of this class."));

    public static Problem ClassMeetingMissing =>
        new("class-meeting", new("本计划还须经该类别股东会议通过，请填写其表决结果。", "The plan also needs the meeting of this class. Give its votes."));
}
