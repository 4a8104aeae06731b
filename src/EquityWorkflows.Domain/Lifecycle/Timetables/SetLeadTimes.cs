namespace EquityWorkflows.Domain;

/// <summary>Changes those of the <see cref="LeadTimes"/> that are given, and leaves the rest.</summary>
[Named("设置各步骤所需时间", "Set the lead times")]
public sealed record SetLeadTimes(
    int? BoardNotice = null,
    int? MeetingNotice = null,
    int? Payment = null,
    int? CapitalCheck = null,
    int? Exchange = null,
    int? Registrar = null,
    int? UnlockNotice = null,
    int? Announcement = null
) : Command, IMovesDates
{
    private const int Longest = 60,
        ShortestMeetingNotice = 15;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var was = company.LeadTimes;
        var times = new LeadTimes(
            Checked(BoardNotice, "boardNotice") ?? was.BoardNotice,
            Checked(MeetingNotice, "meetingNotice", ShortestMeetingNotice) ?? was.MeetingNotice,
            Checked(Payment, "payment") ?? was.Payment,
            Checked(CapitalCheck, "capitalCheck") ?? was.CapitalCheck,
            Checked(Exchange, "exchange") ?? was.Exchange,
            Checked(Registrar, "registrar") ?? was.Registrar,
            Checked(UnlockNotice, "unlockNotice") ?? was.UnlockNotice,
            Checked(Announcement, "announcement") ?? was.Announcement
        );
        return times == was ? [] : [new LeadTimesSet(times)];
    }

    private static int? Checked(int? days, string field, int least = 0)
    {
        Refuse.If(days < least || days > Longest, TimetableRefusals.InvalidLeadTime(least, Longest).At(field) with { Field = field });
        return days;
    }
}

[Named("各步骤所需时间已设置", "Lead times set")]
public sealed record LeadTimesSet(LeadTimes Times) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { LeadTimes = Times };
}
