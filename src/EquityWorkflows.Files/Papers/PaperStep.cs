namespace EquityWorkflows.Files;

public enum PaperKind
{
    [Named("董事会议案", "Board's motion")]
    Motion,

    [Named("委员会意见", "Committee's opinion")]
    Opinion,

    [Named("公告", "Announcement")]
    Announcement,

    [Named("登记完成公告", "Announcement of the registration")]
    Registration,

    [Named("上市流通公告", "Notice before the unlock")]
    UnlockNotice,

    [Named("通知债权人的公告", "Notice to creditors")]
    Creditors,

    [Named("注销实施或完成公告", "Announcement of the cancellation")]
    Completion,

    [Named("定期报告章节", "Section of the report")]
    ReportSection,
}

/// <summary>One step of a plan's life, with the Word drafts and the lists that go with it. Nothing is written until it is asked for.</summary>
public sealed class PaperStep
{
    private readonly OrderedDictionary<PaperKind, Func<Manuscript>> papers = [];
    private readonly OrderedDictionary<ListKind, Func<ListRows>> lists = [];
    private readonly PlanSetting setting;

    internal PaperStep(PlanSetting setting, string id, DateOnly on, Text title) => (this.setting, Id, On, Title) = (setting, id, on, title);

    public string Id { get; }

    public DateOnly On { get; }

    public Text Title { get; }

    /// <summary>Its figures await the board.</summary>
    public bool IsProposed { get; internal init; }

    public IReadOnlyList<PaperKind> Papers => papers.Keys;

    public IReadOnlyList<ListKind> Lists => lists.Keys;

    /// <summary>The latest first. A request that was not approved has none.</summary>
    public static IReadOnlyList<PaperStep> Of(WorkbookRequest request) => PlanSteps.Of(new(request));

    /// <summary>Null unless the approval was granted, or is open and its lines are for this reader.</summary>
    public static PaperStep? Of(WorkbookRequest request, Approval approval) => ApprovalSteps.Of(new(request with { Plan = approval.Plan }), approval);

    public WordFile Write(PaperKind kind) => papers[kind]().ToDocx();

    public OfficialList List(ListKind kind) => OfficialList.Of(setting, kind, Title, lists[kind]());

    internal PaperStep With(PaperKind kind, Func<Matter> matter, bool isOffered = true)
    {
        if (isOffered)
        {
            papers[kind] = () => Frames.Of(kind, matter());
        }

        return this;
    }

    /// <summary>The three papers of what a board decides.</summary>
    internal PaperStep Resolving(Func<Resolved> matter) => With(PaperKind.Motion, matter).With(PaperKind.Opinion, matter).With(PaperKind.Announcement, matter);

    internal PaperStep With(ListKind kind, Func<ListRows> rows, bool isOffered = true)
    {
        if (isOffered)
        {
            lists[kind] = rows;
        }

        return this;
    }
}
