namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static (string, Label)[] OfHistory() =>
        [
            L("approvedOn", "股东会通过日", "The shareholders approved on"),
            L("grants", "授予", "Grants"),
            L("PastGrant.on", "授予日", "Grant date"),
            L("PastGrant.shares", "最终授予数量", "Shares finally granted", Shares),
            L("PastGrant.price", "公告的授予或行权价格", "Published price", PerShare),
            L("PastGrant.paidOn", "缴款完成日（第一类）", "Paid for on (type 1)"),
            L("registeredOn", "登记完成日", "Registered on"),
            L("announcedOn", "授予完成公告日", "Completion announced on"),
            L("HistoryOutline.instrument", "预留部分的激励工具", "The reserve grant's instrument"),
            L("HistoryOutline.priceBasis", "预留部分的定价依据", "What the reserve's price rested on"),
            L(
                "distributions",
                "派息与送转",
                "Dividends and bonus issues",
                hint: H("按每股填写：每 10 股派 1.5 元、转增 4 股，填 0.15 和 0.4。", "Per share: for 1.5 yuan and 4 new shares per 10, enter 0.15 and 0.4.")
            ),
            L("adjustedOn", "董事会审议调整之日", "The board adjusted on"),
            L("PastDistribution.price", "公告的调整后价格", "Published adjusted price", PerShare),
            L("HistoryOutline.departures", "离职与职务变更", "Leavers and changes of post"),
            L("decisions", "薪酬与考核委员会对异动的决定", "The committee's decisions on leavers"),
            L(
                "HistoryOutline.ratings",
                "个人考核结果",
                "Ratings",
                hint: H(
                    "每个年度填一行多数人的等级（不填姓名），再逐人填写例外。",
                    "For each year, one row without a name for the usual grade, and a row for each exception."
                )
            ),
            L("PastRating.person", "激励对象", "Participant", blank: H("其余人员", "Everyone else")),
            L(
                "HistoryOutline.tranches",
                "已审议的各期",
                "Tranches that the board has decided",
                hint: H("未达标的期次也要填写。", "Include those that failed.")
            ),
            L("of", "期次", "Tranche"),
            L("PastTranche.shares", "公告的可办理数量", "Published shares to release", Shares),
            L("releasedOn", "解除限售或归属日", "Unlocked or vested on"),
            L("exercises", "历次行权", "Exercises"),
            L(
                "repurchases",
                "回购注销",
                "Repurchases",
                hint: H("尚未完成的步骤不填，之后会列入待办。", "Leave out the steps that are still to come. They go on the agenda.")
            ),
            L("PastRepurchase.shares", "公告的回购数量", "Published shares", Shares),
            L("PastRepurchase.price", "公告的回购价格", "Published price", PerShare),
            L("PastRepurchase.amount", "公告的回购金额", "Published amount", Yuan),
            L("creditorsOn", "通知债权人并公告之日", "Creditors told, and announced, on"),
            L("PastRepurchase.paidOn", "支付回购款之日", "Holders paid on"),
            L("cancelledOn", "注销完成日", "Cancelled on"),
            .. new[] { nameof(PastTranche), nameof(PastRepurchase) }.Select(record => L(record + ".on", "董事会审议日", "The board decided on")),
            .. new[] { nameof(PastGrant), nameof(PastDistribution), nameof(PastTranche), nameof(PastRepurchase) }.Select(record =>
                L(record + ".reason", "沿用已公告数字的理由", "Why the published figure stands")
            ),
        ];
}
