namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static (string, Label)[] OfGrants() =>
        [
            L(
                "CreatePlan.plan",
                "计划代号",
                "Short id",
                hint: H(
                    "用于网址，只能用小写字母、数字和连字符，以后不能更改。",
                    "Used in addresses: lower-case letters, digits and hyphens. It cannot be changed."
                )
            ),
            L(
                "planFile",
                "计划文件",
                "Plan file",
                hint: H(
                    "上传文件，或在下方粘贴、修改。上传的文件会替换下方的内容。",
                    "Upload the file, or paste or edit it below. An upload replaces the text."
                )
            ),
            L("oneDay", "前 1 个交易日均价", "1-day average price", PerShare),
            L("boardOn", "董事会审议日", "The board adopted it on"),
            L(
                "meetingOn",
                "股东会召开日",
                "The shareholders meet on",
                hint: H("须留足 10 天公示期，并提前 5 日披露核查意见。", "Leave 10 days for posting the list, and 5 after its review.")
            ),
            L("RecordShareholderApproval.on", "股东会通过日", "The shareholders approved on"),
            L("votesFor", "同意票数", "Votes for", Votes, H("填写后会核对是否达到三分之二。", "If given, the two-thirds majority is checked.")),
            L("votesPresent", "出席会议的表决权数", "Votes present", Votes, H("含回避表决的部分。", "Including those that abstain as interested.")),
            L(
                "classes",
                "类别股东会议",
                "Class meetings",
                hint: H("每一类别均须三分之二以上通过；上方日期填最后一次会议的日期。", "Each needs two thirds. The date above is that of the last meeting.")
            ),
            L("ChangePeers.year", "自该考核年度起", "From the assessed year"),
            L("drop", "剔除的对标企业", "Peers to drop"),
            L("add", "新增的对标企业", "Peers to add", hint: H("每行一家。", "One to a line.")),
            L("onlyThatYear", "只适用于该年度", "For that year only"),
            L("RecordExercises.exercises", "行权明细", "Exercises"),
            L("BrokerExercise.shares", "行权数量", "Options exercised", Shares),
            L("BrokerExercise.price", "行权价格", "Exercise price", PerShare),
            L("passed", "任期考核（审计）合格", "The review was passed"),
            L("votesInterested", "回避表决的表决权数", "Votes of interested holders", Votes),
            L("SetRoster.people", "激励对象名单", "Roster"),
            L("same", "与已有记录为同一人", "People already on record"),
            L("listed", "名单中的工号或姓名", "Id or name on this roster"),
            L("known", "已登记的工号", "Id on record"),
            L("different", "另有其人（名单中的工号）", "Namesakes who are other people, by their ids on this roster"),
            L("duplicate", "重复的记录（工号）", "The id of the second record"),
            L("MergePeople.person", "保留的记录", "The record to keep"),
            L(
                "UpdatePerson.on",
                "职务、单位自何日起",
                "Position and unit hold from",
                hint: H(
                    "每个年度按年末所在单位考核。更正录入错误的，请填写入职或授予之日。",
                    "A year is assessed in the unit of its last day. To correct a mistake, give the day of the grant."
                )
            ),
            L("additional", "均为另行汇入的款项，即使与已登记的相同", "Each is a further transfer, even if it equals one on record"),
            L("excess", "多缴的部分也登记，并列入待退款", "Record money paid in excess too, as due for refund"),
            L("serial", "银行流水号", "Bank's serial number"),
            L("replace", "取代该日此前登记的全部内容", "Replace all that is on record for that day"),
            L("ruling", "董事会对公司层面条件的认定", "The board's ruling on the company gate"),
            L("GateRuling.ratio", "公司层面比例", "Company ratio", Percent),
            L("RosterLine.id", "工号", "Staff id"),
            L("RosterLine.shares", "获授数量", "Shares", Shares),
            L("position", "职务", "Position"),
            L("unit", "所属单位", "Unit"),
            L("class", "类别", "Class"),
            L("hiredOn", "入职日期", "Hired on"),
            L("officer", "董事或高级管理人员", "Director or senior manager"),
            L("ineligible", "不得参与的情形", "Barred as"),
            L("ProposeGrant.on", "授予日", "Grant date", hint: H("须为交易日，且不在敏感期内。", "A trading day outside any blackout.")),
            L(
                "payBy",
                "缴款截止日",
                "Last day to pay",
                hint: H("第一类限制性股票必填，逾期未缴视为放弃。", "Needed for type 1 stock. What is unpaid by then is waived.")
            ),
            L("priceBasis", "定价依据", "What the price rests on"),
            L("average", "所选区间的交易均价", "The longer average price", PerShare),
            L("averageDays", "所选区间（交易日）", "Its trading days", blank: Text.Plain("20")),
            L("adviserOpinion", "独立财务顾问已对定价发表意见", "An independent financial adviser has given an opinion on the price"),
            L("Reallocate.person", "放弃的激励对象", "Who gives up shares"),
            .. new[] { nameof(Reallocate), nameof(Waive) }.Select(record =>
                L(record + ".shares", "放弃数量", "Shares given up", Shares, blank: H("全部", "All"))
            ),
            L("Waive.tranche", "期次", "Tranche", blank: H("整笔授予", "The whole grant")),
            L("to", "分配给名单中的其他人", "Give them to others on the roster"),
            L("toReserve", "调入预留", "Move to the reserve", Shares),
            L("payments", "缴款明细", "Payments"),
            L("Payment.amount", "实缴金额", "Amount paid", Yuan),
            .. new[] { nameof(Payment), nameof(RecordFullPayment) }.Select(record => L(record + ".on", "缴款日期", "Paid on")),
            L("except", "未足额缴款的人员除外", "Except those who did not pay in full"),
            L("RecordRegistration.on", "登记完成日", "Registered on"),
            L(
                "RecordRegistration.shares",
                "登记数量",
                "Shares registered",
                Shares,
                H("按登记结算机构的确认书填写，会与记录核对。", "As on the registrar's confirmation. It is checked against the record.")
            ),
            L("RecordAnnouncement.on", "公告日", "Announced on"),
        ];

    private static (string, Label)[] OfLife() =>
        [
            L("results", "业绩数据", "Audited figures", hint: H("金额可写 13.7亿 或 959.5万。", "13.7亿 and 959.5万 are understood too.")),
            L("metric", "指标", "Metric"),
            L("value", "数值", "Figure", Yuan),
            L("peer", "公司", "Company", blank: H("本公司", "Ours")),
            L("ratings", "个人考核结果", "Ratings"),
            L("grade", "考核等级", "Grade"),
            L("score", "考核分数", "Score"),
            L("others", "其余尚未登记的人员均为", "Everyone else not yet rated gets", blank: H("暂不登记", "Nothing yet")),
            L("units", "子公司及部门考核结果", "Units' results"),
            L("attainment", "完成率", "Attainment", Percent),
            L("FileAppeal.reason", "申诉理由", "Why you appeal"),
            L("finding", "复核意见", "The committee's finding"),
            L("DecideAppeal.grade", "更正后的等级", "Corrected grade", blank: H("维持原结果", "The rating stands")),
            L("DecideAppeal.score", "更正后的分数", "Corrected score", blank: H("维持原结果", "The rating stands")),
            L("RecordRelease.on", "办理完成日", "Released on"),
            L(
                "RecordRelease.people",
                "只办理部分人员",
                "Only some people",
                hint: H("不填则为当日可办理的全部人员。", "If blank, everyone who can be released that day.")
            ),
            L(
                "RecordRelease.shares",
                "登记结算机构确认的数量",
                "Total on the registrar's confirmation",
                Shares,
                H("填写后会与记录核对。", "If given, it is checked against the record.")
            ),
            L("RequestExercise.shares", "行权数量", "Options to exercise", Shares),
            L("tranches", "取消的期次", "Tranches to cancel"),
            L(
                "departures",
                "异动人员",
                "Leavers and changes of post",
                hint: H("生效日可以在未来，到期自动处理。", "A date may be in the future; the rule is applied on the day.")
            ),
            L("Departure.reason", "异动原因", "Reason"),
            L("Departure.on", "生效日", "With effect from"),
            L("heir", "继承人（如身故）", "Heir, after a death"),
            L("heirEmail", "继承人邮箱", "Heir's email"),
            L("treatment", "处理方式", "Treatment"),
            L("keep", "保留比例", "Part kept", Percent, H("仅在调减数量时填写。", "Only for a reduction.")),
            L("exDate", "除权除息日", "Ex-date"),
            L(
                "dividend",
                "每股派息（含税）",
                "Dividend per share, before tax",
                PerShare,
                H("每 10 股派 1.5 元，填 0.15。", "For 1.5 yuan per 10 shares, enter 0.15.")
            ),
            L("bonus", "每股送转", "New shares per share", Shares, H("每 10 股转增 4 股，填 0.4。", "For 4 new shares per 10, enter 0.4.")),
            L(
                "dilutedDividend",
                "按总股本折算的每股派息",
                "Dividend spread over all shares",
                PerShare,
                H("回购专户股份不参与分派时填写。", "Where treasury shares take no part.")
            ),
            L(
                "consolidation",
                "缩股后每股变为",
                "After a consolidation one share is",
                Shares,
                H("每 2 股缩为 1 股，填 0.5。", "For 2 shares into 1, enter 0.5.")
            ),
            L("rights", "配股", "Rights issue"),
            L("RightsIssue.ratio", "每股配售", "Shares offered per share", Shares),
            L("RightsIssue.price", "配股价格", "Subscription price", PerShare),
            L("RightsIssue.close", "股权登记日收盘价", "Close on the record day", PerShare),
            L("ProposeAdjustment.part", "已公告的数字属于", "The published figures are about", blank: H("全部", "Every part")),
            L(
                "ProposeRepurchase.on",
                "董事会决议日",
                "Date of the board's resolution",
                hint: H("截至该日失效的股份都在其中。", "It covers all that was forfeited by then.")
            ),
            L("ProposeRepurchase.grant", "授予批次", "Grant", blank: H("全部", "Every grant")),
            L(
                "marketPrice",
                "市价",
                "Market price",
                PerShare,
                H("用于按授予价格与市价孰低回购的股份。", "For shares repurchased at the lower of grant and market price.")
            ),
            L("interestTo", "利息计至", "Interest runs to"),
            L("repurchase", "回购", "Repurchase", blank: H("唯一待办的一笔", "The only one that is waiting")),
            L("shareCapital", "注销后的总股本", "Share capital after the cancellation", Shares),
            L("RecordIncident.kind", "异动情形", "What happened"),
            L("departure", "异动", "Which departure", blank: H("最早的一项", "The earliest")),
            L("DecideIncident.kind", "异动情形", "Which incident", blank: H("最早的一项", "The earliest")),
            L(
                "responsible",
                "负有个人责任的激励对象",
                "Participants who are personally responsible",
                hint: H("回购时不向其支付利息。", "They receive no interest on a repurchase.")
            ),
            L("endPlan", "是否终止本计划", "Does the plan end?"),
            L("change", "增减数量", "Change", Shares, H("减少请填负数。", "Negative to take shares away.")),
            L("bucket", "所处状态", "Where the shares stand"),
            L("decision", "处理方式", "Decision"),
            L("entry", "记录", "Entry"),
            L("task", "待办", "Task"),
            L("CompleteTask.on", "完成日期", "Done on"),
            L("steps", "历史文件及其提到的文件", "The history file, and the files that it names"),
            L("acceptLapses", "历史中未显示按期完成的事项，确已错过", "Deadlines that the history does not show as met were really missed"),
        ];
}
