using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 art. 59: the registrar has entered type 1 stock or options.</summary>
internal sealed class RegistrationMatter(PlanSetting setting, Grant grant) : Matter(setting)
{
    private readonly DateOnly day = grant.RegisteredOn!.Value;
    private readonly List<PersonShares> registered = Registered(grant);

    public override Prose Subject => $"{Setting.PlanName}{Part(grant.Part, grant.Round)}{Noun}登记完成";

    public override Prose Title =>
        Setting.Exchange is Exchange.Shanghai or Exchange.Beijing ? $"{Setting.PlanName}{Noun}{Part(grant.Part, grant.Round)}结果公告" : base.Title;

    public override Milestone Reached => new(day, Phase.Resolution);

    public override IEnumerable<Prose> Highlights => [$"登记日：{day}", $"登记数量：{Count(Shares, grant.Instrument)}，登记人数：{People}人"];

    public override IEnumerable<Prose> Cautions =>
        [.. Disputed(Company.Approval(grant.Approval)), .. AwaitingBoard(day), .. PooledInDoubt(registered.Select(line => line.Person))];

    public override Prose Opening => $"公司已于{day}在{Setting.Registrar}办理完毕本次{Noun}的授予登记。";

    private string Noun => Setting.Noun(grant.Instrument);

    private long Shares => registered.Sum(line => line.Shares);

    private ShareIssue Issue => field ??= Plan.Issues().First(own => own.Release is null && own.Grant.Id == grant.Id);

    private int People => Company.Heads(registered, line => line.Person);

    private GrantFigures Figures => (GrantFigures)Company.Approval(grant.Approval).Figures;

    /// <summary>What the registrar entered, also for someone who lost it the same day.</summary>
    public static List<PersonShares> Registered(Grant grant) =>
        [
            .. grant
                .Holdings.Select(holding => (holding.Person, Then: holding.Position(grant.RegisteredOn)))
                .Select(own => new PersonShares(own.Person, own.Then.Granted + own.Then.Adjusted - own.Then.Waived))
                .Where(line => line.Shares > 0),
        ];

    public override void Write(Manuscript paper)
    {
        var terms = Plan.AsAmendedBy(new(day, long.MaxValue));
        paper.Chapter($"授予登记情况");
        paper.Numbered([
            $"授予日：{grant.On}；登记日：{day}。",
            $"登记数量：{Count(Shares, grant.Instrument)}；登记人数：{People}人。",
            $"{grant.Instrument.PriceName()}：{Price(Plan.PriceOn(grant, day), grant.Instrument)}。",
            $"股票来源：{(grant.Instrument == Instrument.Type1 ? Source(Issue) : Source(terms.Terms.For(grant.Instrument)))}。",
            Prose.If(grant.Instrument == Instrument.Option, $"期权简称：{Prose.Blank($"期权简称")}；期权代码：{Prose.Blank($"期权代码")}。"),
            WhyItDiffers(),
        ]);
        var lines = registered.ConvertAll(line => new GrantLine(ReportParts.Person(Company, line.Person, day) with { Shares = line.Shares }, 0));
        var table = AllocationTable.OfGrant(Company, Setting.Naming, Figures with { On = day, Lines = lines }, Setting.Request.Decimals ?? 2);
        paper.Table(table.CountedIn(CountUnit.Of(grant.Instrument)), isWhole: true);
        paper.Add(Look.Note, $"注：{ReportParts.RoundingNote}");
        paper.Chapter($"{grant.Instrument.Release()}安排");
        Schedules.Table(paper, terms, grant.Part, grant.Instrument, grant.Tranches.Select(tranche => tranche.Schedule));
        if (grant.Instrument == Instrument.Type1)
        {
            Subscription(paper);
        }

        paper.Chapter($"对公司最近一期财务报告的影响");
        paper.Say(Prose.Blank($"股份支付费用（见授予公告）及每股收益的摊薄情况"));
    }

    private Prose WhyItDiffers()
    {
        var (granted, then) = (Figures.Lines.Sum(line => line.Person.Shares), grant.Position(day));
        Prose[] reasons =
        [
            Prose.If(then.Granted != granted, $"授予数量此后更正为{Count(then.Granted, grant.Instrument)}"),
            Prose.If(then.Adjusted != 0, $"因权益分派等事项调{(then.Adjusted > 0 ? "增" : "减")}{Count(Math.Abs(then.Adjusted), grant.Instrument)}"),
            .. Setting
                .Losses.Where(loss => loss.Grant.Id == grant.Id && loss.To == Bucket.Waived)
                .GroupBy(loss => loss.Cause)
                .Select(same =>
                    (Prose)
                        $"{Company.Heads(same, loss => loss.Person)}名激励对象因{Loss.Reason(same.Key)}，共{Count(same.Sum(loss => loss.Shares), grant.Instrument)}不予登记"
                ),
        ];
        return reasons.Where(reason => reason.Phrases.Count > 0).ToList() is [_, ..] given
            ? (Prose)
                $"登记数量与董事会授予的{Count(granted, grant.Instrument)}（{Company.Heads(Figures.Lines, line => line.Person.Id)}人）不同的原因：{Prose.Join("；", given)}。"
            : $"登记的人员和数量与董事会审议通过的一致。";
    }

    private void Subscription(Manuscript paper)
    {
        var fresh = Issue.Shares - Issue.FromTreasury;
        paper.Chapter($"认购资金的验资及使用");
        paper.Say(
            $"激励对象以货币缴纳的认购款共计{grant.Holdings.Sum(holding => holding.Account.Applied)}元，{Prose.If(fresh > 0, $"其中{Rounding.Fen(fresh * Plan.Terms.Par)}元计入股本，")}"
                + $"已经{Prose.Blank($"会计师事务所、验资报告的日期及文号")}审验。{Prose.Unverified($"所筹资金全部用于补充流动资金")}。"
        );
        Capital(paper, day, Shares, fresh);
    }
}
