namespace EquityWorkflows.Domain;

/// <summary>What goes with the board's draft and with a meeting of the shareholders. Without a draft on record its days are unknown.</summary>
internal static class DraftErrands
{
    private const int InsiderListDays = 5,
        AnnouncementDays = 2;

    public static IEnumerable<Errand> Of(Company company, Plan plan, DateOnly today) =>
        [
            .. plan.End is not null && plan.ApprovedOn is null ? [] : OfTheDraft(company, plan).Concat(StateApproval(company, plan)),
            .. OfRepurchases(company, plan),
        ];

    private static IEnumerable<Errand> OfTheDraft(Company company, Plan plan)
    {
        if (plan.Draft is not { } draft)
        {
            yield break;
        }

        Errand Item(Formality kind, Text rule, DateOnly due) => Errand.Of(plan, kind, "draft", FormalityWords.TheDraft, rule, null, due);
        var noticeBy = NoticeBy(company, draft.MeetingOn, draft.BoardOn);
        var announced = draft.Done.GetValueOrDefault(DraftStep.Announced, draft.BoardOn);
        yield return Item(Formality.InsiderList, FormalityWords.InsiderListRule, company.Calendar.AddTradingDays(announced, InsiderListDays)) with
        {
            Unconfirmed = true,
        };
        yield return Item(Formality.CommitteeOpinion, FormalityWords.DraftOpinionRule, draft.Due(DraftStep.Announced, company.Calendar));
        yield return Item(Formality.CounselOpinion, FormalityWords.DraftCounselRule, noticeBy);
        if (plan.ApprovedOn is null)
        {
            yield return Item(Formality.MeetingNotice, FormalityWords.MeetingNoticeRule(company.LeadTimes.MeetingNotice), noticeBy);
        }
    }

    /// <summary>175号 art. 25: it comes before the vote, and is announced within 2 trading days.</summary>
    private static IEnumerable<Errand> StateApproval(Company company, Plan plan)
    {
        var meeting = plan.ApprovedOn ?? plan.Draft?.MeetingOn;
        var approval = Errand.Of(plan, Formality.StateApproval, "draft", FormalityWords.TheDraft, FormalityWords.StateApprovalRule, null, meeting?.AddDays(-1));
        var announcement = approval.Then(company, "announce", FormalityWords.AnnounceStateApproval, FormalityWords.AnnouncementRule, AnnouncementDays);
        return plan.Traits.StateControlled ? [approval, .. announcement] : [];
    }

    private static IEnumerable<Errand> OfRepurchases(Company company, Plan plan) =>
        from repurchase in plan.Repurchases
        where repurchase.Remaining().Contains(RepurchaseStep.ShareholdersApproved) && plan.Meetings.ContainsKey(repurchase.Id)
        select Errand.Of(
            plan,
            Formality.MeetingNotice,
            repurchase.Id,
            company.Approval(repurchase.Id).Title(company),
            FormalityWords.MeetingNoticeRule(company.LeadTimes.MeetingNotice),
            null,
            NoticeBy(company, plan.Meetings[repurchase.Id], repurchase.On)
        );

    /// <summary>For a meeting on 2025-09-26 it is 09-11. If the meeting was called before the board met, the motion is added that day.</summary>
    private static DateOnly NoticeBy(Company company, DateOnly meeting, DateOnly boardOn) =>
        ChinaTime.Later(meeting.AddDays(-company.LeadTimes.MeetingNotice), boardOn);
}
