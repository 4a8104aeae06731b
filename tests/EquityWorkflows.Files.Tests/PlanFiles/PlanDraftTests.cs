namespace EquityWorkflows.Files.Tests;

public class PlanDraftTests
{
    private const string Target = "gates.1.at-least.2026";

    [Fact]
    public void A_blank_plan_asks_for_few_answers() =>
        Assert.Equal(
            ["name", "board", "life-months", "instrument", "shares", "price", "share", "opens", "year"],
            PlanDraft.Of([]).Write().Problems.Select(problem => problem.Field.Split('.')[^1])
        );

    [Theory]
    [InlineData("grants.1.schedules.1.tranches.1.share", "30", "grants.1.schedules.1.tranches", "各期比例合计 80%，应为 100%，少了 20%。")]
    [InlineData(Target, "0.2", Target, "“0.2”应为百分比，如 20% 或 0.2%。")]
    [InlineData(Target, "", "gates.1.at-least", "请填写 2026 年的目标；该年不考核此项的，填“不考核”。")]
    [InlineData(Target, "行业平均值", "gates.1", "缺少“所属行业”，请补上。")]
    [InlineData("gates.1.at-least", "5%", "gates.1.at-least", "请只填写各年相同的一个值，或只按年度填写。")]
    [InlineData("grants.1.price", "七元", "grants.1.price", "“七元”不是此处可用的数字。请写成 12、7.68 或 548.5826万 的形式。")]
    public void A_problem_names_its_input_and_no_key(string input, string typed, string at, string message)
    {
        var problem = Assert.Single(Typed((input, typed)).Write().Problems);

        Assert.Equal((at, message), (problem.Field, problem.Message.Zh));
    }

    [Fact]
    public void A_gate_is_tried_before_the_plan_is_finished()
    {
        var draft = Typed(("name", ""), (Target, "0.2%"));
        Assert.Equal("2026 年有一项目标为 0.2%。是否应为 20%？", Assert.Single(Trial(draft).Doubts).Zh);
        var figures = Trial(draft).Inputs.Skip(1).Select(input => input.Name).ToList();

        Type(draft, (Target, "20%"), (figures[0], "1亿"), (figures[1], "1.2亿"));
        Assert.Equal(1, Trial(draft).Ratio);

        Type(draft, (figures[1], "119,999,999"), ("name", "示例计划"));
        Assert.Equal(0, Trial(draft).Ratio);
        Assert.DoesNotContain("119", draft.Write().File);
    }

    [Fact]
    public void What_no_longer_applies_is_not_written_and_not_lost()
    {
        var draft = Typed(("gates.1._kind", "milestone"));
        Type(draft, ("gates.1.milestone", "投产"));
        Assert.IsType<MilestoneGate>(PlanFile.Read(draft.Write().File).Grants[0].Schedules[0].Tranches[0].Gate);

        Type(draft, ("gates.1._kind", "metric"));

        Assert.Equal(PlanDraft.From(Plans.Small).Write().File, draft.Write().File);
    }

    [Fact]
    public void Removing_a_row_leaves_the_others_their_names()
    {
        var draft = PlanDraft.From(Plans.Example("moons-2021"));
        var second = PlanFile.Read(Plans.Example("moons-2021")).Grants[1].Id;

        Assert.Equal("grants", draft.Remove("grants.1"));

        Assert.Equal(second, PlanFile.Read(draft.Write().File).Grants.Single().Id);
        Assert.Null(draft.Remove("name"));
        Assert.Null(draft.Add("no-such-list"));
    }

    [Fact]
    public void A_plan_that_starts_from_another_inherits_no_size_or_price() =>
        Assert.Equal(
            ["name", "grants.1.shares", "grants.1.price", "reserve.shares"],
            PlanDraft.Like(Plans.Example("hoymiles-2022"), keepsClauses: false).Write().Problems.Select(problem => problem.Field)
        );

    [Theory]
    [InlineData("员工持股计划", "员工持股计划")]
    [InlineData("ESOP", "员工持股计划")]
    [InlineData("股票增值权", "股票增值权")]
    [InlineData("sar", "股票增值权")]
    public void Another_scheme_is_refused_by_name(string instrument, string name)
    {
        var problem = Assert.Single(Plans.Refused(Plans.Changed("type1", instrument)));

        Assert.Equal("not-covered", problem.Code);
        Assert.Contains(name, problem.Message.En);
    }

    [Fact]
    public void An_amendment_shows_only_what_differs()
    {
        static PlanWords Words(string file) => PlanWords.Of(file, PlanFile.Read(file));

        var change = Assert.Single(Words(Plans.Changed("2027: 20%", "2027: 25.0%").Replace("300万", "3,000,000")).ChangesFrom(Words(Plans.Small)));

        Assert.Equal("首次授予 · 业绩考核目标 › 第 2 期", change.Place.Zh);
        Assert.Equal(
            ("2027 年营业收入较 2025 年的增长率不低于 20%", "2027 年营业收入较 2025 年的增长率不低于 25%"),
            (change.Before.InShort().Zh, change.After.InShort().Zh)
        );
    }

    private static GateTrial Trial(PlanDraft draft) => draft.Layout("gates", Language.Zh, []).Single().Children.Single().Trial;

    private static PlanDraft Typed(params (string Input, string Text)[] answers) => Type(PlanDraft.From(Plans.Small), answers);

    private static PlanDraft Type(PlanDraft draft, params (string Input, string Text)[] answers)
    {
        foreach (var chapter in PlanDraft.Chapters([]))
        {
            draft.Take(chapter.Id, Language.Zh, name =>
                answers.Where(answer => answer.Input == name).Select(answer => answer.Text).ToList() is [_] text ? text : null
            );
        }

        return draft;
    }
}
