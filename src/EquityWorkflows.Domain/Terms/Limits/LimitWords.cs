namespace EquityWorkflows.Domain;

internal static class LimitWords
{
    public static Text OpensADaySooner => new("各期将提前一天开始。", "Every tranche would open a day sooner (windows-shifted).");

    public static Text CountsFromGrant =>
        new("的起算日由授予登记完成日提前至授予日。", " would count from the grant date, which is sooner than the registration date.");

    public static Text NewInstrumentCountsFromGrant =>
        new(
            "更换激励工具后，起算日由授予登记完成日提前至授予日。",
            "its new instrument counts from the grant date, which is sooner than the registration date."
        );

    public static Text PriceFalls(decimal from, decimal to) =>
        new($"价格由 {Show.Money(from)} 元降至 {Show.Money(to)} 元。", $"the price would fall from {Show.Money(from)} to {Show.Money(to)}.");

    public static Text FixedPriceDropped(decimal from) =>
        new($"取消 {Show.Money(from)} 元的固定价格，可能降低价格。", $"dropping the fixed price of {Show.Money(from)} would allow a lower one.");

    public static Text NewPriceUnchecked(decimal to) =>
        new(
            $"缺少授予时的交易均价，无法判断 {Show.Money(to)} 元是否降低了价格。",
            $"without the average prices at its grant, it is unknown whether {Show.Money(to)} is lower."
        );

    public static Text OpensSooner(string tranche, int month, string approved, string amended) =>
        new(
            $"第 {tranche} 期使满 {month} 个月时的累计比例由 {approved} 提高至 {amended}。",
            $"tranche {tranche} would have {amended} open by month {month}, where the approved plan has {approved}."
        );

    public static Text OfReserve => new("预留部分：", "Reserve: ");

    public static Text OfFirstGrant => new("首次授予：", "First grant: ");

    public static Text OfGrant(string grant) => new($"授予 {grant}：", $"Grant {grant}: ");

    public static Text PersonCapNeedsRoster =>
        new("缺少激励对象名单，无法检查个人 1% 的上限。", "Without a roster, the limit of 1% for one person cannot be tested.");

    public static Text EligibilityNeedsRoster => new("缺少激励对象名单，无法检查激励对象资格。", "Without a roster, eligibility cannot be tested.");

    public static Text PersonCapNeedsCapital =>
        new("缺少股本总额，无法检查个人 1% 的上限。", "Without share-capital, the limit of 1% for one person cannot be tested.");

    public static Text AboveOnePercent(string who, long held, string most) =>
        new(
            $"{who} 通过全部有效期内的计划获授的标的股票为 {Show.Count(held)} 股，超过股本总额的 1%，即 {most} 股",
            $"{who} has {Show.Count(held)} shares under live plans, above 1% of share capital, which is {most}"
        );

    public static Text RestsOnResolution => new("，以股东会特别决议为依据。", ". It rests on a special resolution.");

    public static Text NeedsResolution => new("，须经股东会特别决议批准。", ". More needs a special resolution.");

    public static Text Ineligible(string who, Ineligibility bar) =>
        new($"{who} 不得成为激励对象：{bar.Name().Zh}。", $"{who} may not take part: {bar.Name().En}.");

    public static Text NoInterestForDisqualified =>
        new(
            "丧失激励对象资格的，回购价格不得高于授予价格，不能加计利息。",
            "Stock of the disqualified goes back at no more than the grant price, so it cannot earn interest."
        );

    public static Text BelowPar(string price, decimal par) =>
        new($"价格 {price} 元低于面值 {Show.Money(par)} 元。", $"The price of {price} is below par, {Show.Money(par)}.");

    public static Text FloorNeedsAverages(string price) =>
        new(
            $"缺少交易均价，无法检查价格 {price} 元的下限。",
            $"Without the average prices (price-basis), the floor under the price of {price} cannot be tested."
        );

    public static Text BelowFloor(string price, decimal floor, int days, decimal average, decimal part) =>
        new(
            $"价格 {price} 元低于 {Show.Money(floor)} 元（前 {days} 个交易日均价 {Show.Money(average)} 元的 {Show.Percent(part)}）",
            $"The price of {price} is below {Show.Money(floor)}, which is {Show.Percent(part)} of the {days}-day average of {Show.Money(average)}"
        );

    public static Text RestsOnOpinion => new("，以独立财务顾问的意见为依据。", ". It rests on the independent financial adviser's opinion.");

    public static Text NeedsOpinion => new("，须由独立财务顾问发表意见。", ". A lower price needs an independent financial adviser's opinion.");

    public static Text OwnCapTooHigh(decimal stated, Text board, decimal legal) =>
        new(
            $"计划自定的上限 {Show.Percent(stated)} 高于{board.Zh}的 {Show.Percent(legal)}。",
            $"The plan's own cap of {Show.Percent(stated)} is above the {Show.Percent(legal)} allowed ({board.En})."
        );

