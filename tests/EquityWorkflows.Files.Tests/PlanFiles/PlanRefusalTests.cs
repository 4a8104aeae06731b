namespace EquityWorkflows.Files.Tests;

public class PlanRefusalTests
{
    [Theory]
    [InlineData("shares:", "shars:", "unknown-key", 9, "Did you mean 'shares'?")]
    [InlineData("50%, opens: 24", "40%, opens: 24", "tranches-total", 12, "total 90%, not 100%. Add 10%.")]
    [InlineData("50%, opens: 24", "50, opens: 24", "bad-number", 14, "Did you mean 50%?")]
    [InlineData("2027: 20%", "2027: 0.2", "bad-number", 19, "Did you mean 20%?")]
    [InlineData("board: main", "board: mian", "unknown-value", 3, "Did you mean 'main'?")]
    [InlineData("revenue", "revenu", "unknown-value", 17, "Did you mean 'revenue'?")]
    [InlineData("300万", "548.58265万", "bad-number", 9, "whole number")]
    [InlineData("300万", "{value: 3,00,000}", "unknown-key", 9, "is not known here")]
    [InlineData("300万", "-5", "out-of-range", 9, "must be from 1")]
    [InlineData("7.68", "7,68", "bad-number", 10, "not a number")]
    [InlineData("7.68", "", "missing-value", 10, "empty")]
    [InlineData("life-months: 48", "", "missing-key", 1, "'life-months' is missing")]
    [InlineData(", 2027: 20%", "", "missing-target", 19, "A tranche assesses 2027")]
    [InlineData("2027: 20%", "2027: 20%, 2028: 30%", "inconsistent", 19, "No tranche assesses 2028")]
    [InlineData("growth-on: 2025", "growth-on: 2026", "inconsistent", 18, "base year")]
    [InlineData("opens: 24,", "opens: 24, closes: 24,", "inconsistent", 14, "later than opens")]
    [InlineData("year: 2027", "year: 2027, gate: compny", "unknown-gate", 14, "Did you mean 'company'?")]
    [InlineData("board: main", "board: main\nboard: star", "repeated-key", 4, "already given on line 3")]
    [InlineData("  first:", "  reserve-1:", "bad-id", 7, "not with 'reserve'")]
    [InlineData("    price: 7.68", "   price: 7.68", "yaml-syntax", 10, "not valid YAML")]
    [InlineData("    price: 7.68", "\tprice: 7.68", "yaml-syntax", 10, "indented with a tab")]
    public void AMistakeIsRefusedWithItsLineAndMend(string old, string replacement, string code, int line, string mend) =>
        Assert.Contains(Plans.Refused(Plans.Changed(old, replacement)), p =>
            p.Code == code && p.Place.Value.En.Split(' ')[1] == $"{line}" && p.Message.En.Contains(mend, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("ratings: {person: {grades: {A: 100%, B: }}}", "unmapped-grade")]
    [InlineData("ratings: {unit: {grades: {S: 1}}, person: {grades: {A: 1, B: 0}}, matrix: {S: {A: 1}}}", "unmapped-grade")]
    [InlineData("ratings: {person: {grades: {A/B: 100%, b: 0%}}}", "repeated-key")]
    [InlineData("ratings: {person: {grades: {A: 120%}}}", "out-of-range")]
    [InlineData("leavers: {resignation: forfeit, 主动辞职: continue}", "repeated-key")]
    [InlineData("instruments: {option: {source: treasury}}", "inconsistent")]
    [InlineData("instruments: {type1: {adjustments: {dividends: deducted-from-payment}}}", "inconsistent")]
    [InlineData("blackouts: 2019", "unknown-value")]
    [InlineData("repurchase: {interest: {rates: {1: 1.5%}}}", "inconsistent")]
    [InlineData("gates: {g: {weighted: [{weight: 60%, metric: roe, at-least: 8%}, {weight: 30%, metric: revenue, at-least: 1亿}]}}", "weights-total")]
    [InlineData("gates: {g: {metric: roe, trigger: 9%, target: 8%, between: 80%}}", "inconsistent")]
    [InlineData("gates: {g: {metric: revenue, at-least: 10%}}", "inconsistent")]
    [InlineData("gates: {g: {metric: roe, at-least: peer-average}}", "missing-key")]
    public void TermsThatCannotHoldAreRefused(string section, string code) =>
        Assert.Equal([code], Plans.Refused(Plans.With(section)).Select(p => p.Code).Distinct());

    [Fact]
    public void AllMistakesComeAtOnceInOrderOfLine()
    {
        var yaml = Plans
            .Changed("2亿", "2.5")
            .Replace("shares:", "shars:", StringComparison.Ordinal)
            .Replace("50%, opens: 24", "40%, opens: 24", StringComparison.Ordinal);
        var problems = Plans.Refused(yaml + "ratings: {person: {grades: {A: }}}");
        Assert.Equal(["bad-number", "unknown-key", "tranches-total", "unmapped-grade"], problems.Select(p => p.Code));
        Assert.Contains(string.Join('\n', problems.Take(3).Select(p => p.In(Language.En))), Plans.Reference, StringComparison.Ordinal);
    }

    [Fact]
    public void ANewerVersionIsRefusedForThatAlone() =>
        Assert.Equal("plan-version", Assert.Single(Plans.Refused(Plans.Changed("version: 1", "version: 2\nnew-section: {a: 1}"))).Code);

    [Fact]
    public void AliasesAreNeverExpanded()
    {
        var levels = Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]");
        Assert.Contains(Plans.Refused($"a0: &a0 [x]\n{string.Join('\n', levels)}"), p => p.Code == "yaml-alias");
    }

