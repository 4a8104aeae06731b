using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 art. 59: an unlock is announced before its day, and a vesting or a batch of exercises once it is registered.</summary>
internal sealed class ReleaseMatter(PlanSetting setting, Delivery delivery) : Matter(setting)
{
    private readonly Grant grant = delivery.Grant;

    public override Prose Subject => $"{Setting.PlanName}{Setting.Of(grant, delivery.Tranche)}{Round}";

    public override Prose Title =>
        (IsAnUnlock, Setting.Exchange) switch
        {
            (true, Exchange.Shanghai) => $"{Subject}解锁暨上市公告",
            (true, _) => $"关于{Subject}解除限售股份上市流通的提示性公告",
            _ => $"关于{Subject}{Verb}结果暨股份上市的公告",
        };

    public override Milestone Reached => new(Day, delivery.On is null ? Phase.Deed : Phase.Resolution);

    public override IEnumerable<Prose> Highlights => [$"本次{Verb}的股份数量：{Shares}股，涉及激励对象{People}人", $"上市流通日：{Listed}"];

    public override IEnumerable<Prose> Cautions =>
        [
            Prose.If(delivery.LeftOut.Count > 0, $"另有{delivery.LeftOut.Count}人暂不能办理，未计入本稿，见股份登记明细表"),
            .. Disputed(Company.Approval(grant.Tranche(delivery.Tranche).Approval ?? grant.Approval)),
            .. AwaitingBoard(Day),
            .. PooledInDoubt(delivery.Lines.Select(line => line.Person)),
        ];

    public override bool CitesCounsel => IsAnUnlock;

    public override Prose Opening =>
        IsAnUnlock
            ? (Prose)$"公司已就本期解除限售向{Setting.Registrar}申请办理相关手续。"
            : $"公司已于{Day}在{Setting.Registrar}办理完毕本次{Verb}的股份登记。";

    private bool IsAnUnlock => grant.Instrument == Instrument.Type1;

    private Text Verb => grant.Instrument.Release();

    private DateOnly Day => delivery.On ?? Setting.Today;

    private long Shares => delivery.Lines.Sum(line => line.Shares);

    private ShareIssue Issue => field ??= Plan.Issues().First(own => own.Release?.Entry == delivery.Entry);

    private int People => Company.Heads(delivery.Lines, line => line.Person);

    /// <summary>Unlocked stock trades on its day. New shares are listed some days after their registration.</summary>
    private Prose Listed => (IsAnUnlock ? delivery.On : null).Or("上市流通日");

    private Prose Round =>
        Plan.Releases.Where(own => (own.Grant, own.Tranche) == (grant.Id, delivery.Tranche)).TakeWhile(own => own.Entry != delivery.Entry).Count()
            is > 0
                and var earlier
            ? $"（第{Prose.Numeral(earlier + 1)}批次）"
            : Prose.None;

    public override void Write(Manuscript paper)
    {
        var terms = Plan.Terms.For(grant.Instrument);
        if (
            IsAnUnlock
            && grant.Tranche(delivery.Tranche).Approval is { } id
            && Company.Approval(id) is { Figures: TrancheFigures figures, Closed: { } closed } approval
        )
        {
            paper.Chapter($"本期解除限售条件成就的说明");
            new TrancheConditions(Company, Plan.AsAmendedBy(closed), grant, approval, figures).Write(paper);
        }

        paper.Chapter($"本次{Verb}的情况");
        paper.Say(
            $"本次{Verb}的激励对象共{People}人，股份共{Shares}股。{(IsAnUnlock ? Prose.None : $"{grant.Instrument.PriceName()}为{Price(delivery.Price, grant.Instrument)}，股票来源为{Source(Issue)}。")}"
        );
        paper.Table(ReleaseTable.Of(Setting, grant, delivery.Lines, Day, Text.Plain($"本次{Verb.Zh}数量")));
        paper.Add(Look.Note, $"注：已获授数量已按历次送转股等事项调整。");
        paper.Chapter($"上市流通安排");
        paper.Numbered([
            $"上市流通日：{Listed}。",
            $"上市流通数量：{Shares}股。",
            Prose.If(terms.NoSaleMonths > 0, $"按本激励计划的规定，上述股份自董事会审议本期条件成就之日起{terms.NoSaleMonths}个月内不得转让。"),
            Prose.If(delivery.Lines.Any(line => Company.HoldsOffice(line.Person, Day) || Setting.HasJustLeftOffice(line.Person, Day)), OfficersLimits),
        ]);
        Registration(paper);
    }

    internal static Prose OfficersLimits =>
        $"董事、高级管理人员在就任时确定的任职期间，每年转让的股份不得超过其所持本公司股份总数的25%，离职后半年内不得转让；买入后6个月内卖出或卖出后6个月内买入的，所得收益归公司所有。";

    private void Registration(Manuscript paper)
    {
        if (IsAnUnlock)
        {
            Capital(paper, delivery.On, -Shares, 0);
            return;
        }

        Capital(paper, delivery.On, 0, Issue.Shares - Issue.FromTreasury);
        paper.Chapter($"验资、股份登记及资金使用");
        paper.Say(
            $"激励对象以货币缴纳的款项共计{delivery.Lines.Sum(line => Rounding.Fen(line.Shares * delivery.Price))}元，已经{Prose.Blank($"会计师事务所、验资报告的日期及文号")}审验。"
                + $"股份登记于{Day}完成。{Prose.Unverified($"所筹资金全部用于补充流动资金")}。"
        );
        paper.Chapter($"对公司最近一期财务报告的影响");
        paper.Say(Prose.Blank($"最近一期的净利润，以及按新股本计算的每股收益"));
    }
}
