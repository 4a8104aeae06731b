namespace EquityWorkflows.Files;

/// <summary>What every draft says because the law does. No term changes it, and it is listed so that the whole draft can be ticked off.</summary>
internal static class StandingRules
{
    public static WordsChapter Of(Spot plan)
    {
        PlanStatement Rule(Text term, string zh, string en) => new(term, [new(plan.Say(new(zh, en)))]);
        PlanStatement?[] rules =
        [
            Rule(
                new("个人上限", "One person's cap"),
                "通过全部有效计划获授的不超过股本总额的 1%，经特别决议的除外",
                "1% of the capital under all live plans, unless a special resolution allows more"
            ),
            Rule(
                new("价格下限", "The price floor"),
                "不低于面值；低于两个均价中较高者的 50%（期权为 100%）的，须有独立财务顾问的意见",
                "Never below par. Below 50% (options: 100%) of the higher average only with an adviser's opinion"
            ),
            Rule(
                new("逾期未授予", "A missed grant"),
                "未授予的失效；3 个月内不得再次审议股权激励计划",
                "What is not granted lapses, and no new plan is considered for 3 months"
            ),
            plan["reserve"].IsGiven ? Rule(new("预留部分", "The reserve"), "股东会通过后 12 个月内未授予的失效", "It lapses 12 months after the vote") : null,
            Rule(
                new("未达条件或期满", "A missed condition or a closed window"),
                "当期未{release}的部分不得递延，予以回购注销、作废或注销",
                "What is unreleased is not carried forward. It is bought back, lapses or is cancelled"
            ),
            Rule(new("增发新股", "A new issue"), "数量和价格不作调整", "Nothing is adjusted"),
            plan.HasStock
                ? Rule(
                    new("对公司异动负有个人责任", "Responsibility for a company event"),
                    "回购价格不高于授予价格",
                    "The repurchase price is at most the grant price"
                )
                : null,
        ];
        return new(new("各计划一律适用的规则", "Rules for every plan"), [new(null, [.. rules.OfType<PlanStatement>()])]);
    }
}