    [Fact]
    public void SizeAndDepthAreBounded() =>
        Assert.All(
            [
                Plans.Small + new string('#', FileLimits.PlanFileCharacters),
                "a: " + new string('[', 100_000),
                string.Concat(Enumerable.Repeat("- ", 50_000)) + "x",
                $"a: [{string.Concat(Enumerable.Repeat("1,", 20_000))}]",
            ],
            yaml => Assert.Equal("plan-too-large", Assert.Single(Plans.Refused(yaml)).Code)
        );

    [Theory]
    [InlineData("", "plan-empty")]
    [InlineData("# only a note", "plan-empty")]
    [InlineData("id,name,shares", "wrong-shape")]
    public void WhatIsNoPlanIsRefused(string text, string code) => Assert.Equal(code, Assert.Single(Plans.Refused(text)).Code);

    [Fact]
    public void DamagedFilesGiveTermsOrANamedRefusal()
    {
        string[] scraps =
        [
            "{",
            "}",
            "[",
            "]",
            ":",
            "：",
            ",",
            "\"",
            "'",
            "\\",
            "\t",
            "\n",
            "- ",
            "? ",
            "&a ",
            "*a",
            "!!",
            "|",
            "%",
            "---\n",
            "\0",
            "\uD800",
            "\"\\U99999999\"",
            "none",
            "~",
            "0",
            "0%",
            "-1",
            "100%",
            "99999%",
            "9999999999999999亿",
            "0.0000000001",
            "1990",
            "2100",
            "{}",
            "[]",
            "{value: 1}",
            "itself",
            "linear",
            "previous-year",
            "peer-average",
        ];
        var (random, read, refused) = (new Random(20220606), 0, 0);
        List<string> sources = [.. Plans.Names.Select(Plans.Example), .. Plans.Documented()];
        for (var run = 0; run < 3000; run++)
        {
            var yaml = sources[run % sources.Count];
            for (var edits = random.Next(1, 3); edits > 0; edits--)
            {
                var (at, scrap) = (random.Next(yaml.Length), scraps[random.Next(scraps.Length)]);
                var value = yaml.IndexOf(": ", at, StringComparison.Ordinal) + 2;
                var end = yaml.IndexOfAny([',', '}', '\n'], value);
                yaml = random.Next(4) switch
                {
                    0 => yaml.Insert(at, scrap),
                    1 => yaml.Remove(at, Math.Min(random.Next(40), yaml.Length - at)),
                    _ => end < 0 ? yaml : yaml[..value] + scrap + yaml[end..],
                };
            }

            try
            {
                var terms = PlanFile.Read(yaml);
                Limits.Check(Domain.Json.Read<PlanTerms>(Domain.Json.Write(terms)));
                foreach (var tranche in terms.Grants.SelectMany(g => g.Schedules).SelectMany(s => s.Tranches).Where(t => t.Gate is not null))
                {
                    var figures = tranche
                        .Gate.Evaluate(tranche.Year, new Dictionary<ResultKey, decimal>())
                        .Missing.ToDictionary(key => key, _ => (decimal)random.Next(-2, 9));
                    Assert.InRange(tranche.Gate.Evaluate(tranche.Year, figures).Ratio ?? 0, 0, 1);
                }

                read++;
            }
            catch (RefusedException refusal)
            {
                Assert.All(refusal.Problems, p => Assert.True(p is { Code.Length: > 0, Message.Zh.Length: > 0, Message.En.Length: > 0, Place: not null }));
                refused++;
            }
            catch (Exception e)
            {
                Assert.Fail($"Run {run}: {e}\n{yaml}");
            }
        }

        Assert.True(read > 100 && refused > 100, $"{read} read, {refused} refused");
    }
}
