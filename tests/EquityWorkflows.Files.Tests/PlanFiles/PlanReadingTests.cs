using System.Text;

namespace EquityWorkflows.Files.Tests;

public class PlanReadingTests
{
    [Theory]
    [InlineData("548.5826万")]
    [InlineData("548.5826 万股")]
    [InlineData("5485826")]
    [InlineData("5,485,826")]
    [InlineData("５４８．５８２６万")]
    [InlineData("0.05485826亿")]
    [InlineData("{value: 5,485,826, clause: 第五章}")]
    [InlineData("{value：548.5826万，clause：第五章}")]
    public void SharesAreReadAsFilingsWriteThem(string written) => Assert.Equal(5_485_826, PlanFile.Read(Plans.Changed("300万", written)).Grants[0].Shares);

    [Fact]
    public void TargetsByYearMayHaveThousandsSeparators()
    {
        var terms = PlanFile.Read(Plans.With("gates: {company: {metric: 营业收入, at-least: {2026: 40,000万,2027: 10.5亿}}}"));
        Assert.Equal([400_000_000m, 1_050_000_000m], terms.Grants[0].Schedules[0].Tranches.Select(t => ((ThresholdGate)t.Gate).Steps[0].AtLeast));
    }

    [Fact]
    public void SpacesPastedFromAWebPageAreSpaces() =>
        Assert.Equal("2026 年计划", PlanFile.Read(Plans.Changed("name: 示例计划", "name:\u00A02026\u00A0年计划")).Name);

    [Fact]
    public void WhatIsLeftOutTakesTheUsualValue()
    {
        var terms = PlanFile.Read(Plans.Small);
        Assert.Equal(new BlackoutRule(15, 5, 5, 0), terms.Blackouts);
        Assert.Equal(new GrantWindowTerms(60, true, false, 0), terms.GrantWindow);
        Assert.Equal(new Rounding(ShareRounding.Down, ShareRounding.Down, 2), terms.Rounding);
        Assert.Equal(
            (Anchor.Registration, true, ReleaseBar.Nobody),
            (terms.Instruments[0].CountedFrom, terms.Instruments[0].BlackoutBarsGrant, terms.Instruments[0].BlackoutBarsRelease)
        );
        Assert.Equal([24, 36], terms.Grants[0].Schedules[0].Tranches.Select(t => t.Closes));
        Assert.Equal([new(0, 0.015m), new(2, 0.021m), new InterestRate(3, 0.0275m)], terms.Repurchase.Interest.Rates);
    }

