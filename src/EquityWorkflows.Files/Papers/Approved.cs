namespace EquityWorkflows.Files;

/// <summary>A matter whose figures are those of an approval.</summary>
internal abstract class Approved(PlanSetting setting, Approval approval) : Resolved(setting)
{
    public override Prose Authority =>
        PanelDoubts.GoesToShareholders(Company, approval) is null
            ? base.Authority
            : Prose.Unverified($"关联董事回避后，出席会议的无关联关系董事不足三人，本事项尚需提交股东会审议");

    public override Meeting Meeting => Meeting.Of(approval);

    public override Milestone Reached => new(Day, Phase.Resolution);

    /// <summary>Its line in the history of later papers.</summary>
    public abstract Prose Outcome { get; }

    public override IEnumerable<Prose> Cautions =>
        [
            Prose.If(approval.Status == ApprovalStatus.Open, $"本事项尚未审议通过，数字以通过时为准"),
            Prose.If(approval.Figures.Unallocated is not null, $"已公告的总数与各人数量之和相差{approval.Figures.Unallocated ?? 0}，本稿按各人数量之和列示"),
            .. Disputed(approval),
        ];

    protected Approval Approval => approval;

    protected DateOnly Day => approval.Closed?.On ?? Setting.Today;

    protected IEnumerable<Prose> Workings => approval.Figures.Working.Where(line => !IsAgainstPublished(approval, line)).Select(line => (Prose)$"{line.Text}");

    /// <summary>The plan with the terms that held then.</summary>
    protected Plan AsDecided => approval.Closed is { } closed ? Plan.AsAmendedBy(closed) : Plan;

    public static Approved Of(PlanSetting setting, Approval approval) =>
        approval.Figures switch
        {
            GrantFigures grant => new GrantMatter(setting, approval, grant),
            TrancheFigures tranche => new TrancheMatter(setting, approval, tranche),
            AdjustmentFigures adjustment => new AdjustmentMatter(setting, approval, adjustment),
            _ => new RepurchaseMatter(setting, approval, (RepurchaseFigures)approval.Figures),
        };
}
