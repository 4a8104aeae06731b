using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>What follows when a person leaves or something befalls the company, and what is then paid for type 1 stock.</summary>
internal static class ChangeTerms
{
    private static readonly OneValue Basis = OneOf(All<RepurchaseBasis>());

    private static readonly Term Clawback = T("clawback", "已获得的利益须返还", "Gains must be returned", YesOrNo);

    public static TermSection[] Sections { get; } =
    [
        new("leavers", [.. Enum.GetValues<LeaverReason>().Select(Leaver)]) { KeyChoices = All<LeaverReason>() },
        new(
            "leaver",
            T("treatment", "处理方式", "Treatment", new Several(Treatments())).Needed(),
            T("keeps-cleared-months", "已经董事会审议的部分仍可办理的期限", "What the board has approved can still be taken for", Months).Rare(),
            Clawback.Rare(),
            T("heirs", "由继承人承继", "It passes to the heirs", YesOrNo).Rare()
        )
        {
            ShortFor = "treatment",
            IsOneLine = true,
        },
        new("incidents", [.. Enum.GetValues<IncidentKind>().Select(kind => new Term(kind.Code(), kind.Name(), new Nested("incident")))])
        {
            KeyChoices = All<IncidentKind>(),
        },
        new(
            "incident",
            T(
                    "outcome",
                    "处理方式",
                    "Outcome",
                    OneOf(
                        C(IncidentOutcome.Continue, "本计划继续实施", "The plan goes on"),
                        C(IncidentOutcome.BoardDecides, "由董事会决定是否终止", "The board decides whether it ends"),
                        C(IncidentOutcome.EndPlan, "本计划终止", "The plan ends")
                    )
                )
                .Else(incident => UsualRule(incident).Outcome.Code())
                .Moving(),
            T("basis", "终止时的回购价格", "Repurchase price if it ends", Basis)
                .Else("price")
                .Moving()
                .Where(incident => incident.HasStock && incident["outcome"].Effective != "continue"),
            Clawback.Else(incident => UsualRule(incident).Clawback ? "true" : null).Moving().Rare()
        )
        {
            ShortFor = "outcome",
            IsOneLine = true,
        },
        new(
            "repurchase",
            T("company-gate", "公司层面业绩未达标", "A missed company target", Basis).Else("price-with-interest").Moving(),
            T("unit-gate", "单位层面未达标", "A missed unit target", Basis)
                .Else("price-with-interest")
                .Moving()
                .Where(own => own.Root["ratings"]["unit"].IsGiven),
            T("person-gate", "个人层面未达标", "A personal rating", Basis).Else("price").Moving(),
            T("window-closed", "期满未解除限售", "Still locked when the window closes", Basis).Else("price").Moving(),
            T("cancelled", "董事会取消或计划提前终止", "Cancelled tranches, and an early end", Basis).Else("price-with-interest").Moving(),
            T("shareholders-vote", "回购注销须经股东会审议", "Each repurchase needs the shareholders", YesOrNo).Else("true").Moving(),
            T("interest", "利息", "Interest", "interest").Where(own => own.Root.MayPayInterest())
        ),
        new(
            "interest",
            T(
                    "from",
                    "起息日（含当日）",
                    "From, with that day",
                    OneOf(
                        C(InterestStart.Registration, "授予登记完成日", "The registration"),
                        C(InterestStart.Grant, "授予日", "The grant"),
                        C(InterestStart.Payment, "缴款日", "The holder's payment")
                    )
                )
                .Else("registration")
                .Moving(),
            T(
                    "to",
                    "止息日（不含当日）",
                    "Until, without that day",
                    OneOf(
                        C(InterestEnd.Resolution, "董事会审议回购之日", "The board's resolution"),
                        C(InterestEnd.Stated, "回购议案载明的日期", "The day that the proposal states")
                    )
                )
                .Else("resolution")
                .Moving(),
            T("days-in-year", "全年天数", "Days in a year", OneOf(DaysInYear(365), DaysInYear(360))).Else("365").Moving(),
            T(
                    "rates",
                    "年利率",
                    "Yearly rate",
                    new Rows(
                        T("", "年利率", "Rate", Percent),
                        11,
                        Key: T("_key", "持有满", "Held for at least", Figure("年", "years")).Else(row => row.Number == 1 ? "0" : null)
                    )
                    {
                        ShortFor = "0",
                    }
                )
                .Else(UsualRates().Zh, UsualRates().En)
                .Moving()
        )
        {
            Formula = _ =>
                new("回购价格 = 调整后的授予价格 × (1 + 年利率 × 天数 ÷ 全年天数)", "Price = adjusted grant price × (1 + rate × days ÷ days in a year)"),
        },
    ];

