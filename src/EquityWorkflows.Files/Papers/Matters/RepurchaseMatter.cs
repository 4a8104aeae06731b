using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 27 and 62: the board resolves to buy back type 1 stock.</summary>
internal sealed class RepurchaseMatter(PlanSetting setting, Approval approval, RepurchaseFigures figures) : Approved(setting, approval)
{
    public override Prose Subject => $"回购注销{Setting.PlanName}部分{Noun}";

    public override Prose Outcome => $"决定回购注销{People}名激励对象的{Shares}股";

    public override IEnumerable<Prose> Highlights =>
        [
            $"回购注销数量：{Shares}股，涉及激励对象{People}人",
            $"回购价格：{Prices(figures.Lines)}",
            $"回购款总额：{figures.Lines.Sum(line => line.Amount())}元",
        ];

    public override IEnumerable<Prose> Cautions => [.. base.Cautions, OtherRepurchases(Approval.Id, Day)];

    public override Prose Authority => AsDecided.Terms.Repurchase.ShareholdersVote ? $"本事项尚需提交股东会审议。" : base.Authority;

    public override Prose Finding => $"委员会核实了回购的原因、人员、数量和价格，认为其符合{Measures}和本激励计划的规定，同意回购注销上述{Shares}股{Noun}。";

    private string Noun => Setting.Noun(Instrument.Type1);

    private long Shares => figures.Lines.Sum(line => line.Shares);

    private int People => Company.Heads(figures.Lines, line => line.Person);

    public static Prose Prices(IReadOnlyList<RepurchaseLine> lines) =>
        $"{Prose.Join("、", lines.Select(line => line.Price).Distinct().Order().Select(price => Price(price, Instrument.Type1)))}"
        + $"{Prose.If(lines.Any(line => line.Interest > 0), $"，{(lines.All(line => line.Interest > 0) ? "" : "其中部分")}另加银行同期存款利息")}";

    /// <summary>The workbook's table by cause, without the columns of money that say nothing here.</summary>
    public static void ByCause(Manuscript paper, PlanSetting setting, RepurchaseFigures figures)
    {
        var (earns, deducts) = (figures.Lines.Any(line => line.Interest != 0), figures.Lines.Any(line => line.Deducted != 0));
        var table = RepurchaseTables.ByCause(setting.Company, setting.Plan, figures);
        paper.Table(
            table.Without(column =>
                table.Columns[column].Name.En switch
                {
                    "Principal" => !earns && !deducts,
                    "Interest" => !earns,
                    "Dividends deducted" => !deducts,
                    _ => false,
                }
            )
        );
    }

    public override void Write(Manuscript paper)
    {
        var granted = Plan.Grants.Where(grant => grant.Instrument == Instrument.Type1 && grant.RegisteredOn <= Day).Sum(Awarded);
        paper.Chapter($"本次回购注销的原因、数量和价格");
        paper.Say(
            $"按照本激励计划的规定，{People}名激励对象已获授但尚未解除限售的{Shares}股{Noun}（A股普通股）应由公司回购注销，"
                + $"占本激励计划已登记{Noun}总数的{PartOf(granted)}，占公司总股本的{PartOf(CapitalTable.Known(Company, Plan, Day))}。"
        );
        ByCause(paper, Setting, figures);
        paper.Chapter($"定价依据及回购款的计算");
        paper.Say(
            $"回购价格以授予价格为基础，授予后有权益分派等事项的，已按本激励计划的规定处理{(Approval.Proposal is ProposeRepurchase { MarketPrice: { } market } ? $"；适用孰低原则的，市价为{market}元/股" : Prose.None)}。"
        );
        paper.Numbered(Workings);
        paper.Say(
            Prose.If(
                figures.Lines.Any(line => Plan.Grant(line.Grant).DividendsWithheld > 0),
                $"上述股份的现金分红由公司代管，不再支付给激励对象，回购价格不因派息而调整。"
            )
        );
        paper.Say($"回购款总额为{figures.Lines.Sum(line => line.Amount())}元，{Prose.Unverified($"资金来源为公司自有资金")}。");
        Capital(paper, CapitalTable.Of(Company, Approval), -Shares);
        paper.Chapter($"对公司的影响");
        paper.Say($"本次回购注销将减少公司的注册资本，公司将依法通知债权人。{Prose.Unverified($"本次事项不会对公司的财务状况和经营成果产生重大影响")}。");
    }

    private long Awarded(Grant grant)
    {
        var awards = new Awards(Setting, grant);
        return grant.Holdings.Sum(holding => awards.Of(holding.Person, Day));
    }

    /// <summary>A small repurchase would be 0.00% to two places.</summary>
    private Prose PartOf(long? whole) =>
        (whole > 0 ? new PrintColumn("", "", ColumnKind.Percent, 4).Print((decimal)Shares / whole, Language.Zh) : null).Or("比例");
}
