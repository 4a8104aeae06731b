namespace EquityWorkflows.Domain;

public enum DutyKind
{
    [Named("公告决议", "Announce the resolution")]
    AnnounceResolution,

    [Named("发布公告", "Announce")]
    Announce,

    [Named("披露终止及原因", "Disclose the end and its cause")]
    DiscloseEnd,

    [Named("追回已获收益", "Recover the gains")]
    Clawback,

    [Named("确认继承人", "Establish the heirs")]
    FindHeirs,

    [Named("将与公告总数的差额落实到个人", "Allot the difference from the published total to people")]
    Reconcile,

    [Named("与激励对象结清差额", "Settle the difference with the people concerned")]
    Settle,

    [Named("审批邮件未送达，请联系审批人", "Reach an approver whose request bounced")]
    ReachApprover,

    [Named("登记注销后的总股本", "Record the share capital after the cancellation")]
    RecordCapital,

    [Named("核对激励对象的身份和邮箱", "Check who is who")]
    CheckPeople,

    [Named("董事会审议注销股票期权", "The board resolves to cancel options")]
    ResolveCancellation,

    [Named("董事会审议作废第二类限制性股票", "The board resolves on lapsed type 2 stock")]
    ResolveLapse,

    [Named("向登记结算机构办理期权注销", "Have the registrar cancel the options")]
    RegisterCancellation,

    [Named("更正个人所得税申报，并结清差额", "Amend a tax return, and settle the difference")]
    AmendTaxReturn,

    [Named("核实本计划是否在 3 个月限制期内审议", "Check a plan that was taken up within the 3-month bar")]
    CheckBar,

    [Named("核实超出法定限额的情形", "Look into a breach of a legal limit")]
    CheckLimits,

    [Named("核实一项与规则不符的记录", "Look into a step that broke a rule")]
    CheckStep,
}

/// <summary>Work outside the product that an entry calls for. It stays on the agenda until someone says that it is done.</summary>
public sealed record Duty(string Id, DutyKind Kind, string Plan, Stamp Since, Text About)
{
    internal Duty(DutyKind kind, string plan, Entry entry, Text about, string? person = null)
        : this(
            $"t{entry.Number}-{plan}-{kind.Code()}{(person is null ? "" : "-" + Json.Fingerprint(person)[..8])}",
            kind,
            plan,
            new(CountsFromRecording(kind) ? ChinaTime.DateOf(entry.RecordedAt) : entry.On, entry.Number),
            about
        )
    { }

    /// <summary>The step whose papers it needs.</summary>
    internal string? Papers { get; init; }

    public bool IsAnnouncement => Kind is DutyKind.AnnounceResolution or DutyKind.Announce or DutyKind.DiscloseEnd;

    internal bool IsForWhatLapsed => Kind is DutyKind.ResolveCancellation or DutyKind.ResolveLapse or DutyKind.RegisterCancellation;

    /// <summary>Two trading days for an announcement, by law. The others are the product's own targets.</summary>
    public DateOnly Due(MarketCalendar calendar) =>
        IsAnnouncement ? calendar.AddTradingDays(Since.On, 2) : Since.On.AddDays(Kind == DutyKind.ReachApprover ? 1 : 30);

    /// <summary>What has to be done once this has been.</summary>
    internal IEnumerable<Duty> Followers(DateOnly doneOn)
    {
        DutyKind[] next = Kind switch
        {
            DutyKind.ResolveCancellation => [DutyKind.AnnounceResolution, DutyKind.RegisterCancellation],
            DutyKind.ResolveLapse => [DutyKind.AnnounceResolution],
            _ => [],
        };
        return next.Select(kind => this with { Id = $"{Id}-{kind.Code()}", Kind = kind, Since = Since with { On = doneOn } });
    }

    // Nobody could do these before the product knew of them, so a history entered today leaves none overdue.
    private static bool CountsFromRecording(DutyKind kind) =>
        kind
            is DutyKind.Reconcile
                or DutyKind.Settle
                or DutyKind.Clawback
                or DutyKind.FindHeirs
                or DutyKind.CheckPeople
                or DutyKind.CheckBar
                or DutyKind.CheckLimits
                or DutyKind.CheckStep;
}
