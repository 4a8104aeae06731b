namespace EquityWorkflows.Files;

/// <summary>What a paper is about. <see cref="Frames"/> puts the parts that all papers share around it.</summary>
internal abstract class Matter(PlanSetting setting)
{
    public PlanSetting Setting => setting;

    /// <summary>What stands between 关于 and 的议案.</summary>
    public abstract Prose Subject { get; }

    public virtual Prose Title => $"关于{Subject}的公告";

    /// <summary>The history is told up to here.</summary>
    public abstract Milestone Reached { get; }

    /// <summary>重要内容提示.</summary>
    public abstract IEnumerable<Prose> Highlights { get; }

    /// <summary>What whoever drafts it must settle before it goes out.</summary>
    public virtual IEnumerable<Prose> Cautions => [];

    /// <summary>The cautions of any paper of its day. Every price and quantity rests on the earlier adjustments, and every table on who holds office.</summary>
    public IEnumerable<Prose> OfThePlan =>
        [
            .. setting.Approved.Where(approval => approval.Figures is AdjustmentFigures && approval.Closed?.On <= Reached.On).SelectMany(Disputed),
            .. setting.Rehired(Reached.On).Select(person => (Prose)$"{Company.Person(person).Name}{PlanSetting.MayStillHoldOffice}"),
        ];

    public virtual Prose Opening => Prose.None;

    /// <summary>Counsel's opinion is published with it.</summary>
    public virtual bool CitesCounsel => false;

    protected Company Company => setting.Company;

    protected Plan Plan => setting.Plan;

    public abstract void Write(Manuscript paper);

    /// <summary>The capital before and after what the registrar does on a day, and the large holders, of whom the product knows nothing.</summary>
    protected void Capital(Manuscript paper, DateOnly? day, long restrictedChange, long totalChange)
    {
        var on = day ?? setting.Today.AddDays(1);
        var isOneOfSeveral = CapitalTable.ChangesOn(Company, on) > 1;
        Capital(paper, CapitalTable.On(Company, Plan, on, restrictedChange, totalChange), totalChange);
        paper.Say(Prose.If(isOneOfSeveral, Prose.Blank($"同日另有股份登记或注销，上表未计入，请合并列示")));
    }

    protected static void Capital(Manuscript paper, PrintTable table, long totalChange)
    {
        paper.Chapter($"股本结构变动情况");
        paper.Table(table, isWhole: true);
        paper.Add(Look.Note, Prose.If(table.Rows[^1][1].Number is null, Prose.Blank($"工作台没有当时的总股本。在“公司信息”中登记后重新下载，即可填入")));
        paper.Add(Look.Note, $"注：“其他股份”含高管锁定股等其他有限售条件股份。实际变动以中国证券登记结算有限责任公司出具的股本结构表为准。");
        paper.Say(
            Prose.If(totalChange != 0, Prose.Unverified($"本次变动不会导致控股股东、实际控制人发生变化；持股5%以上股东的比例触及1%或5%整数倍的，请列表说明"))
        );
    }

    protected Prose OtherRepurchases(string id, DateOnly day) =>
        Prose.If(
            Company
                .Plans.Values.SelectMany(plan => plan.Repurchases)
                .Any(other => other.Id != id && other.Lines.Count > 0 && other.On <= day && !(other.DoneOn(RepurchaseStep.Cancelled) <= day)),
            $"另有已决议、尚未注销的回购股份，本稿的股本数字未将其扣除"
        );

    protected IEnumerable<Prose> PooledInDoubt(IEnumerable<string> people) =>
        [Prose.If(setting.Naming.IsInDoubt(people), $"科创板公告通常单列外籍激励对象。本稿未能确认每个人的国籍，请核对人员表")];

    protected IEnumerable<Prose> AwaitingBoard(DateOnly day) => Adjustments.AwaitingBoard(Company, Plan, day) is { } note ? [$"{note}"] : [];

    /// <summary>The line of a working that says why a published figure stands. It is for the drafter, and no part of a filing.</summary>
    protected static bool IsAgainstPublished(Approval approval, Working line) =>
        approval.Proposal.Published?.Reason is { } reason && line.Text.En.EndsWith(ApprovalWords.PublishedStands(reason).En, StringComparison.Ordinal);

    /// <summary>Where what was published, or later facts, disagree with an approval, or have been settled against it.</summary>
    protected IEnumerable<Prose> Disputed(Approval approval) =>
        [
            .. approval
                .Figures.Working.Where(line => IsAgainstPublished(approval, line))
                .Select(line => (Prose)$"本稿的合计数由各人的数字相加而得，请与原公告核对。{line.Text}"),
            Prose.If(Differences.Of(Company, approval) is not null, $"审议之后登记的事项与“{approval.Title(Company)}”的审议结果不一致，请先在工作台处理差异"),
            .. Company
                .DecidedDifferences.Where(decided => decided.Key.Approval == approval.Id && decided.Value != DifferenceDecision.Reopen)
                .Where(decided => !DifferenceLines.IsOfABlackout(decided.Key.Line))
                .Select(decided => decided.Value)
                .Distinct()
                .Select(decision =>
                    decision == DifferenceDecision.Settle
                        ? (Prose)$"“{approval.Title(Company)}”的审议结果此后已作更正。审议的数字仍是当时通过的，办理的数字则已更正"
                        : $"“{approval.Title(Company)}”的审议结果与其后登记的事项不一致，公司已决定维持。本稿中的审议数字是当时通过的数字，获授数量则已计入这些事项，请核对比例"
                ),
        ];
}
