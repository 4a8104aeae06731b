namespace EquityWorkflows.Files;

/// <summary>The cancellation of repurchased stock. Shanghai announces it ahead of its day, and the other exchanges after it.</summary>
internal sealed class CompletionMatter(PlanSetting setting, Repurchase repurchase) : Matter(setting)
{
    private readonly DateOnly? cancelled = repurchase.DoneOn(RepurchaseStep.Cancelled);
    private readonly List<PersonShares> people = Shares(setting, repurchase);

    public override Prose Subject => $"{Setting.PlanName}部分{Noun}回购注销完成";

    public override Prose Title => IsAhead ? $"{Setting.PlanName}{Noun}回购注销实施公告" : base.Title;

    public override Milestone Reached => new(Day, cancelled is null ? Phase.Deed : Phase.Resolution);

    public override IEnumerable<Prose> Highlights =>
        [$"回购股份数量：{repurchase.Lines.Sum(line => line.Shares)}股；注销股份数量：{Total}股", $"注销日期：{cancelled.Or("注销日期")}"];

    public override IEnumerable<Prose> Cautions => [OtherRepurchases(repurchase.Id, Day), .. Disputed(Company.Approval(repurchase.Id)), .. AwaitingBoard(Day)];

    public override bool CitesCounsel => IsAhead;

    private bool IsAhead => Setting.Exchange == Exchange.Shanghai;

    private string Noun => Setting.Noun(Instrument.Type1);

    private DateOnly Day => cancelled ?? Setting.Today;

    private long Total => people.Sum(own => own.Shares);

    /// <summary>What the registrar cancels, which a bonus issue after the payment makes more than was bought.</summary>
    public static List<PersonShares> Shares(PlanSetting setting, Repurchase repurchase)
    {
        var entry = setting.Entries.FirstOrDefault(own =>
            own.Event is RepurchaseStepRecorded { Step: RepurchaseStep.Cancelled } step && step.Repurchase == repurchase.Id
        );
        long Of(Holding holding) =>
            entry is null
                ? holding.Forfeits.Where(forfeit => forfeit.Repurchase == repurchase.Id).Sum(forfeit => forfeit.Shares)
                : holding.Movements.Where(m => m.Kind == MovementKind.Repurchased && m.Stamp.Entry == entry.Number).Sum(m => m.Shares);
        var holdings = setting.Plan.Grants.Where(grant => grant.Instrument == Instrument.Type1).SelectMany(grant => grant.Holdings);
        return [.. holdings.GroupBy(holding => holding.Person, (person, own) => new PersonShares(person, own.Sum(Of))).Where(own => own.Shares > 0)];
    }

    public override void Write(Manuscript paper)
    {
        var announced = repurchase.DoneOn(RepurchaseStep.Announced);
        var left = Plan.Grants.Where(grant => grant.Instrument == Instrument.Type1 && grant.RegisteredOn <= Day).Sum(grant => grant.Position(Day).Outstanding);
        paper.Chapter($"通知债权人的情况");
        paper.Say(
            $"公司于{announced.Or("公告日")}发布了通知债权人的公告，申报期于{(announced?.AddDays(Repurchase.CreditorsDays)).Or("届满日")}届满。"
                + $"{Prose.Unverified($"期间没有债权人要求公司清偿债务或者提供担保")}。"
        );
        paper.Chapter($"本次回购注销的情况");
        paper.Say($"按照本激励计划和授予协议，公司有权回购注销下列{Noun}，涉及激励对象{Company.Heads(people, own => own.Person)}人：");
        RepurchaseMatter.ByCause(paper, Setting, new(repurchase.On, repurchase.Lines));
        paper.Numbered([
            $"回购款共计{repurchase.Lines.Sum(line => line.Amount())}元，支付日为{repurchase.DoneOn(RepurchaseStep.Paid).Or("支付日")}。",
            IsAhead ? (Prose)$"回购专用证券账户：{Prose.Blank($"账户号码")}。" : $"验资情况：{Prose.Blank($"会计师事务所、验资报告的日期及文号")}。",
            $"上述{Total}股{(IsAhead ? "预计" : "已")}于{cancelled.Or("注销日期")}在{Setting.Registrar}完成注销，公司随后依法办理变更登记。",
            $"注销后，本激励计划尚未解除限售的{Noun}剩余{(cancelled is null ? left - Total : left)}股。",
        ]);
        Capital(paper, cancelled, -Total, -Total);
        paper.Chapter($"{(IsAhead ? "说明及承诺" : "对公司的影响")}");
        paper.Say(
            IsAhead
                ? (Prose)
                    $"{Prose.Unverified($"本次回购注销的决策程序和信息披露符合规定；公司已将对象、数量和日期告知相关激励对象，其未提出异议；如因此发生纠纷，由公司承担相应的法律责任")}。"
                : $"{Prose.Unverified($"本次回购注销不会对公司的财务状况和经营成果产生重大影响")}。"
        );
    }
}
