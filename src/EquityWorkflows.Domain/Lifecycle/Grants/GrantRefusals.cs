namespace EquityWorkflows.Domain;

internal static class GrantRefusals
{
    public static Problem ReportDateNeeded(int year) =>
        new(
            "report-date-needed",
            new($"适用的安排取决于 {year} 年三季报披露日，请先登记。", $"The schedule depends on the date of the {year} third-quarter report. Record it first.")
        );

    public static Problem NoSchedule =>
        new("no-schedule", new("无法确定适用的安排，请在名单中填写类别或入职日期。", "No schedule fits. Give the person's class or hire date on the roster."));

    public static Problem NobodyToGrant =>
        new("nobody-to-grant", new("该日没有可授予的激励对象，请先录入名单。", "Nobody can be granted on that day. Set the roster first."));

    public static Problem RosterExceedsPart(long shares, CountUnit unit) =>
        new("roster-exceeds-part", new($"名单超过可授予的 {Show.Count(shares)} {unit.One.Zh}。", $"The roster exceeds the {Show.Count(shares)} shares left."));

    public static Problem ExDateBetween(string? exDate) =>
        new(
            "adjustment-pending",
            new(
                $"{exDate} 除权除息将改变授予的数量或价格，请在该日或之后提请授予。",
                $"The ex-date {exDate} will change what is granted. Propose the grant on that day or later."
            )
        );

    public static Problem ChooseInstrument(IEnumerable<Instrument> allowed)
    {
        var names = Text.Join("或", " or ", allowed.Select(instrument => instrument.Name()));
        return new("choose-instrument", new($"请选择激励工具：{names.Zh}。", $"Choose the instrument: {names.En}."));
    }

    public static Problem PriceIsFixed(decimal price) =>
        new("price-is-fixed", new($"计划规定的价格为 {Show.Money(price)} 元。", $"The plan fixes the price at {Show.Money(price)}."));

    public static Problem PriceNeeded =>
        new(
            "price-needed",
            new(
                "预留部分在授予时定价，请填写价格及作为依据的两个交易均价。",
                "The reserve is priced at its grant. Give the price and the two average prices that it rests on."
            )
        );

    public static Problem NothingToGrant => new("nothing-to-grant", new("该部分已无可授予的权益。", "Nothing is left to grant in this part."));

    public static Problem PayByNeeded => new("pay-by-needed", new("请填写缴款截止日。", "Give the last day for payment."));

    public static Problem Type2IsNotRegistered =>
        new("nothing-to-register", new("第二类限制性股票在归属时才登记。", "Type 2 stock is registered only when it vests."));

    public static Problem AlreadyRegistered(DateOnly day) =>
        new(
            "already-recorded",
            new($"已登记于 {day.Iso()} 完成。如有误，请冲销该记录。", $"Registration is recorded on {day.Iso()}. If that is wrong, reverse the entry.")
        );

    public static Problem RegisteredOnAnotherDay =>
        new(
            "already-recorded",
            new("已登记于另一日完成。如有误，请冲销该记录。", "Registration is recorded on another day. If that is wrong, reverse the entry.")
        );

    public static Problem TotalDisagrees(long registered, int unpaid, long stated, CountUnit unit) =>
        new(
            "total-disagrees",
            new(
                $"按已登记的缴款和放弃应登记 {Show.Count(registered)} {unit.One.Zh}（{unpaid} 人未足额缴款），与填写的 {Show.Count(stated)} {unit.One.Zh}不符。",
                $"The payments and waivers on record give {Show.Count(registered)} shares ({unpaid} people have not paid in full), not {Show.Count(stated)}."
            )
        );

    public static Problem NothingToRegister => new("nothing-to-register", new("没有可登记的股份。", "There is nothing to register."));

    public static Problem AlreadyAnnounced(DateOnly day) =>
        new(
            "already-recorded",
            new($"已登记于 {day.Iso()} 公告。如有误，请冲销该记录。", $"The announcement is recorded on {day.Iso()}. If that is wrong, reverse the entry.")
        );

    public static Problem CannotWaive =>
        new("cannot-waive", new("第一类限制性股票只能在登记前就整笔授予放弃。", "Type 1 stock can be waived only before registration, and not by tranche."));

    public static Problem MoreThanHeld(long held) =>
        new("invalid-quantity", new($"可放弃的数量为 {Show.Count(held)}。", $"There are {Show.Count(held)} to waive."));

    public static Problem ConditionsUnknown(Text missing) =>
        new(
            "conditions-not-met",
            new($"授予条件尚无法判定，缺少业绩：{missing.Zh}。", $"The grant conditions are undecided. Results are missing: {missing.En}.")
        );

    public static Problem ConditionsMissed(Text working) =>
        new(
            "conditions-not-met",
            new($"授予条件未达成，不得授予。{working.Zh}。", $"The grant conditions are not met, so nothing may be granted. {working.En}.")
        );

    public static Problem FirstGrantNeeded =>
        new(
            "first-grant-needed",
            new(
                "预留部分的各期自首次授予起算，请先登记首次授予及其登记完成日。",
                "The reserve's tranches count from the first grant. Record that grant, and its registration, first."
            )
        );

    public static Problem NoDayLeft(DateOnly opens, DateOnly closes) =>
        new(
            "window-empty",
            new(
                $"第 1 期自首次授予起算，于 {closes.Iso()} 结束，而本次授予最早 {opens.Iso()} 才能办理。请先变更预留部分的分期安排。",
                $"Counted from the first grant, tranche 1 ends on {closes.Iso()}, and this grant can release nothing before {opens.Iso()}. Amend the reserve's schedule first."
            )
        );
}
