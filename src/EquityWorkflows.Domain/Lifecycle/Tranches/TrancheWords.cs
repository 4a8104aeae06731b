namespace EquityWorkflows.Domain;

internal static class TrancheWords
{
    public static Text YearIsOver => new("考核年度结束且授予完成之日", "the grant is complete and the assessed year is over");

    public static Text UnitGives(string unit, string? given, string ratio, int people) =>
        new($"{unit}：考核结果 {given}，比例 {ratio}，{people} 人。", $"{unit}: {given} gives {ratio}, for {people} people.");

    public static Text PersonalRatio(decimal ratio, int people) =>
        new($"个人层面比例 {Show.Percent(ratio)}：{people} 人。", $"A personal ratio of {Show.Percent(ratio)}: {people} people.");

    public static Text RoundedDown => new("向下取整", "rounded down");

    public static Text RoundedToNearest => new("四舍五入", "rounded to the nearest share");

    public static Text EachPersonsShares(Text rounded) =>
        new($"每人数量 = 本期计划数量 × 公司 × 单位 × 个人比例，{rounded.Zh}。", $"Each person's shares = planned × company × unit × person, {rounded.En}.");

    public static Text NoCompanyGate => new("本期没有公司层面业绩考核。", "This tranche has no company condition.");

    public static Text AndMore(int all, int more) => new($" 等 {all} 人", $" and {more} more");

    public static Text ResultsMissing => new("缺少业绩：", "Results are missing: ");

    public static Text RulingNeeded =>
        new(
            "公司层面条件无法按计划判断，须填写董事会认定的比例及理由：",
            "The plan cannot decide the company gate, so give the board's ruling and its reason: "
        );

    public static Text UnitResultsMissing => new("缺少单位考核结果：", "Units' results are missing: ");

    public static Text RatingsMissing => new("缺少个人考核结果：", "Ratings are missing: ");

    /// <summary>Finance reads it, and an appeal hints at a poor rating, so it names nobody.</summary>
    public static Text AppealsOpen(int count) => new($"申诉尚未复核：{count} 项", $"Appeals await review: {count}");

    public static Text Unused => new("期满未办理的部分", ": what was unused when the window closed");

    public static Text RatedOn(string? job, int people) =>
        job is null
            ? new($"适用一般考核标准：{people} 人。", $"On the usual scale: {people} people.")
            : new($"适用“{job}”的考核标准：{people} 人。", $"On the scale for {job}: {people} people.");

    public static Text KeptForReview(Text who, Text shares) =>
        new($"{who.Zh} 的 {shares.Zh}留至任期考核合格后办理。", $"{shares.En} of {who.En} wait until their term has been reviewed.");
}