    public static Text PlanCapNeedsCapital(decimal cap) =>
        new(
            $"缺少股本总额，无法检查 {Show.Percent(cap)} 的总量上限。",
            $"Without share-capital, the cap of {Show.Percent(cap)} on all live plans cannot be tested."
        );

    public static Text AbovePlanCap(long live, long total, long capital, decimal cap, string most) =>
        new(
            $"全部有效期内的计划涉及标的股票 {Show.Count(live)} 股（本计划 {Show.Count(total)} 股），超过股本总额 {Show.Count(capital)} 股的 {Show.Percent(cap)}，即 {most} 股。",
            $"Live plans cover {Show.Count(live)} shares ({Show.Count(total)} in this one), above {Show.Percent(cap)} of the share capital of {Show.Count(capital)}, which is {most}."
        );

    public static Text AboveReserveCap(long reserve, long total, string most, CountUnit unit) =>
        new(
            $"预留 {Show.Count(reserve)} {unit.One.Zh}，超过本计划 {Show.Count(total)} {unit.One.Zh}的 20%；按现有首次授予数量，最多可预留 {most} {unit.One.Zh}。",
            $"The reserve of {Show.Count(reserve)} is above 20% of the plan's {Show.Count(total)} shares. Beside these first grants it may be {most} at most."
        );

    public static Text RostersAbovePlan(long listed, long total, CountUnit unit) =>
        new(
            $"名单合计 {Show.Count(listed)} {unit.One.Zh}，超过本计划的 {Show.Count(total)} {unit.One.Zh}。",
            $"The rosters total {Show.Count(listed)} shares, above the plan's {Show.Count(total)}."
        );

    public static Text LifeTooLong(int months, int longest) =>
        new($"有效期 {months} 个月，超过 {longest} 个月。", $"The plan's life of {months} months is above the {longest} allowed.");

    public static Text OpensTooSoon(int opens) => new($"在 {opens} 个月后开始，少于 12 个月", $"opens after {opens} months; at least 12 are needed");

    public static Text TooShort(int length) => new($"为期 {length} 个月，少于 12 个月", $"lasts {length} months; at least 12 are needed");

    public static Text TooClose(int gap) => new($"与上一期间隔 {gap} 个月，少于 12 个月", $"opens {gap} months after the one before; at least 12 are needed");

    public static Text Overlaps(int opens, int closes) =>
        new($"在 {opens} 个月后开始，早于上一行权期届满的 {closes} 个月", $"opens at month {opens}, before the last exercise period closes at month {closes}");

    public static Text TooLarge(decimal share) => new($"比例为 {Show.Percent(share)}，超过 50%", $"is {Show.Percent(share)} of the grant, above 50%");

    public static Text ClosesBeyondLife(int closes, int life) =>
        new($"在 {closes} 个月时届满，超出 {life} 个月的有效期", $"closes at month {closes}, beyond the life of {life} months");

    /// <summary>What a finding about one part of a plan starts with.</summary>
    public static Text Of(string grant) =>
        grant switch
        {
            ReserveTerms.Id => OfReserve,
            "first" => OfFirstGrant,
            _ => OfGrant(grant),
        };

    public static Text OfTranche(string tranche, Text fact) => new($"第 {tranche} 期{fact.Zh}。", $"tranche {tranche} {fact.En}.");

    public static Text Under(Text article) => new($"（{article.Zh}）", $" ({article.En})");

    public static Text ShortenedForALateReserve =>
        new(
            "自首次授予起算，但不得早于预留部分自身满 12 个月；预留授予较晚的，本期将不足 12 个月",
            "counts from the first grant but cannot open within 12 months of its own, so a late reserve leaves it under 12 months"
        );

    public static Text MayOutliveThePlan(int closes, int life) =>
        new(
            $"最后一期于其授予后 {closes} 个月结束；授予较晚的，将超出自首次授予起 {life} 个月的有效期。",
            $"its last tranche closes {closes} months after its own grant, so a late one would outlast the plan's {life} months."
        );

    public static Text PeopleCouldMove =>
        new(
            "各安排的适用条件或顺序有变，激励对象可能由较晚的安排转入此安排。",
            " The schedules' conditions or order change, so people could move to this one from a later one."
        );

    public static Text ShortenedByTheLock(int left) =>
        new(
            $"扣除额外限售期后，每期可办理的时间最短为 {left} 个月，少于 12 个月。",
            $"the further lock leaves a period of {left} months, where 12 are expected."
        );

    public static Text MayPassTenYears =>
        new(
            "各期自登记完成日起算，最后一期可能超出自授予日起的 10 年。",
            "its tranches count from the registration, so the last may end over 10 years after the grant."
        );

    public static Text NoInterestForIndependents =>
        new(
            "成为独立董事的，回购价格不得高于授予价格，不应加计利息。",
            "Someone who becomes an independent director may get back no more than the grant price, so no interest."
        );

    public static Text MayCostLess(decimal price) =>
        new(
            $"转入的部分原批准价格为 {Show.Money(price)} 元，今后可能以更低的价格授予。",
            $"it takes shares that were approved at {Show.Money(price)}, and may grant them for less."
        );
}
