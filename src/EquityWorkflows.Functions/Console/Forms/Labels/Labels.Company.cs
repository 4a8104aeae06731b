namespace EquityWorkflows.Functions;

internal static partial class Labels
{
    private static readonly Text ManyDates = new(
        "用空格、逗号或换行分隔，如 2027-01-01 2027-02-08。",
        "Separate them by spaces, commas or lines: 2027-01-01 2027-02-08."
    );
    private static readonly Text EachTranche = new(
        "各期相同的填一个，否则按期次顺序用空格分隔。",
        "One for all tranches, or one for each in order, separated by spaces."
    );

    private static (string, Label)[] OfCompany() =>
        [
            L(
                "NewCompany.id",
                "公司代号",
                "Short id",
                hint: H(
                    "用于网址，如证券代码 002860。只能用小写字母、数字和连字符，以后不能更改。",
                    "Used in addresses, such as the stock code 002860: lower-case letters, digits and hyphens. It cannot be changed."
                )
            ),
            L("NewCompany.name", "公司简称", "Company name"),
            L("operatorName", "您的姓名", "Your name", hint: H("您将成为该公司的第一位董秘办成员。", "You become its first operator.")),
            L("RemoveMember.email", "成员", "Member"),
            L("roles", "角色", "Roles"),
            L("escalation", "事项逾期或权益面临失效时通知此人", "Tell them of all that is overdue or about to lapse"),
            L(
                "SetMember.person",
                "本人或关联的激励对象",
                "Their own or a related participant",
                hint: H("填写后，此人对该激励对象参与的计划回避表决。", "They then abstain on that person's plans.")
            ),
            L("stages", "审批层级", "Stages", hint: H("上一级通过后才请下一级表决。", "A stage is asked once the one before it has passed.")),
            L("approvers", "审批人", "Approvers"),
            L("quorum", "通过所需人数", "How many must approve", blank: H("过半数", "A majority")),
            L("ApprovalStage.name", "层级名称", "Name of the stage"),
            L("SetApprovers.step", "适用事项", "Applies to", blank: H("全部事项", "Every step")),
            L("linkDays", "审批链接有效期", "Links stay open for", new("个工作日", "working days")),
            L("reports", "报告披露日", "Report dates"),
            L("Report.kind", "报告类型", "Report"),
            L("Report.on", "披露日期", "Published on"),
            L("booked", "首次预约日（如有变更）", "First booked, if moved"),
            L("period", "报告期（如 2026Q3）", "Period, such as 2026Q3"),
            L("from", "发生或进入决策程序之日", "The day it arose or entered the decision process"),
            L("event", "重大事件", "Material event", blank: H("唯一未披露的一项", "The only one that is undisclosed")),
            L("DiscloseMaterialEvent.on", "披露日", "Disclosed on"),
            L("holidays", "节假日休市日（周一至周五）", "Weekday holidays", hint: ManyDates),
            L("makeUpDays", "调休上班的周末", "Weekend days that are worked", hint: ManyDates),
            L("otherClosures", "其他休市的工作日", "Working days on which the exchanges are shut", hint: ManyDates),
            L("prices", "收盘价", "Closing prices"),
            L("close", "收盘价", "Close", PerShare),
            L("RecordShareCapital.shares", "总股本", "Share capital", Shares),
            L("RecordOfficerSale.on", "最后一笔减持日", "Day of the last sale"),
        ];

    private static (string, Label)[] OfAccounts() =>
        [
            L("account", "会计科目", "Account"),
            L("code", "科目编码", "Account code"),
            L("SetAccount.name", "科目名称", "Account name", hint: H("不填则用通用名称。", "If blank, the usual name.")),
            L("through", "结账至", "Close the books through", hint: H("某月的最后一天。", "The last day of a month.")),
            L("RecordEstimate.on", "自该资产负债表日起", "For balance sheets from"),
            L("gate", "预计公司层面比例", "Expected company ratio", Percent),
            L("staying", "预计留任比例", "Part expected to stay", Percent),
            .. "RecordEstimate RecordAddedValue".Split(' ').Select(record => L(record + ".tranche", "期次", "Tranche", blank: H("全部", "Every tranche"))),
            L("perShare", "每股增加的公允价值", "Fair value added", PerShare),
            L(
                "RecordValuation.close",
                "授予日收盘价",
                "Close on the grant date",
                PerShare,
                H("已登记收盘价的可不填。", "May be left blank where the close is on record.")
            ),
            L("method", "估值方法", "Method", blank: H("按计划文件", "As in the plan file")),
            L("volatility", "历史波动率", "Volatility", Percent, EachTranche),
            L("RecordValuation.rate", "无风险利率", "Risk-free rate", Percent, EachTranche),
            L("years", "有效期", "Term", new("年", "years"), EachTranche),
            L("dividendYield", "股息率", "Dividend yield", Percent),
            L("firstMonth", "授予当月", "The month of the grant", blank: H("按计划文件", "As in the plan file")),
            L("unitDecimals", "单位价值保留的小数位数", "Decimals of a unit value"),
            L("lockVolatility", "限售期的波动率", "Volatility over the lock", Percent),
            L("lockRate", "限售期的无风险利率", "Risk-free rate over the lock", Percent),
            L("officerUnitValues", "评估机构给出的董事、高管单位价值", "A valuer's unit values for officers", PerShare, EachTranche),
            L("unitValues", "评估机构给出的单位价值", "A valuer's unit values", PerShare, EachTranche),
            L("month", "所属月份", "Month of the releases", hint: H("该月的任意一天。", "Any day of that month.")),
            L("RecordTaxFiling.on", "申报日", "Filed on"),
            L("RecordTaxPayment.on", "缴纳日", "Paid on"),
            L("deferred", "已同时办理延期纳税备案", "The deferral was filed too"),
            L("fromYear", "起始纳税年度", "From tax year"),
            L("reliefEnds", "单独计税优惠截止日", "Separate taxation ends on"),
            L("bands", "税率表", "Tax bands"),
            L("above", "全年应纳税所得额超过", "Taxable income above", Yuan),
            L("rate", "税率", "Rate", Percent),
            L("deferralMonths", "延期纳税期限", "Longest deferral", new("个月", "months")),
            L("filingDay", "每月申报截止日", "Day of the month for filing"),
            L("adjustsRegistrationClose", "登记日收盘价是否随送转调整", "Is the registration-day close adjusted for bonus shares?"),
        ];
}