    [Fact]
    public void AnyTermMayCiteItsClause()
    {
        var terms = PlanFile.Read(Plans.Example("xingshuaier-2022"));
        Assert.Equal("第八章一", terms.Clause("grants.first.price"));
        Assert.Equal("第七章五（一）", terms.Clause("no-sale"));
        Assert.Equal("第七章四", terms.Grants[0].Schedules[0].Tranches[2].Clause);
        Assert.Equal("第九章二（三）", terms.Grants[0].Schedules[0].Tranches[2].Gate.Clause);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("gb18030", false)]
    public void EveryEncodingGivesTheSameTerms(string name, bool marked)
    {
        var (yaml, encoding) = (Plans.Example("moons-2021"), CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));
        byte[] file = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(yaml.ReplaceLineEndings("\r\n"))];
        Assert.Equal(Domain.Json.Write(PlanFile.Read(yaml)), Domain.Json.Write(PlanFile.Read(file)));
    }

    [Theory]
    [InlineData("hoymiles-2022", 383_625, "roster.csv", 113)]
    [InlineData("moons-2021", 6_000_000, "roster-stock.csv", 101)]
    [InlineData("shuaifeng-2021", 1_225_000, "roster.csv", 40)]
    [InlineData("xinghua-2023", 600_000, "roster.csv", 25)]
    [InlineData("xingshuaier-2022", 6_095_826, "roster.csv", 93)]
    public void EachExampleMatchesItsRosterAndKeepsTheLimits(string name, long total, string file, int people)
    {
        var terms = PlanFile.Read(Plans.Example(name));
        var roster = Imports.Roster(File.ReadAllBytes(Repository.File("examples", name, file)));
        Assert.Equal((total, people, terms.Grants[0].Shares), (terms.TotalShares(), roster.Count, roster.Sum(line => line.Shares)));
        Assert.DoesNotContain(Limits.Check(terms, new() { Roster = roster }), finding => finding.Severity == Severity.Breach);
    }

    [Fact]
    public void TermsSurviveTheLedgersJson() => Assert.All(Plans.Names.Select(Plans.Example).Concat(Plans.Documented()), yaml =>
        {
            var json = Domain.Json.Write(PlanFile.Read(yaml));
            Assert.Equal(json, Domain.Json.Write(Domain.Json.Read<PlanTerms>(json)));
        });

    [Theory]
    [InlineData("80%", 0.8)]
    [InlineData("proportional", 0.75)]
    [InlineData("proportional-to-amount", 0.958333)]
    [InlineData("linear, at-trigger: 60%", 0.8)]
    public void EachWayBetweenTriggerAndTargetIsRead(string between, decimal ratio)
    {
        var terms = PlanFile.Read(Plans.With($"gates: {{g: {{metric: revenue, growth-on: 2025, trigger: 10%, target: 20%, between: {between}}}}}"));
        var result = terms
            .Grants[0]
            .Schedules[0]
            .Tranches[0]
            .Gate.Evaluate(2026, new Dictionary<ResultKey, decimal> { [new("revenue", 2025)] = 100, [new("revenue", 2026)] = 115 });
        Assert.Equal(ratio, result.Ratio.Value, 6);
    }

    [Fact]
    public void ARollingBaseMovesWithTheYearAndNoneDropsACondition()
    {
        var tranches = PlanFile.Read(Plans.Example("shuaifeng-2021")).Grants[0].Schedules[0].Tranches;
        Assert.Equal([2020], Assert.IsType<ThresholdGate>(tranches[0].Gate).Measure.BaseYears);
        Assert.Equal([2022], Assert.IsType<PeerGate>(Assert.IsType<AnyOfGate>(tranches[2].Gate).Gates[1]).Measure.BaseYears);
    }

    [Theory]
    [InlineData(Instrument.Type1, 0)]
    [InlineData(Instrument.Type2, 200_000)]
    [InlineData(Instrument.Option, 250_000)]
    public void ATemplateReadsBackAsItsAnswers(Instrument instrument, long reserve)
    {
        var form = Template with { Instrument = instrument, ReserveShares = reserve };
        var terms = PlanFile.Read(PlanTemplates.Write(form));
        var tranches = terms.Grants[0].Schedules[0].Tranches;
        Assert.Equal((form.Name, instrument, 1_000_000 + reserve, 20.5m), (terms.Name, terms.Grants[0].Instrument, terms.TotalShares(), terms.Grants[0].Price));
        Assert.Equal(form.TrancheShares, tranches.Select(t => t.Share));
        Assert.Equal(form.GrowthTargets, tranches.Select(t => ((ThresholdGate)t.Gate).Steps[0].AtLeast));
        Assert.Equal(0.8m, terms.Ratings.Person.Grades["B+"]);
        Assert.DoesNotContain(Limits.Check(terms), f => f.Severity == Severity.Breach);
    }

    [Fact]
    public void OnlyAnUneditedTemplateGivesItsAnswersBack()
    {
        var valuation = new TemplateValuation(new(2026, 3, 2), 21.30m, [0.2m, 0.215m, 0.23m], [0.015m]);
        var file = PlanTemplates.Write(Template with { Instrument = Instrument.Option, ReserveShares = 1000, AdviserOpinion = true, Valuation = valuation });

        var answers = PlanTemplates.Read(file);

        Assert.Equal((Template.Name, 1000, true, 0.215m), (answers.Name, answers.ReserveShares, answers.AdviserOpinion, answers.Valuation.Volatility[1]));
        Assert.Null(PlanTemplates.Read(file.Replace("resignation: forfeit", "resignation: continue", StringComparison.Ordinal)));
        Assert.All(Directory.GetFiles(Repository.File("examples"), "plan.yaml", SearchOption.AllDirectories), path =>
            Assert.Null(PlanTemplates.Read(File.ReadAllText(path)))
        );
    }

    [Fact]
    public void AnswersThatMakeNoPlanAreRefused()
    {
        string Code(PlanTemplate form) => Assert.Throws<RefusedException>(() => PlanTemplates.Write(form)).Problems[0].Code;
        Assert.Equal("template-targets", Code(Template with { GrowthTargets = [0.1m] }));
        Assert.Equal("template-grades", Code(Template with { GradeRatios = [] }));
        Assert.Equal("tranches-total", Code(Template with { TrancheShares = [0.3m, 0.3m, 0.3m] }));
    }

    private static PlanTemplate Template { get; } =
        new(
            "示例: \"计划\" #1，{甲}",
            Board.Star,
            Instrument.Type1,
            100_000_000,
            1_000_000,
            0,
            20.5m,
            20,
            20.5m,
            2026,
            [0.4m, 0.3m, 0.3m],
            "revenue",
            2025,
            [0.1m, 0.205m, 0.3m],
            ["A", "B+", "不合格"],
            [1, 0.8m, 0]
        );
}
