namespace EquityWorkflows.Files.Tests;

public class PlanWordsTests
{
    [Theory]
    [InlineData("false", "数量不调整，P = P0 × (P1")]
    [InlineData("true", "Q = Q0 × P1 × (1 + n)")]
    public void The_rights_formula_has_a_number_only_where_numbers_are_adjusted(string adjusts, string words) =>
        Assert.StartsWith(
            words,
            Statements(Plans.With($"instruments: {{type1: {{adjustments: {{adjusts-quantity: {adjusts}}}}}}}")).First(s => s.Term.Zh == "配股").InShort().Zh,
            StringComparison.Ordinal
        );

    [Fact]
    public void What_a_section_assumes_marks_each_value_that_it_gives()
    {
        var marked = Statements(Plans.Changed("      - tranches:", "      - assumed: 未写明\n        tranches:"))
            .Where(s => s.Reason()?.Zh.Contains("未写明") == true);
        Assert.Equal(["第 1 期", "第 2 期"], marked.Select(statement => statement.Term.Zh));
    }

    [Theory]
    [InlineData("net-profit", "10.5亿", "不低于 10.50 亿元", "1,050,000,000 yuan")]
    [InlineData("net-profit", "123456789", "不低于 12,345.6789 万元", "123,456,789 yuan")]
    [InlineData("销量", "107万", "不低于 107 万", "1,070,000")]
    public void A_target_has_its_unit_and_is_not_rounded(string metric, string target, string zh, string en) =>
        Assert.Contains(
            Statements(Plans.With($"gates: {{company: {{metric: {metric}, at-least: {target}}}}}")).Select(statement => statement.InShort()),
            says => says.Zh.EndsWith(zh, StringComparison.Ordinal) && says.En.EndsWith(en, StringComparison.Ordinal)
        );

    [Fact]
    public void A_market_condition_that_is_taken_from_its_name_must_be_confirmed() =>
        Assert.Contains(Statements(Plans.Changed("metric: revenue", "metric: 总市值")), s => s.Term.Zh.Contains("市场条件") && s.NeedsConfirming);

    [Fact]
    public void A_reserve_that_counts_from_the_first_grant_has_the_laws_floor()
    {
        var file = Plans.With("reserve: {shares: 1万, schedules: {counted-from: first-grant, tranches: {share: 100%, opens: 12, year: 2027}}}");
        Assert.Single(Statements(file), statement => statement.InShort().Zh.Contains("不早于预留部分自身"));
    }

    [Fact]
    public void A_matrix_says_what_an_exempt_unit_takes() =>
        Assert.Contains(
            Statements(
                Plans.With(
                    "ratings: {unit: {grades: {S: 100%, B: 80%}}, person: {grades: {A: 100%}}, exempt-units: [母公司], matrix: {S: {A: 100%}, B: {A: 80%}}}"
                )
            ),
            statement => statement.InShort().Zh.EndsWith("按其中最高的一行", StringComparison.Ordinal) && statement.NeedsConfirming
        );

    [Fact]
    public void The_order_of_schedules_is_a_term_where_it_places_people()
    {
        static PlanWords In(params string[] rows) =>
            Plans.With($"grants: {{first: {{instrument: type1, shares: 1万, price: 8, schedules: [{string.Join(", ", rows)}]}}}}") is var file
                ? PlanWords.Of(file, PlanFile.Read(file))
                : null;
        static string Row(string name, string hired) =>
            $"{{class: {name}, {hired}tranches: [{{share: 50%, opens: 12, year: 2026}}, {{share: 50%, opens: 24, year: 2027}}]}}";
        var (a, b, c) = (Row("A", "hired-by: 2020-01-01, "), Row("B", "hired-by: 2024-01-01, "), Row("C", ""));

        Assert.EndsWith("依次取第一个符合的", Assert.Single(In(b, a, c).ChangesFrom(In(a, b, c))).Place.Zh, StringComparison.Ordinal);
    }

    [Fact]
    public void A_ratio_from_a_division_is_printed_whole() => Assert.Equal("92%", Show.Percent((0.6m * (0.8m + (0.2m / 3))) + 0.4m - 1e-28m));

    [Fact]
    public void An_assumption_names_the_one_condition_that_it_is_about()
    {
        var file = Plans.With("gates: {company: {any-of: [{metric: net-profit, at-least: 1亿, add-back-expense: true}, {metric: net-profit, at-least: 2亿}]}}");
        Assert.Single(PlanWords.Of(file, PlanFile.Read(file)).ToConfirm(), line => line.Zh.Contains("净利润（仅指 条件 2）"));
    }

    private static IEnumerable<PlanStatement> Statements(string file) =>
        PlanWords.Of(file, PlanFile.Read(file)).Chapters.SelectMany(chapter => chapter.Passages).SelectMany(passage => passage.Statements);
}