    private static Term Leaver(LeaverReason reason)
    {
        var term = new Term(reason.Code(), reason.Name(), new Nested("leaver")).Moving();
        return reason is LeaverReason.Disqualified or LeaverReason.IneligiblePost
            ? term.Else("未规定：经确认后全部失效", "Not stated: all is forfeited, once confirmed")
            : term.Else("未规定：董事会或其委员会认定", "Not stated: the board or its committee decides each case");
    }

    private static IncidentRule UsualRule(Spot incident) => IncidentRule.Default(ChoiceNames.Find<IncidentKind>(incident.Term.Key)!.Value);

    private static TermChoice DaysInYear(int days) => C($"{days}", $"{days} 天", $"{days}") with { Spellings = [$"{days}", $"{days}日", $"{days}天"] };

    private static OneValue Treatments() =>
        OneOf(
            C(Treatment.Continue).Saying("按原计划继续", "Carries on"),
            C(Treatment.ContinueWithoutRating).Saying("按原计划继续，个人绩效不再纳入{release}条件", "Carries on, with no personal condition"),
            C(Treatment.NextTrancheOnly)
                .Saying(
                    "下一期照常{release}，不再考核个人绩效；其余不得{release}（第一类限制性股票按授予价格加利息回购）",
                    "The next tranche carries on with no personal condition. The rest is forfeited, type 1 stock at the grant price plus interest"
                )
                .OrWhere(
                    spot => !spot.HasStock,
                    "下一期照常{release}，不再考核个人绩效；其余失效",
                    "The next tranche carries on with no personal condition. The rest lapses"
                ),
            C(Treatment.Reduce)
                .Saying(
                    "公司可调减董事会尚未审议的各期（第一类限制性股票按授予价格回购）",
                    "The company may reduce what the board has not yet approved, buying type 1 stock back at the grant price"
                )
                .OrWhere(spot => !spot.HasStock, "公司可调减董事会尚未审议的各期", "The company may reduce what the board has not yet approved"),
            Forfeit(Treatment.Forfeit, new("授予价格", "the grant price")),
            Forfeit(Treatment.ForfeitWithInterest, new("授予价格加利息", "the grant price plus interest")),
            Forfeit(Treatment.ForfeitAtLowerOfMarket, new("授予价格与市价孰低", "the lower of the grant and market prices"))
        );

    private static TermChoice Forfeit(Treatment treatment, Text price) =>
        C(treatment)
            .Saying(
                $"已获授但尚未{{release}}的不得{{release}}：第一类限制性股票按{price.Zh}回购注销，其余作废或注销",
                $"What is unreleased is forfeited: type 1 stock is bought back at {price.En}, and the rest lapses"
            )
            .OrWhere(
                spot => spot.Instruments() is [Instrument.Type1],
                $"已获授但尚未解除限售的不得解除限售，由公司按{price.Zh}回购注销",
                $"What is still locked is bought back at {price.En}"
            )
            .OrWhere(spot => spot.Instruments() is [Instrument.Type2], "已获授但尚未归属的不得归属，并作废失效", "What has not vested lapses")
            .OrWhere(spot => spot.Instruments() is [Instrument.Option], "已获授但尚未行权的不得行权，由公司注销", "What is not exercised is cancelled")
            .OrWhere(spot => !spot.HasStock, "已获授但尚未{release}的作废或注销", "What is unreleased lapses");

    /// <summary>Each rate with the end of its span, as a filing gives them.</summary>
    private static Text UsualRates()
    {
        var rates = new InterestTerms().Rates;
        Text Span(int i) =>
            i + 1 < rates.Count
                ? new($"不满 {rates[i + 1].FromYears} 年", $"under {rates[i + 1].FromYears} years")
                : new($"满 {rates[i].FromYears} 年", $"from {rates[i].FromYears} years");
        return Text.Join("；", "; ", rates.Select((rate, i) => Span(i) + Text.Plain($" {Show.Percent(rate.Rate)}")));
    }
}
