namespace EquityWorkflows.Files;

/// <summary>公司法 art. 224: creditors are told of the reduction, with the repurchase as it stands on the day of the notice.</summary>
internal sealed class CreditorsMatter : Matter
{
    private readonly Repurchase repurchase;
    private readonly DateOnly? announced;
    private readonly DateOnly day;
    private readonly IReadOnlyList<RepurchaseLine> lines;

    public CreditorsMatter(PlanSetting setting, Repurchase repurchase)
        : base(setting)
    {
        (this.repurchase, announced) = (repurchase, repurchase.DoneOn(RepurchaseStep.Announced));
        day = announced ?? repurchase.DoneOn(RepurchaseStep.Paid) ?? setting.Today;
        lines = (setting.PlanOn(day).Repurchases.Find(own => own.Id == repurchase.Id) ?? repurchase).Lines;
    }

    public override Prose Subject => $"回购注销部分{Noun}减少注册资本暨通知债权人";

    public override Milestone Reached => new(day, Phase.Resolution);

    public override IEnumerable<Prose> Highlights =>
        [$"公司将回购注销{Shares}股，注册资本相应减少{Capital(Shares)}元", $"债权人可自接到通知之日起30日内，未接到通知的自本公告之日起45日内申报债权"];

    public override IEnumerable<Prose> Cautions =>
        [
            Prose.If(repurchase.Remaining().Contains(RepurchaseStep.ShareholdersApproved), $"股东会尚未审议本次回购注销"),
            OtherRepurchases(repurchase.Id, day),
            .. Disputed(Company.Approval(repurchase.Id)),
            .. AwaitingBoard(day),
        ];

    private string Noun => Setting.Noun(Instrument.Type1);

    private long Shares => lines.Sum(line => line.Shares);

    public override void Write(Manuscript paper)
    {
        var (before, listing) = (CapitalTable.Known(Company, Plan, day), Company.Listing);
        paper.Chapter($"通知债权人的原因");
        paper.Say(
            $"根据{repurchase.On}的董事会决议{(Company.Actions.Keys.Any(exDate => exDate > repurchase.On && exDate <= day) ? "及此后按权益分派所作的调整" : "")}，公司将回购注销{Shares}股{Noun}，回购价格为{RepurchaseMatter.Prices(lines)}。"
        );
        paper.Say(
            $"注销完成后，公司总股本将由{before.Or("总股本")}股减至{(before - Shares).Or("总股本")}股，注册资本将由{Capital(before)}元减至{Capital(before - Shares)}元。"
        );
        paper.Chapter($"需债权人知晓的相关信息");
        paper.Say(
            $"依照《中华人民共和国公司法》第二百二十四条，债权人自接到通知之日起30日内，未接到通知的自本公告之日起45日内，有权要求公司清偿债务或者提供相应的担保。"
                + $"逾期未提出的，不影响其债权的效力，本次回购注销将按法定程序继续实施。"
        );
        paper.Say(
            $"申报时请提供能够证明债权的合同等凭证的原件及复印件。债权人为法人的，另附营业执照和法定代表人的身份证明；为自然人的，另附有效身份证件；委托他人的，另附授权委托书和代理人的身份证件。"
        );
        paper.Numbered([
            $"申报期间：{announced.Or("公告日")}至{(announced?.AddDays(Repurchase.CreditorsDays)).Or("公告日后第45日")}。",
            $"申报地点：{(listing?.Address).Or("地址")}。",
            $"联系人：{(listing?.Contact).Or("联系人")}；电话：{(listing?.Phone).Or("电话")}。",
        ]);
    }

    private Prose Capital(long? shares) => (shares * Plan.Terms.Par).Or("金额");
}
