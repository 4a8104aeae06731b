using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>Each instrument's source, locks and blackouts, and its formulas for corporate actions.</summary>
internal static class InstrumentRuleTerms
{
    public static TermSection[] Sections { get; } =
    [
        new(
            "instruments",
            [
                .. Enum.GetValues<Instrument>()
                    .Select(one => new Term(one.Code(), one.Name(), new Nested("instrument")).If(all => all.Instruments().Contains(one))),
            ]
        )
        {
            KeyChoices = All<Instrument>(),
        },
        new(
            "instrument",
            T(
                    "source",
                    "股票来源",
                    "Source of the shares",
                    OneOf(C(ShareSource.NewIssue, "向激励对象定向发行", "New shares"), C(ShareSource.Treasury, "回购的股份", "Treasury shares"))
                )
                .Else("new-issue")
                .Moving(),
            T("treasury-shares", "其中先使用回购的股份", "Of which the first come from treasury", Count with { Unit = CountUnit.Shares.One }).Own().Rare(),
            T("counted-from", "各期的起算日", "Tranches count from", OneOf(All<Anchor>())).Else(own => IsStock(own) ? "registration" : "grant").Moving(),
            T("blackout-bars-grant", "敏感期内不得授予", "No grant in a blackout", Flag(no: new("否，敏感期内可以授予", "No; a grant may be made in one")))
                .Else(own => IsStock(own) ? "true" : "false")
                .Moving(),
            T(
                    "blackout-bars-release",
                    "敏感期内不得{release}的人员",
                    "Who may not {release} in a blackout",
                    OneOf(
                        C(ReleaseBar.Everyone, "全体激励对象", "Everyone"),
                        C(ReleaseBar.Officers, "董事、高级管理人员", "Directors and officers"),
                        C(ReleaseBar.Nobody, "不限制", "Nobody").Saying("无，{release}不受敏感期限制", "Nobody is barred")
                    )
                )
                .Else(own => IsStock(own) ? "nobody" : "officers")
                .Moving(),
            T("self-exercise", "自主行权", "Holders exercise through a broker", YesOrNo).Else("false").If(own => own.Term.Key == "option"),
            T("service-months", "每期{release}前须已任职", "Service needed before each release", Months).Else("0").Rare(),
            T("no-sale-months", "额外禁售期（自董事会审议之日起不得转让）", "A further bar on sale, from the board's resolution", Months).Else("0").Rare(),
            T("further-lock-months", "额外限售期（各期开始后仍不得{release}）", "A further lock before each release", Months).Else("0").Rare(),
            T("officers-keep", "董事、高管留至任期考核合格的比例（占获授总量）", "Part of their grant that officers keep until their term's review", Ratio)
                .Else("0%")
                .Rare(),
            T("adjustments", "数量和{price}的调整", "Adjusting the number and the price", "adjustments").Rare(),
            T("after-registration", "登记后回购数量和回购价格的调整", "Adjusting the repurchase, after registration", "adjustments").If(IsStock).Rare()
        ),
        new(
            "adjustments",
            T(
                    "adjusts-quantity",
                    "转增、送股、拆细、缩股时调整数量",
                    "Bonus issues and consolidations adjust the number",
                    Flag(
                        new(
                            "是。转增、送股、拆细：Q = Q0 × (1 + n)，P = P0 ÷ (1 + n)；缩股：Q = Q0 × n，P = P0 ÷ n",
                            "Yes. Bonus: Q = Q0 × (1 + n), P = P0 ÷ (1 + n). Consolidation: Q = Q0 × n, P = P0 ÷ n"
                        ),
                        new(
                            "否，只调整价格。转增、送股、拆细：P = P0 ÷ (1 + n)；缩股：P = P0 ÷ n",
                            "No, only the price. Bonus: P = P0 ÷ (1 + n). Consolidation: P = P0 ÷ n"
                        )
                    )
                )
                .Else("true")
                .Moving(),
            T("rights", "配股", "A rights issue", Rights()).Else("market").Moving(),
            T("dividends", "派息", "A dividend", Dividends()).Else("lowers-price").Moving(),
            T("price-floor", "派息调整后的价格须大于", "A dividend must leave the price above", Yuan).Else("1").Moving(),
            T("uses-diluted-dividend", "差异化分红时按摊薄后的每股股利", "Where treasury shares take none, the diluted dividend is used", YesOrNo)
                .Else("false")
                .Moving()
        ),
    ];

    private static bool IsStock(Spot instrument) => instrument.Term.Key == "type1";

    private static bool KeepsTheNumber(Spot formula) => ChoiceNames.Flag(formula.Parent!["adjusts-quantity"].Value) == false;

    private static OneValue Rights() =>
        OneOf(
            C(RightsFormula.Market, "按股权登记日收盘价", "By the record day's close")
                .Saying(
                    "Q = Q0 × P1 × (1 + n) ÷ (P1 + P2 × n)，P = P0 × (P1 + P2 × n) ÷ [P1 × (1 + n)]；P1 为股权登记日收盘价，P2 为配股价格",
                    "Q = Q0 × P1 × (1 + n) ÷ (P1 + P2 × n), P = P0 × (P1 + P2 × n) ÷ [P1 × (1 + n)], where P1 is the record day's close and P2 the rights price"
                )
                .OrWhere(
                    KeepsTheNumber,
                    "数量不调整，P = P0 × (P1 + P2 × n) ÷ [P1 × (1 + n)]；P1 为股权登记日收盘价，P2 为配股价格",
                    "The number stays, and P = P0 × (P1 + P2 × n) ÷ [P1 × (1 + n)], where P1 is the record day's close and P2 the rights price"
                ),
            C(RightsFormula.Subscribed, "按已认购配股", "As if subscribed")
                .Saying(
                    "Q = Q0 × (1 + n)，P = (P0 + P2 × n) ÷ (1 + n)；P2 为配股价格",
                    "Q = Q0 × (1 + n), P = (P0 + P2 × n) ÷ (1 + n), where P2 is the rights price"
                )
                .OrWhere(
                    KeepsTheNumber,
                    "数量不调整，P = (P0 + P2 × n) ÷ (1 + n)；P2 为配股价格",
                    "The number stays, and P = (P0 + P2 × n) ÷ (1 + n), where P2 is the rights price"
                ),
            C(RightsFormula.None, "不调整", "No adjustment")
        );

    private static OneValue Dividends() =>
        OneOf(
            C(DividendTreatment.LowersPrice, "调减价格", "Lowers the price")
                .Saying("P = P0 − V；V 为每股派息额", "P = P0 − V, where V is the dividend per share"),
            C(DividendTreatment.DeductedFromPayment, "不调整价格，从回购款中扣除", "Is deducted from the repurchase payment"),
            C(DividendTreatment.Ignored, "不调整价格（已登记股票的分红由公司代管）", "Leaves the price; on registered stock the company holds it back")
                .OrWhere(formula => formula.Parent!.Term.Key == "adjustments", "不调整价格", "Leaves the price")
        );
}
