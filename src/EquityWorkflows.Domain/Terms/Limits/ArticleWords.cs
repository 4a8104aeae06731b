namespace EquityWorkflows.Domain;

/// <summary>The text that each rule rests on.</summary>
internal static class ArticleWords
{
    private const string Digits = "〇一二三四五六七八九";

    public static Text? Of(string rule) => OfEveryPlan(rule) ?? OfSettings(rule) ?? OfStateControl(rule);

    private static Text? OfEveryPlan(string rule) =>
        rule switch
        {
            "plan-cap" => Measures(14) + new Text("及各板块上市规则", " and the board's listing rules"),
            "person-cap" or "person-in-doubt" => Measures(14),
            "reserve-cap" => Measures(15),
            "roster-total" or "far-from-record" => Measures(9),
            "eligibility" => Measures(8),
            "first-tranche" => Measures(24, 30),
            "tranche-period" or "tranche-share" => Measures(25, 31),
            "plan-life" => Measures(13),
            "repurchase-cap" or "repurchase-interest" => Measures(26),
            "price-par" or "adjustment-floor" => Measures(23, 29),
            "price-floor" => Measures(23, 29, 35),
            "amendment-sooner" or "amendment-price" => Measures(48),
            _ => null,
        };

    private static Text? OfSettings(string rule) =>
        rule switch
        {
            "grant-days" or "days-left-out" => Measures(42),
            "blackout-grant" => Measures(16),
            "blackout-release" => Measures(16, 72),
            "blackout-length" => Measures(16)
                + new Text("；北交所指引第 8 号第十六条及沪深交易所同类规定", "; Beijing's guideline 8, art. 16, and the other exchanges' like rules"),
            "type2-board" => new("科创板指南第 4 号第三条；《创业板上市规则》8.4.3", "STAR guide 4, art. 3; ChiNext listing rule 8.4.3"),
            "type2-service" => new("《创业板上市规则》8.4.6", "ChiNext listing rule 8.4.6"),
            "major-holders" => Measures(8) + new Text("；《创业板上市规则》8.4.2", "; ChiNext listing rule 8.4.2"),
            "leaver-disqualified" => Measures(8, 18),
            "company-disqualified" => Measures(7, 18),
            "misstatement" => Measures(20),
            "lock-start" => Measures(24, 72),
            "peers-count" or "small-target" => Measures(11),
            "officer-metrics" or "scale-unused" => Measures(10, 11),
            "beijing-price" => new("北交所持续监管指引第 3 号第十八条、第六十四条", "Beijing's guideline 3, arts. 18 and 64"),
            "year-nearly-over" => new("上交所公告格式第四十二号", "Shanghai's announcement format 42"),
            _ => null,
        };

    private static Text? OfStateControl(string rule) =>
        rule switch
        {
            "state-approval" => Document(175, 5, 11, 16, 25),
            "state-people" => Document(178, 18),
            "state-periods" => Document(175, 21, 22),
            "state-size" => Document(175, 14, 15),
            "state-price" => Document(178, 25, 26),
            "state-metrics" => Document(178, 38),
            "state-grant-conditions" or "state-yardstick" => Document(178, 40),
            "state-officers-keep" => Document(178, 45),
            "state-leavers" => Document(178, 55, 56),
            "state-repurchase" => Document(178, 43, 44, 55, 56),
            "state-blackouts" => Document(178, 31),
            _ => null,
        };

    private static Text Measures(params int[] articles) => new Text("《管理办法》", "管理办法") + Numbered(articles);

    private static Text Document(int number, params int[] articles) => new Text($"国资委 {number} 号文", $"SASAC document {number},") + Numbered(articles);

    private static Text Numbered(int[] articles) =>
        new(
            string.Join("、", articles.Select(n => $"第{(n >= 20 ? Digits[n / 10] : "")}{(n >= 10 ? "十" : "")}{(n % 10 > 0 ? Digits[n % 10] : "")}条")),
            $" art{(articles.Length > 1 ? "s" : "")}. {string.Join(", ", articles)}"
        );
}
