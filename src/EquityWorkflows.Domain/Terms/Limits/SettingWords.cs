namespace EquityWorkflows.Domain;

/// <summary>For a setting that is looser than the law.</summary>
internal static class SettingWords
{
    public static Text TooManyDays(int days) => new($"授予期限为 {days} 日，超过 60 日。", $"The time to grant is {days} days, above the 60 allowed.");

    public static Text NoConditionsToWaitFor =>
        new(
            "授予期限自授予条件成就起算，但计划没有写明授予的业绩条件。“未发生不得授予的情形”不算授予条件，不能推迟起算。",
            "The days count from the grant conditions, and the plan states none with figures. Not being disqualified is no such condition, and does not put off the count."
        );

    public static Text LeftOutThoughNotBarred(Instrument instrument) =>
        new(
            $"敏感期不计入 60 日，但《管理办法》只扣除其禁止授予的期间，{instrument.Name().Zh}的授予不在此列或未被本计划禁止。稳妥的做法是连续计算 60 日。",
            $"Blackouts are left out of the 60 days, though the law leaves out only days on which it bars the grant, and this one is not barred ({instrument.Name().En}). The safe count is a plain 60 days."
        );

    public static Text LeftOutBeyondTheLaw =>
        new(
            "本计划的敏感期长于现行规定（15 日、5 日），且不计入 60 日，算出的期限可能晚于法定期限。",
            "The plan's blackouts are longer than today's 15 and 5 days, and are left out of the 60. Its deadline may fall after the law's."
        );

    public static Text LeftOutFromBooking =>
        new(
            "季度报告推迟的，本计划自原预约日起算敏感期并从 60 日中扣除；规则只对年报、半年报如此规定，算出的期限可能晚于法定期限。",
            "A postponed quarterly report counts from its booked date and lengthens the 60 days. The rules say so only of annual and half-year reports, so the deadline may fall after the law's."
        );

    public static Text TooShort(BlackoutRule rule) =>
        new(
            $"敏感期为年报、半年报前 {rule.AnnualDays} 日，季报前 {rule.QuarterlyDays} 日，预告、快报前 {rule.ForecastDays} 日，不得短于 15 日、5 日、5 日。",
            $"Blackouts are {rule.AnnualDays} days before annual and half-year reports, {rule.QuarterlyDays} before quarterly ones and {rule.ForecastDays} before forecasts. They must be at least 15, 5 and 5."
        );

    public static Text StockGrantedInBlackout => new("第一类限制性股票不得在敏感期内授予。", "Type 1 stock may not be granted in a blackout.");

    public static Text Type2GrantedInBlackout =>
        new(
            "第二类限制性股票可在敏感期内授予。实践中常见，但条文禁止在此期间授予限制性股票，是否包括第二类尚无定论。",
            "Type 2 stock may be granted in a blackout. That is common, but the text bars restricted stock, and whether it means type 2 is unsettled."
        );

    public static Text ReleasedInBlackout(Instrument instrument, ReleaseBar bar) =>
        bar == ReleaseBar.Officers
            ? new(
                $"敏感期只禁止董事、高管{instrument.Release().Zh}；条文约束的是全体激励对象。",
                $"Only directors and officers may not {instrument.Release().En} in a blackout. The text binds every participant."
            )
            : new(
                $"敏感期内可以{instrument.Release().Zh}；按条文，激励对象在此期间不得行使权益{(instrument == Instrument.Type1 ? "，但实践中解除限售照常办理" : "")}。",
                $"Anyone may {instrument.Release().En} in a blackout. By the text no participant may{(instrument == Instrument.Type1 ? ", though unlocks go ahead in practice" : "")}."
            );

    public static Text Type2Elsewhere(Text board) =>
        new(
            $"只有科创板和创业板的规则规定了第二类限制性股票，{board.Zh}没有。",
            $"Only the rules of STAR and ChiNext provide for type 2 stock. This plan's do not ({board.En})."
        );

    public static Text NeitherServiceNorLock =>
        new(
            "第二类限制性股票的归属条件不含 12 个月以上任职期限的，归属后应另设限售期。",
            "Type 2 stock needs 12 months of service among its conditions, or else a lock after vesting."
        );

    public static Text LockFromGrant =>
        new(
            "限售期自授予日起算；按定义应自授予登记完成日起算，首期可能不足 12 个月。",
            "The lock counts from the grant. By definition it runs from the registration, so the first may fall short of 12 months."
        );

    public static Text MajorHoldersBarred =>
        new(
            "主板公司持股 5% 以上的股东、实际控制人及其配偶、父母、子女不得成为激励对象。",
            "On a main board, holders of 5%, controllers and their spouses, parents and children may not take part."
        );

