using static EquityWorkflows.Files.PlanSetting;

namespace EquityWorkflows.Files;

/// <summary>管理办法 arts. 46 and 58: prices and quantities follow a distribution.</summary>
internal sealed class AdjustmentMatter(PlanSetting setting, Approval approval, AdjustmentFigures figures) : Approved(setting, approval)
{
    private const string RepurchasePrice = "回购价格";

    public override Prose Subject => Changes.Any() ? (Prose)$"调整{Setting.PlanName}{What}" : $"{Setting.PlanName}{What}不作调整";

    public override Prose Outcome => $"因{figures.Action.ExDate}除权除息，{Prose.Join("；", Changes.DefaultIfEmpty<Prose>($"价格和数量不作调整"))}";

    public override IEnumerable<Prose> Highlights => Changes.DefaultIfEmpty<Prose>($"价格和数量不作调整");

    public override Prose Finding => $"委员会认为，上述处理符合{Measures}和本激励计划的规定，同意{(Changes.Any() ? "按上述结果调整" : "不调整")}{What}。";

    private Prose What
    {
        get
        {
            var prices = figures.Grants.Select(PriceOf).Concat(figures.Pools.Where(pool => pool.PriceAfter is not null).Select(PriceOf)).Distinct().ToList();
            var changesShares = figures.Grants.Any(own => own.SharesBefore != own.SharesAfter) || figures.Pools.Any(own => own.SharesBefore != own.SharesAfter);
            return $"{string.Join('、', prices)}{(prices.Count == 0 ? "权益数量" : changesShares ? "及数量" : "")}";
        }
    }

    private IEnumerable<Prose> Changes =>
        figures
            .Grants.Select(own =>
                Change(
                    Setting.Of(Plan.Grant(own.Grant)),
                    PriceOf(own),
                    (own.PriceBefore, own.PriceAfter),
                    (own.SharesBefore, own.SharesAfter),
                    Plan.Grant(own.Grant).Instrument
                )
            )
            .Concat(
                figures.Pools.Select(own =>
                    Change(
                        Ungranted(own.Part),
                        PriceOf(own),
                        (own.PriceBefore, own.PriceAfter),
                        (own.SharesBefore, own.SharesAfter),
                        Plan.InstrumentOf(own.Part)
                    )
                )
            )
            .Where(change => change.Phrases.Count > 0);

    public override void Write(Manuscript paper)
    {
        paper.Chapter($"调整的事由");
        paper.Say(
            $"{Prose.Blank($"审议该方案的会议及日期")}通过的方案为：{figures.Action.Describe()}。除权除息日为{figures.Action.ExDate}。{(Changes.Any() ? "按照本激励计划的规定，应当作相应调整。" : "")}"
        );
        paper.Say(figures.Action.DilutedDividend is { } diluted ? $"本次为差异化分红，按总股本摊薄后的每股现金红利为{diluted}元。" : Prose.None);
        paper.Chapter($"调整的方法");
        paper.Say($"按本激励计划规定的公式计算如下{(figures.Action.ChangesQuantity() ? "，其中Q为调整前的数量" : "")}：");
        paper.Numbered(Workings.Skip(1));
        var stays = figures.Action.Dividend > 0 && figures.Grants.Any(own => PriceOf(own) == RepurchasePrice);
        paper.Say(stays ? OnDividends(AsDecided.Terms.For(Instrument.Type1).AfterRegistration.Dividends) : Prose.None);
        paper.Chapter($"调整的结果");
        paper.Table(AdjustmentTables.Of(Company, Plan, figures)[0].CountedIn(figures.Unit(Plan)));
        paper.Numbered(
            figures.Repurchases.Select(revised =>
                (Prose)
                    $"{Plan.Repurchase(revised.Repurchase).On}董事会决议而尚未付款的回购，现为{revised.Lines.Sum(line => line.Shares)}股，回购款共计{revised.Lines.Sum(line => line.Amount())}元。"
            )
        );
        paper.Chapter($"本次调整对公司的影响");
        paper.Say($"{Prose.Unverified($"本次调整不会对公司的财务状况和经营成果产生实质性影响")}。");
    }

    private static Prose OnDividends(DividendTreatment treatment) =>
        treatment switch
        {
            DividendTreatment.Ignored => $"尚未解除限售股份的现金分红由公司代管，其回购价格不因派息而调整。",
            DividendTreatment.DeductedFromPayment => $"回购价格不因派息而调整，激励对象已获得的现金分红在回购时从回购款中扣除。",
            _ => Prose.None,
        };

    private static Prose Change(Prose whose, string priceName, (decimal? Was, decimal? Is) price, (long Was, long Is) shares, Instrument instrument)
    {
        Prose[] parts =
        [
            Prose.If(price.Was != price.Is, $"{priceName}由{Price(price.Was ?? 0, instrument)}调整为{Price(price.Is ?? 0, instrument)}"),
            Prose.If(shares.Was != shares.Is, $"数量由{Count(shares.Was, instrument)}调整为{Count(shares.Is, instrument)}"),
        ];
        return parts.Where(part => part.Phrases.Count > 0).ToList() is [_, ..] changed ? $"{whose}的{Prose.Join("，", changed)}" : Prose.None;
    }

    private Prose Ungranted(string part) => $"{Plan.NameOf(part)}尚未授予部分";

    /// <summary>Once type 1 stock is registered, its price matters only to a repurchase.</summary>
    private string PriceOf(GrantAdjustment change) =>
        Plan.Grant(change.Grant) is var grant && grant.Instrument == Instrument.Type1 && grant.RegisteredOn < figures.Action.ExDate
            ? RepurchasePrice
            : grant.Instrument.PriceName().Zh;

    private string PriceOf(PoolAdjustment change) => Plan.InstrumentOf(change.Part).PriceName().Zh;
}
