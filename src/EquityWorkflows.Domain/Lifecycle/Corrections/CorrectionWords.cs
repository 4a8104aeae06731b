namespace EquityWorkflows.Domain;

internal static class CorrectionWords
{
    public static Text Recounted => new("除权除息或其他事项改变了数量", "A distribution or another fact changed the number");

    public static Text PriceWas(decimal was, decimal now) =>
        new($"：价格原为 {Show.Money(was)} 元，按现有记录为 {Show.Money(now)} 元", $": the price was {Show.Money(was)}, and the facts give {Show.Money(now)}");

    public static Text NumberWas(long was, long now) =>
        new($"：数量原为 {Show.Count(was)}，按现有记录为 {Show.Count(now)}", $": the number was {Show.Count(was)}, and the facts give {Show.Count(now)}");

    public static Text LeftOn(DateOnly day) => new($"已于 {day.Iso()} 发生异动", $"Left on {day.Iso()}");

    public static Text InBlackout => new(" 现处于敏感期内", " now falls in a blackout period");

    public static Text NowInBlackout(DateOnly day) => Text.Plain(day.Iso()) + InBlackout;

    public static Text LeftOutAndUnassessed => new("未列入本期审议，且尚缺考核结果", "Left out of the result, and not yet assessed");

    public static Text RecordItFirst => new("。请先登记。", ". Record it first.");

    public static Text NeedsAssessing(int year) => new($"现需 {year} 年的个人或单位考核结果", $"A rating or a unit's result for {year} is now needed");

    public static Text CompanyRatioWas(decimal was, decimal? now) =>
        new(
            $"公司层面比例原为 {Show.Percent(was)}，现为{(now is null ? "无法判断" : " " + Show.Percent(now.Value))}",
            $"The company ratio was {Show.Percent(was)} and is now {(now is null ? "undecided" : Show.Percent(now.Value))}"
        );

    public static Text LeftOut => new("未列入本期审议", "Left out of the result");

    public static Text ResultCorrected => new("业绩、考核结果或其适用情形已更正", "A result or rating, or which one counts, was corrected");

    public static Text NowOutsideWindow(DateOnly day, TrancheWindow window) =>
        new(
            $"{day.Iso()} 现不在本期窗口（{window.Opens.Iso()} 至 {window.Closes.Iso()}）内",
            $"{day.Iso()} is now outside the window, {window.Opens.Iso()} to {window.Closes.Iso()}"
        );

    public static Text IfItHappenedSo =>
        new(
            "如事实确是如此，请填写“如实登记的原因”，登记后将予以标记。",
            " If it really happened so, give the reason under \"despite\", and it is recorded and flagged."
        );

    public static Text NotAllowedThatDay => new("按规则当日不得办理。", "The rules did not allow it on that day.");

    public static Text ReasonGiven(string reason) => new($"登记人说明：{reason}", $" The reason given: {reason}");

    public static Text ServiceWasShort(DateOnly day) =>
        new($"按现有的入职日期，{day.Iso()} 任职期限未满", $"By the hire date now on record, their service was too short on {day.Iso()}");

    public static Text NowKeptForReview => new("其中一部分本应留至任期考核", "Part of it should have been kept for the review of their term");
}