    public static Text MajorHoldersNeedReasons =>
        new(
            "持股 5% 以上的股东、实际控制人及其近亲属须任董事、高管或核心人员，且公司须说明其参加的必要性、合理性。",
            "Holders of 5%, controllers and their family must be directors, officers or core staff, and the company must explain why they take part."
        );

    public static Text IneligibleKeeps(Text reason) =>
        new(
            $"{reason.Zh}：不再具备资格的，尚未行使的权益须立即终止。",
            $"{reason.En}: all that is unreleased must end at once for someone who may no longer take part."
        );

    public static Text GoesOnDisqualified => new("公司出现不得实行股权激励的情形时，计划必须终止。", "The plan must end when the company is disqualified.");

    public static Text GoesOnMisstated =>
        new(
            "因虚假记载、误导性陈述或重大遗漏而不符合条件的，未行使的权益须终止，已获的利益须返还。",
            "Where a misstatement means that conditions were not met, what is unreleased must end and gains must be returned."
        );

    public static Text TooFewPeers(int peers) =>
        new($"对标企业只有 {peers} 家，不得少于 3 家。", $"A gate compares with {peers} of the at least 3 peers that are needed.");

    public static Text SmallTarget(int year, decimal target) =>
        new(
            $"{year} 年有一项目标为 {Show.Percent(target)}。是否应为 {Show.Percent(target * 100)}？",
            $"A target for {year} is {Show.Percent(target)}. Should it be {Show.Percent(target * 100)}?"
        );

    public static Text OfficersNeedMetrics =>
        new(
            "董事、高管参加的，每一期都须有公司业绩指标和个人绩效指标；本计划缺少其一。",
            "Directors and officers need both a company and a personal metric in each tranche, and this plan lacks one."
        );

    public static Text NobodyHolds(string title, string job) =>
        new(
            $"名单中无人的职务为“{title}”（{job}）。写法不一致的，将按一般标准考核。",
            $"Nobody on the rosters is a \"{title}\" ({job}). Anyone whose title is written otherwise is rated on the usual scale."
        );

    public static Text AboveAnyDeposit(decimal rate) =>
        new($"回购利率 {Show.Percent(rate)} 高于任何同期银行存款利率。", $"Interest of {Show.Percent(rate)} is above any bank's rate on deposits.");

    public static Text AboveBenchmark(decimal rate) =>
        new(
            $"回购利率 {Show.Percent(rate)} 高于最高的存款基准利率 2.75%；回购价格不得高于授予价格加同期存款利息。",
            $"Interest of {Show.Percent(rate)} is above the highest benchmark rate on deposits, 2.75%. A repurchase may add no more than deposit interest."
        );

    public static Text FloorBelowPar(decimal floor, decimal par) =>
        new(
            $"派息调整后的价格只须高于 {Show.Money(floor)} 元，可能低于面值 {Show.Money(par)} 元。",
            $"A dividend need only leave the price above {Show.Money(floor)}, which could be below par, {Show.Money(par)}."
        );

    public static Text BeijingAverages =>
        new(
            "北交所以前 1、20、60、120 个交易日均价的最高者为参考价。请确认所填的均价是后三者中最高的。",
            "Beijing's reference is the highest of the 1, 20, 60 and 120-day averages. Check that the one given is the highest of the last three."
        );

    public static Text AssessesYearNearlyOver(int year) =>
        new(
            $"草案在 {year} 年第三季度报告之后审议，上交所主板公司不得以该年度为考核期。",
            $"The draft follows the third-quarter report of {year}. On Shanghai's main board it may not assess that year."
        );

    public static Text AmendsYearNearlyOver(int year) =>
        new(
            $"{year} 年的条件在该年第三季度报告之后变更，上交所主板公司不得降低该年度的条件。",
            $"The conditions for {year} changed after that year's third-quarter report. On Shanghai's main board they may not be eased."
        );

    public static Text LockShortened =>
        new("的额外限售期缩短，将提前解除限售、归属或行权。", " would have a shorter further lock, which brings its release forward.");

    public static Text KeepsLess =>
        new("由董事、高管留存的比例降低，该部分将提前办理。", " would have less kept by directors and officers, which brings that part forward.");

    public static Text CountsFromFirstGrant =>
        new("改自首次授予的较早日期起算，各期将提前。", "it would count from an earlier day of the first grant, which brings each tranche forward.");

    public static Text ServiceShortened =>
        new("：缩短任职期限的要求，入职较晚的人将提前办理。", ": less service is asked for, so those hired last would be released sooner.");
}
