namespace EquityWorkflows.Domain.Tests;

/// <summary>Each setting that could loosen the law, one at a time, on plans that have no finding without it.</summary>
public class SettingLimitTests
{
    private const string Lawful = """
        version: 1
        name: 示例计划
        board: main
        share-capital: 10亿
        life-months: 72
        instruments: {type1: {blackout-bars-release: everyone}}
        grants:
          first:
            instrument: type1
            shares: 100万
            price: 10
            price-basis: {one-day: 20, average: 20}
            schedules: {tranches: [{share: 50%, opens: 12, year: 2025}, {share: 50%, opens: 24, year: 2026}]}
        gates: {company: {metric: revenue, growth-on: 2024, at-least: 10%}}
        ratings: {person: {grades: {A: 100%}}}

        """;

    private static readonly string State = Books.PlanText("beichen-2020");

    [Theory]
    [InlineData("", "")]
    [InlineData("grant-window: {days: 60}", "")]
    [InlineData("grant-window: {days: 61}", "breach grant-days")]
    [InlineData("grant-window: {after-conditions: true}", "warning grant-days")]
    [InlineData("blackouts: {annual-days: 14}", "breach blackout-length")]
    [InlineData("blackouts: {quarterly-days: 4}", "breach blackout-length")]
    [InlineData("blackouts: {forecast-days: 4}", "breach blackout-length")]
    [InlineData("blackouts: 2022", "warning days-left-out")]
    [InlineData("blackouts: 2022\ngrant-window: {skips-blackouts: false}", "")]
    [InlineData("blackouts: {quarterly-from-booking: true}", "warning days-left-out")]
    [InlineData("eligibility: {excludes-major-holders: false}", "breach major-holders")]
    [InlineData("incidents: {disqualification: continue}", "breach company-disqualified")]
    [InlineData("incidents: {disqualification: board-decides}", "breach company-disqualified")]
    [InlineData("incidents: {misstatement: continue}", "warning misstatement")]
    [InlineData("leavers: {disqualified: [forfeit, continue]}", "breach leaver-disqualified")]
    [InlineData("leavers: {ineligible-post: {treatment: forfeit, keeps-cleared-months: 1}}", "breach leaver-disqualified")]
    [InlineData("repurchase: {interest: {rates: 2.75%}}", "")]
    [InlineData("repurchase: {interest: {rates: 4.35%}}", "warning repurchase-interest")]
    [InlineData("repurchase: {interest: {rates: 8%}}", "breach repurchase-interest")]
    [InlineData("par: 2", "warning adjustment-floor")]
    public void An_added_setting(string more, string found) => Assert.Equal(found, Found(Lawful + more));

    [Theory]
    [InlineData("release: everyone", "release: nobody", "warning blackout-release")]
    [InlineData("release: everyone", "release: everyone, blackout-bars-grant: false", "breach blackout-grant; warning days-left-out")]
    [InlineData("release: everyone", "release: everyone, counted-from: grant", "warning lock-start")]
    [InlineData("type1", "type2", "warning days-left-out; warning blackout-grant; warning type2-board; warning type2-service")]
    [InlineData("at-least: 10%", "at-least: peer-average, peers: [甲, 乙]", "breach peers-count")]
    [InlineData("at-least: 10%", "at-least: peer-average, peers: [甲, 乙, 丙]", "")]
    [InlineData("at-least: 10%", "at-least: {2025: 0.2%, 2026: 1%}", "warning small-target")]
    [InlineData("ratings: {person: {grades: {A: 100%}}}", "", "warning officer-metrics")]
    [InlineData("board: main", "board: star\neligibility: {excludes-major-holders: false}", "warning major-holders")]
    public void A_changed_setting(string old, string replacement, string found) => Assert.Equal(found, Found(Lawful.Replace(old, replacement)));

    [Theory]
    [InlineData("everyone", "")]
    [InlineData("officers", "warning blackout-release")]
    [InlineData("nobody", "breach blackout-release")]
    public void Options_in_a_blackout(string barred, string found) =>
        Assert.Equal(
            found,
            Found(Lawful.Replace("type1", "option").Replace("everyone", barred).Replace("price: 10", "price: 20") + "grant-window: {skips-blackouts: false}")
        );

    [Theory]
    [InlineData("board: main", "board: main", "")]
    [InlineData("opens: 24, closes: 36", "opens: 12, closes: 36", "warning state-periods")]
    [InlineData("value: 8亿", "value: 1亿", "warning state-size")]
    [InlineData("net-assets: 7.35", "net-assets: 12.01", "warning state-price")]
    [InlineData("value: 20%", "value: 19%", "warning state-officers-keep")]
    [InlineData("peer-percentile-75", "peer-average", "warning state-yardstick")]
    [InlineData("person-gate: lower-of-market", "person-gate: price", "warning state-repurchase")]
    [InlineData("keeps-cleared-months: 6, heirs", "keeps-cleared-months: 7, heirs", "warning state-leavers")]
    [InlineData("retirement: {treatment: forfeit-with-interest, keeps-cleared-months: 6", "retirement: {treatment: continue", "warning state-leavers")]
    public void A_state_controlled_plan(string old, string replacement, string found)
    {
        Assert.Contains(old, State);
        Assert.Equal(found, Found(State.Replace(old, replacement)));
    }

    [Fact]
    public void The_states_rules_apply_only_where_the_plan_says_so() =>
        Assert.Equal(
            "warning state-periods; warning state-grant-conditions; warning state-metrics; warning state-yardstick; warning state-officers-keep; warning state-repurchase",
            Found(Lawful + "state-controlled: true")
        );

    [Fact]
    public void A_plan_that_switches_the_law_off_cannot_be_approved()
    {
        var story = Given.Drafted(Given.PlanText(more: "grant-window: {days: 120}\neligibility: {excludes-major-holders: false}")).On("2022-05-30");

        var refusal = Assert.Throws<RefusedException>(() => story.Do(new RecordShareholderApproval(Given.P, story.Today)));

        Assert.Equal(["grant-days", "major-holders"], refusal.Problems.Select(problem => problem.Code));
        Assert.EndsWith("（《管理办法》第四十二条）", refusal.Problems[0].Message.Zh);
    }

    [Fact]
    public void A_main_board_bars_a_major_holder_whatever_the_plan_says() =>
        Assert.Contains(
            Limits.CheckPeople(
                PlanFile.Read(Lawful + "eligibility: {excludes-major-holders: false}"),
                new() { Roster = [new("1", "甲", 1, Ineligible: Ineligibility.MajorHolder)] }
            ),
            finding => finding is { Rule: "eligibility", Severity: Severity.Breach }
        );

    [Fact]
    public void Every_rule_names_its_article()
    {
        var sources = Directory.GetFiles(Repository.File("src", "EquityWorkflows.Domain"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText);
        var rules = sources
            .SelectMany(source =>
                System.Text.RegularExpressions.Regex.Matches(source, """Finding\.(?:Breach|Warning|Unchecked)\(\s*"([a-z0-9-]+)"|"(state-[a-z-]+)",""")
            )
            .Select(found => found.Groups[1].Value + found.Groups[2].Value)
            .ToHashSet();

        Assert.True(rules.Count > 35);
        Assert.DoesNotContain(rules, rule => new Finding(rule, Severity.Warning, default, null).Article is null);
    }

    private static string Found(string file) =>
        string.Join(
            "; ",
            Limits.Check(PlanFile.Read(file)).Where(f => f.Severity != Severity.Unchecked).Select(f => $"{f.Severity.Code()} {f.Rule}").Distinct()
        );
}
