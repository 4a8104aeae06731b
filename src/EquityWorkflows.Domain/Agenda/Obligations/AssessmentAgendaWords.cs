namespace EquityWorkflows.Domain;

internal static class AssessmentAgendaWords
{
    public static Text StaysUndecided => new("本期无法审议，直至补齐。", "The tranche stays undecided until it is in.");

    public static Text HandInResults(int year) => new($"提交 {year} 年经审计的业绩", $"Hand in the audited results for {year}");

    public static Text CheckAddBack(int year) => new($"核对 {year} 年业绩考核加回的股份支付费用", $"Check the expense that the gate of {year} adds back");

    public static Text HandInUnitResults(int year) => new($"提交 {year} 年各单位考核结果", $"Hand in the units' results for {year}");

    public static Text HandInRatings(int year) => new($"提交 {year} 年个人考核结果", $"Hand in the ratings for {year}");

    public static Text RatingsMissing(int people) => new($"尚缺 {people} 人。", $"{people} are missing.");

    public static Text TellRatings(int year) => new($"告知 {year} 年考核结果", $"Tell people their rating for {year}");

    public static Text MayAppeal(int year) => new($"如对 {year} 年考核结果有异议，可提出申诉", $"You may appeal against your rating for {year}");

    public static Text ReviewAppeal(int year) => new($"复核一项 {year} 年考核申诉", $"Review an appeal for {year}");
}
