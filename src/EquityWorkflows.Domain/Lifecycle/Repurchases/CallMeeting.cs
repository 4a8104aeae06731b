namespace EquityWorkflows.Domain;

/// <summary>The day on which the shareholders will vote on a repurchase. The notice and the creditors' days follow from it.</summary>
/// <param name="Repurchase">Every one that awaits the shareholders, if absent.</param>
[Named("登记审议回购的股东会日期", "Record the day of the vote on a repurchase")]
public sealed record CallMeeting(string Plan, DateOnly MeetingOn, string? Repurchase = null) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var named = Repurchase is null ? plan.Repurchases : [plan.Repurchase(Repurchase)];
        var waiting = named.Where(repurchase => repurchase.Remaining().Contains(RepurchaseStep.ShareholdersApproved)).ToList();
        Refuse.If(waiting.Count == 0, RepurchaseRefusals.StepNotNeeded);
        Refuse.IfBefore(MeetingOn, waiting.Max(repurchase => repurchase.On), TimetableWords.BoardsResolution);
        return waiting
            .Where(repurchase => plan.Meetings.GetValueOrDefault(repurchase.Id) != MeetingOn)
            .Select(repurchase => new MeetingCalled(Plan, repurchase.Id, MeetingOn));
    }
}

[Named("股东会日期已登记", "Day of the vote recorded")]
public sealed record MeetingCalled(string Plan, string Repurchase, DateOnly MeetingOn) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, plan => plan with { Meetings = plan.Meetings.SetItem(Repurchase, MeetingOn) });
}
