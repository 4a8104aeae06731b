namespace EquityWorkflows.Domain;

internal static class FormalityWords
{
    public static Text TheDraft => new("草案", "The draft");

    public static Text ThePlan => new("本计划", "The plan");

    public static Text Termination => new("终止本计划", "The termination");

    public static Text TaxReport => new("《股权激励情况报告表》", "The report of the plan");

    public static Text AmendmentOf(DateOnly day) => new($"{day.Iso()} 的变更", $"The amendment of {day.Iso()}");

    public static Text IssuedFrom(DateOnly day) => new($"{day.Iso()} 起当月新增的股份", $"The month's new shares from {day.Iso()}");

    public static Text Quarter(DateOnly ends) => new($"{ends.Year} 年第 {ends.Month / 3} 季度", $"Quarter {ends.Month / 3} of {ends.Year}");

    public static Text LostOn(Text grant, Instrument instrument, DateOnly day) =>
        new($"{grant.Zh}于 {day.Iso()} 失效的{instrument.Name().Zh}：", $"{grant.En}, what lapsed on {day.Iso()}: ");

    public static Text BoardResolves => new("董事会审议", "the board resolves on it");

    public static Text AnnounceResolution => new("公告决议", "announce the resolution");

    public static Text Deregister => new("向登记结算机构办理注销", "have the registrar cancel the options");

    public static Text AnnounceStateApproval => new("公告国资监管机构的批复", "Announce the state-asset approval");

    public static Text OwnTarget => new("规定只要求及时办理，此日期为建议日期。", "The rules ask only that it be prompt. The day is the product's own target.");

    public static Text AnnouncementRule => new("2 个交易日内披露。", "It is disclosed within 2 trading days.");

    public static Text OpinionRule =>
        new("与决议公告一并披露（《管理办法》第五章）。", "It is published with the resolution (the CSRC's Measures, chapter 5).");

    public static Text DraftOpinionRule =>
        new("与草案一并披露（《管理办法》第 34、53 条）。", "It is published with the draft (the CSRC's Measures, arts. 34 and 53).");

    public static Text DraftCounselRule =>
        new("最迟随股东会通知披露（《管理办法》第 38、55 条）。", "It is published by the meeting's notice (the CSRC's Measures, arts. 38 and 55).");

    public static Text MeetingNoticeRule(int days) =>
        new(
            $"会议召开 {days} 日前发出；年度股东会须提前 20 日（《公司法》第 115 条）。",
            $"{days} days ahead. An annual meeting needs 20 (Company Law, art. 115)."
        );

    public static Text InsiderListRule =>
        new(
            "草案披露后 5 个交易日内报送交易所；深交所可能要求与草案同时报送。",
            "To the exchange within 5 trading days of the draft. Shenzhen may want it with the draft."
        );

    public static Text StateApprovalRule =>
        new(
            "须在股东会之前取得；监管机构自收到完整材料起 20 个工作日内出具意见（国资发分配〔2006〕175 号第 25 条）。",
            "It must come before the vote. The regulator has 20 working days from a complete file (SASAC's No. 175 of 2006, art. 25)."
        );

    public static Text CapitalCheckRule => new("缴款之后、申请登记之前完成。", "After the holders have paid, and before applying for registration.");

    public static Text ReductionCheckRule =>
        new("交易所或登记结算机构要求的，在注销之前完成。", "Before the cancellation, where the exchange or the registrar asks for it.");

    public static Text UnlockNoticeRule =>
        new(
            "须在解除限售之前披露（《管理办法》第 59 条），通常提前 3 至 5 个交易日。提早解除限售的，相应提前。",
            "It comes before the unlock (the CSRC's Measures, art. 59), usually by 3 to 5 trading days. An earlier unlock needs it earlier."
        );

    public static Text TaxReportRule =>
        new(
            "决定实施的次月 15 日内报送（税总征科发〔2021〕69 号）。",
            "By the 15th of the month after the decision (the tax administration's No. 69 of 2021)."
        );

    public static Text StockPapersRule =>
        new(
            "登记并公告后 15 日内报送计划、协议、登记日收盘价和人员名单，否则不适用优惠计税方法（国税函〔2009〕461 号）。",
            "The plan, agreements, registration-day close and list of people, within 15 days, or the favourable method is lost (No. 461 of 2009)."
        );

    public static Text OptionPapersRule =>
        new(
            "实施前报送计划、协议和授予通知，行权或归属前另报通知（财税〔2005〕35 号）。15 日为建议期限。",
            "The plan, agreements and grant notice, and a further notice before each exercise or vesting (No. 35 of 2005). The 15 days are a target."
        );

    public static Text ForeignStaffRule =>
        new(
            "公告后 30 日内向所在地外汇局办理（银发〔2019〕25 号）。",
            "With the local foreign-exchange office, within 30 days of the announcement (No. 25 of 2019)."
        );

    public static Text BusinessRegistrationRule =>
        new(
            "30 日内申请变更注册资本并备案章程（《市场主体登记管理条例》第 24 条）。",
            "The registered capital and the articles, within 30 days (the regulation on market entities, art. 24)."
        );

    public static Text SelfExerciseRule =>
        new(
            "季度结束后 2 个交易日内披露（上交所）；深交所公司可能只需在定期报告中披露。",
            "Within 2 trading days of the quarter, in Shanghai. Shenzhen may take it in the periodic report instead."
        );
}
