namespace EquityWorkflows.Functions;

/// <summary>The commands as the console lists them, each with a sentence on what it does.</summary>
internal static class CommandTopics
{
    private static readonly Type[] Immediate =
    [
        typeof(CreateCompany),
        typeof(SetMember),
        typeof(RemoveMember),
        typeof(SetApprovers),
        typeof(CompleteTask),
        typeof(AcceptAgreement),
        typeof(FileAppeal),
        typeof(WithdrawExercise),
        typeof(WithdrawApproval),
        typeof(RecordDraftStep),
        typeof(SetAccount),
        typeof(PutOff),
        typeof(SetListing),
        typeof(SetListColumns),
        typeof(SetAgreementTemplate),
        typeof(DetailsList),
    ];

    public static IReadOnlyList<(Text Name, (string Command, string Zh, string En)[] Actions)> All { get; } =
    [
        (
            new("计划与股东会", "The plan and its approval"),
            [
                ("create-plan", "先建立草案；确认前会显示合规检查的结果。", "Starts a draft. The legal limits are checked before you confirm."),
                (
                    "record-history",
                    "接入已在实施的计划：重算历史，核对公告，从今天接着办。不会就过去的事发邮件。",
                    "Brings in a plan under way: its past is recomputed and checked against what was published. No mail about it is sent."
                ),
                ("record-draft", "排出公告、公示和自查的期限。", "Sets the dates for the announcement, the posting and the insider check."),
                ("record-draft-step", "公告、公示、核查意见或内幕知情人自查已完成。", "The announcement, posting, review or insider check is done."),
                ("record-shareholder-approval", "授予期限和预留的 12 个月由此起算。", "Starts the time to grant, and the reserve's 12 months."),
                (
                    "describe-plan",
                    "是否国有控股、自主行权、有外籍员工；相应的手续随之列入待办。",
                    "State control, self-exercise and foreign staff each bring their own steps."
                ),
                ("amend-plan", "草案可直接修改；通过后须有股东会决议。", "A draft changes freely; an approved plan needs the shareholders."),
                ("terminate-plan", "不再授予，尚未解除限售、归属或行权的全部失效。", "Nothing more is granted, and all that is unreleased is forfeited."),
            ]
        ),
        (
            new("授予", "Granting"),
            [
                ("set-roster", "上传现有的 Excel 即可；新名单替换原名单。", "Upload the spreadsheet that you have. It replaces any earlier list."),
                ("reallocate", "把放弃的数量分给他人或调入预留。", "Passes what someone gives up to others, or to the reserve."),
                ("record-conditions-met", "适用于自授予条件成就起算期限的计划。", "For plans that count their days from the grant conditions."),
                ("propose-grant", "把名单和授予日提交董事会。", "Puts the roster and the grant date to the board."),
                ("set-agreement-template", "公司自己的 Word 模板，待填项写在双层花括号中。", "The company's own Word file, with its blanks in double braces."),
                (
                    "accept-agreement",
                    "登记已在工作台之外签署的协议。激励对象本人在自己的页面上阅读并确认。",
                    "Records one that was signed outside the console. Participants read and accept theirs on their own page."
                ),
                (
                    "set-payment-account",
                    "显示在激励对象的页面和缴款通知上。请逐位核对。",
                    "Participants see it on their page and their notice. Check every digit."
                ),
                ("record-payments", "逐人登记；重复的行不会再记一次。", "Person by person. A line already on record is not counted again."),
                ("record-full-payment", "应缴款的人在同一天全部缴清。", "Everyone who owes paid all of it on one day."),
                ("record-dividend-payout", "公司代管的现金分红已随解除限售支付。", "The dividends that the company held back have been paid with the unlock."),
                ("record-refunds", "退回已不能用于认购的款项。", "Returns money that can no longer buy a share."),
                ("waive", "放弃的部分不能恢复。", "What is given up does not come back."),
                ("record-registration", "未缴款的部分视为放弃。", "What was not paid for is waived."),
                ("record-announcement", "公告后，本次授予即告完成。", "This completes the grant."),
            ]
        ),
        (
            new("考核与解除限售、归属、行权", "Assessment and release"),
            [
                ("record-results", "本公司及对标企业的数据，各计划共用。", "The company's figures and its peers', for every plan."),
                (
                    "change-peers",
                    "对标企业退市、亏损或数据异常时，由董事会决议调整。",
                    "The board drops or replaces one that is delisted, loss-making or an outlier."
                ),
                ("record-unit-results", "各单位的等级或完成率。", "Each unit's grade or attainment."),
                ("record-ratings", "再次登记的结果替换原结果。", "A rating given again replaces the earlier one."),
                ("tell-ratings", "发邮件请本人登录查看，申诉期由此起算。", "Mails each person to sign in and see it. The time to appeal starts."),
                ("file-appeal", "由薪酬与考核委员会复核，每个年度限一次。", "The committee reviews it. There is one appeal for each year."),
                ("decide-appeal", "复核结果为最终结果。", "The review is final."),
                ("propose-tranche", "算出每人的数量，提交董事会。", "Works out each person's shares, and puts them to the board."),
                ("set-payment-day", "第二类限制性股票和期权；应缴款的人会立即收到通知。", "For type 2 stock and options. Those who must pay are told at once."),
                ("request-exercise", "缴款后由公司办理股份登记。", "The shares are issued once they are paid for."),
                ("withdraw-exercise", "撤回本期已申请、尚未办理的全部数量。", "Takes back all that is requested in the tranche and not yet issued."),
                ("record-release", "登记结算机构已办理完毕。", "The registrar has unlocked, vested or issued the shares."),
                (
                    "record-exercises",
                    "上传券商的明细即可；已登记的不会再记一次。",
                    "Upload the broker's statement. What is already on record is not counted again."
                ),
                ("record-term-review", "合格的，留存的部分即可办理；不合格的，予以收回。", "A pass frees what the officer kept. A failure forfeits it."),
                ("cancel-tranches", "仅适用于授权董事会取消的计划。", "Only where the plan allows the board to."),
            ]
        ),
        (
            new("异动、调整与回购", "Changes, adjustments and repurchases"),
            [
                ("record-departures", "各计划按各自的规定处理。", "Each plan applies its own rule."),
                ("decide-departure", "在计划允许的处理方式中选择。", "Chooses among the treatments that the plan allows."),
                (
                    "update-person",
                    "姓名、邮箱、职务或所属单位。职务和单位自所填日期起生效。",
                    "Their name, address, position or unit. A position or unit holds from its day."
                ),
                (
                    "merge-people",
                    "同一人被登记成了两人时使用。限额、离职和个税随之合并计算。",
                    "For one person who is on record twice. Limits, leaving and tax then count both."
                ),
                (
                    "record-corporate-action",
                    "价格和数量于除权除息日变动，由董事会在此前或此后审议确认。",
                    "Prices and shares change on the ex-date. The board confirms the adjustment, before or after."
                ),
                ("propose-adjustment", "按除权除息日的先后逐次审议。", "One ex-date at a time, in their order."),
                (
                    "propose-repurchase",
                    "算出每人的回购数量、价格和利息，提交董事会。",
                    "Works out each person's shares, price and interest, and puts them to the board."
                ),
                ("call-meeting", "会议通知和通知债权人的期限由此算出。", "The days for its notice and for the creditors follow from it."),
                ("record-repurchase-step", "股东会、通知债权人、付款和注销。", "The shareholders, the creditors, the payment and the cancellation."),
                ("record-incident", "如合并、控制权变更或财务重述。", "Such as a merger, a change of control or a misstatement."),
                ("decide-incident", "计划继续，或者终止。", "The plan goes on, or ends."),
            ]
        ),
        (
            new("费用与个税", "Expense and tax"),
            [
                ("record-valuation", "按授予日的市场数据或评估结果确定。", "From the market on the grant date, or from a valuer."),
                ("record-estimate", "在结果确定之前，费用按此估计计提。", "The expense follows it until the facts are known."),
                ("record-added-value", "增加的部分在剩余等待期内摊销。", "It is expensed over the rest of the waiting period."),
                ("close-period", "此前各月的费用和分录不再变动。", "Fixes the expense and the journal of the months up to then."),
                ("set-account", "分录所用的科目编码和名称；已结账的月份不受影响。", "The code and name that journal entries use. Closed months keep theirs."),
                ("record-tax-filing", "某月解除限售、归属或行权的扣缴申报。", "The withholding return for one month's releases."),
                ("record-tax-payment", "按月份、按人或两者。", "For a month, a person, or both."),
                ("set-tax-rules", "未填写的项目保持不变。", "What is left blank stays as it is."),
            ]
        ),
        (
            new("公司信息", "Company facts"),
            [
                (
                    "set-listing",
                    "用于公告的抬头、交易所的用语和通知债权人的联系方式。",
                    "For the heading of announcements, their exchange's terms, and the notice to creditors."
                ),
                (
                    "set-list-columns",
                    "各行的先后即各列的顺序。全部清空则恢复默认。",
                    "The rows' order is the columns'. Clear them all to have the usual ones again."
                ),
                ("record-reports", "敏感期和授予期限随之重算。", "Blackouts and deadlines follow from them."),
                ("record-material-event", "披露前只有董秘办可见。", "Until it is disclosed, only operators see it."),
                ("disclose-material-event", "相应的敏感期由此结束。", "This ends its blackout."),
                ("record-share-capital", "用于限额检查和公告中的比例。", "The limits and the published percentages rest on it."),
                ("record-closing-prices", "不复权的收盘价，用于估值和个税。", "As traded, for valuation and tax."),
                ("record-officer-sale", "对其授予可能因此暂缓。", "Their grant may have to wait."),
                ("set-lead-times", "各项应办日期按此从最后可办理日倒推。", "Each day to act is worked back with these from the last usable day."),
                ("choose-formalities", "关闭的手续不再列入待办，也不再提醒。", "One that is switched off is neither listed nor mailed."),
                ("set-calendar-year", "按交易所的休市通知整年替换。", "Replaces a year with the exchanges' notice."),
                ("record-closure", "落在该日的期限随之移动。", "Dates that fall on it move."),
            ]
        ),
        (
            new("成员、待办与更正", "Members, tasks and corrections"),
            [
                ("set-member", "新成员会收到登录邮件。激励对象无需在此添加。", "A new member is mailed a link. Participants need no entry here."),
                ("remove-member", "立即失去访问权限，其已作的记录保留。", "Their access ends at once. What they recorded stays."),
                ("set-approvers", "谁来表决，按什么顺序，几人同意即通过。", "Who is asked, in which order, and how many must agree."),
                ("identify-member", "同名或换了邮箱的审批人，是否须回避表决。", "Whether an approver who is a namesake, or has another address, must abstain."),
                (
                    "confirm-addresses",
                    "新邮箱经确认才生效，原邮箱会收到通知。不确认的行请清空。",
                    "A new address works once it is confirmed, and the old one is told. Clear any row that should go on waiting."
                ),
                ("set-safeguards", "本公司自己的控制措施，可随时调整。", "The company's own controls."),
                (
                    "decide-change",
                    "作为第二人确认或驳回；提出人可以驳回以撤回。",
                    "Confirm or decline it as the second person. Whoever asked withdraws it by declining."
                ),
                (
                    "close-company",
                    "所有人随即无法访问，管理员随后可以永久删除。请先导出。",
                    "Ends everyone's access, after which the administrator can delete it. Export it first."
                ),
                ("complete-task", "公告等在系统之外办理的事项已完成。", "An announcement or other outside work is done."),
                ("put-off", "到该日之前不再提醒。期限不变，失效预警照常发出。", "No reminder goes out before that day. Its deadline and any warning stay."),
                ("withdraw-approval", "已发出的审批链接随之失效。", "Its links can no longer cast a vote."),
                ("decide-difference", "后来登记的事项与已审议的结果不一致时使用。", "For when a later fact disagrees with an approved result."),
                ("correct-shares", "如零碎股的分配与计算不同。", "Such as odd shares that were allotted differently."),
                ("reverse-entry", "使一条错误的记录不再生效；记录本身保留。", "Takes a wrong entry out of effect. It stays in the history."),
            ]
        ),
    ];

    /// <summary>Votes are cast on an approval's own page, and the administrator works outside any company.</summary>
    public static bool HasForm(Type command) => command != typeof(CastVote) && !CompanyGateway.IsTheAdministrators(command);

    /// <summary>All that can move shares, money or dates is shown before it is confirmed. The rest is shown only if it has a grave consequence.</summary>
    public static bool IsPreviewed(Type command) => !Immediate.Contains(command);

    /// <summary>Once its grant is known, a release goes by that instrument's verb.</summary>
    public static Text NameOf(Type command, Grant? grant) =>
        command == typeof(RecordRelease) && grant is not null ? Names.Of(command) with { Zh = "登记" + grant.Instrument.Release().Zh } : Names.Of(command);

    public static Text? LeadOf(Type command) =>
        All.SelectMany(t => t.Actions).Where(a => a.Command == Catalog.NameOf(command)).Select(a => (Text?)new Text(a.Zh, a.En)).FirstOrDefault();
}
