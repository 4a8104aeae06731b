namespace EquityWorkflows.Domain.Tests;

/// <summary>Terms beyond the five filings, where they meet the rest of a plan's life. The plan is <see cref="Given"/>'s.</summary>
public class FurtherTermCases
{
    private const string Gate = "metric: revenue, growth-on: 2021, at-least: 10%",
        Scale = "person: {grades: {A: 100%, B: 80%, C: 60%, D: 0%}}";

    [Fact]
    public void Thirds_are_whole_also_after_a_bonus()
    {
        var story = Granted(PlanText().Replace("share: 30%", "share: 1/3").Replace("share: 40%", "share: 1/3"));
        Assert.Equal([3333, 3333, 3334], Tranches(story, Ann));

        story.Distribute(new(Day("2022-07-01"), Bonus: 2));

        Assert.Equal([10_000, 10_000, 10_000], Tranches(story, Ann));
    }

    [Fact]
    public void The_score_can_be_the_ratio()
    {
        var story = Results(Granted(PlanText().Replace(Scale, "person: {bands: [{at-least: 60, ratio: itself}]}")));
        Assert.Equal("invalid-rating", story.Refuses(new RecordRatings(P, 2022, [new(Ann, Score: 0.73m)])));

        story
            .Approve(new RecordRatings(P, 2022, [new(Officer, Score: 110), new(Ann, Score: 73), new(Bo, Score: 59)]))
            .Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal((3000, 2190, 0), (story.Of(Officer).Cleared, story.Of(Ann).Cleared, story.Of(Bo).Cleared));
    }

    [Fact]
    public void A_job_has_its_own_scale()
    {
        var story = Results(Granted(PlanText().Replace(Scale, Scale + ", by-job: {高管: {positions: 副总经理, grades: {A: 100%, B: 50%}}}")));
        Assert.Equal("invalid-rating", story.Refuses(new RecordRatings(P, 2022, Others: "C")));

        story.Approve(new RecordRatings(P, 2022, Others: "B")).Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal((1500, 2400), (story.Of(Officer).Cleared, story.Of(Ann).Cleared));
    }

    [Fact]
    public void A_further_lock_bars_the_unlock_and_leaves_the_expense()
    {
        var (plain, story) = (Decided(), Decided(PlanText(rules: ", further-lock-months: 6")));
        Array.ForEach([plain, story], own => own.Do(new RecordValuation(P, First, 15)));

        Assert.Equal("outside-window", story.On("2023-12-05").Refuses(new RecordRelease(P, First, "1", story.Today)));
        Assert.Equal(3000, story.On("2023-12-06").Release().Of(Ann).Released);
        Assert.Equal(plain.On("2023-12-06").Release().Expense("2023"), story.Expense("2023"));
    }

    [Theory]
    // From the first grant on 2022-06-06. A reserve of 2023-03-01 still waits its own 12 months.
    [InlineData(24, "2024-06-06", 15)]
    [InlineData(18, "2024-03-01", 12)]
    public void A_reserve_can_count_from_the_first_grant(int opens, string day, int months)
    {
        var schedule = $"counted-from: first-grant, tranches: [{{share: 50%, opens: {opens}, year: 2023}}, {{share: 50%, opens: 36, year: 2024}}]";
        var file = PlanText(Instrument.Type2).Replace("tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]", schedule);
        var story = Granted(file).On("2023-03-01").Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 1000)]));

        story.Approve(new ProposeGrant(P, "reserve", story.Today)).Do(new RecordValuation(P, "reserve", UnitValues: [5]));

        var reserve = story.Plan.Grant("reserve");
        Assert.Equal(Day(day), story.Plan.Window(reserve, reserve.Tranches[0], story.Company.Calendar).Opens);
        Assert.Equal(months, story.Plan.Valuations["reserve"].Tranches[0].Months);
    }

    // The first grant is of 2022-06-06, so its month 24 ends on 2024-06-05.
    [Fact]
    public void A_reserve_whose_first_window_would_be_empty_is_refused_or_raised()
    {
        Scenario Listed(Instrument instrument, string rules) =>
            Granted(
                    PlanText(instrument, rules: rules)
                        .Replace("tranches: [{share: 50%, opens: 12, year: 2023}", "counted-from: first-grant, tranches: [{share: 50%, opens: 12, year: 2023}")
                )
                .On("2023-05-29")
                .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 1000)]));
        var locked = Listed(Instrument.Type2, ", further-lock-months: 1");
        Assert.Contains(Limits.Check(locked.Plan.Terms), finding => finding is { Rule: "tranche-period", Severity: Severity.Warning });
        Assert.Equal("window-empty", locked.Refuses(new ProposeGrant(P, "reserve", locked.Today)));

        var story = Listed(Instrument.Type1, "");
        story.Do(new AmendPlan(P, story.Plan.File.Replace("counted-from: grant", "counted-from: registration"), Passed("2023-05-29")));
        story.Approve(new ProposeGrant(P, "reserve", story.Today, story.Today)).Approve(new RecordFullPayment(P, "reserve", story.Today));
        story.On("2023-06-20").Do(new RecordRegistration(P, "reserve", story.Today, 1000));

        Assert.Equal(
            ["plan:never-opens:reserve:1"],
            Agenda.Of(story.Company, story.Today).Select(item => item.Key.Replace(P, "plan")).Where(key => key.Contains("reserve:1"))
        );
        Assert.Equal(500, story.On("2024-06-06").Plan.Grant("reserve").Position().Repurchasing);
    }

    [Fact]
    public void Grant_conditions_are_a_gate()
    {
        var file = PlanText()
            .Replace("shares: 30000", "shares: 30000\n    conditions: {gate: company, year: 2021}")
            .Replace("growth-on: 2021", "growth-on: 2020");
        var story = Approved(file).On("2022-06-06");
        Assert.NotNull(story.Item("conditions:first"));
        Assert.Equal("conditions-not-met", story.Refuses(TheGrant()));
        Assert.Equal("conditions-not-met", story.Approve(Revenue(2020, 100)).Approve(Revenue(2021, 109)).Refuses(TheGrant()));

        story.Approve(Revenue(2021, 110)).Approve(TheGrant());
        Assert.Empty(Differences.Of(story.Company));

        Assert.Single(Differences.Of(story.Approve(Revenue(2021, 105)).Company));
    }

    [Fact]
    public void The_board_drops_a_peer_for_a_year_and_an_amendment_keeps_that()
    {
        var file = PlanText().Replace("at-least: 10%", "peers: [甲, 乙, 丙, 丁], at-least: peer-average");
        (string Peer, int Was, int Now)[] peers = [("甲", 100, 105), ("乙", 100, 110), ("丙", 100, 115), ("丁", -5, 10)];
        var story = Assessed(file)
            .Approve(
                new RecordResults([.. peers.SelectMany(p => new ResultFigure[] { new("revenue", 2021, p.Was, p.Peer), new("revenue", 2022, p.Now, p.Peer) })])
            );
        Assert.InRange(Assert.Throws<RefusedException>(() => story.Do(new ProposeTranche(P, First, "1"))).Message.Length, 50, 250);
        Assert.Equal("peers-count", story.Refuses(new ChangePeers(P, 2022, "亏损", Passed("2023-06-06"), ["丙", "丁"])));
        Assert.Equal("invalid-peers", story.Refuses(new ChangePeers(P, 2022, "亏损", Passed("2023-06-06"), ["戊"])));

        story.Do(new ChangePeers(P, 2022, "亏损", Passed("2023-06-06"), ["丁"], OnlyThatYear: true));
        story.Approve(new AmendPlan(P, file + "\npar: 1", Passed("2023-06-06"))).Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal(3000, story.Of(Ann).Cleared);
        Assert.Equal([3, 4, 4], story.Plan.SchedulesOf(First)[0].Tranches.Select(t => ((PeerGate)t.Gate).Peers.Count));
    }

    [Fact]
    public void Too_few_peers_are_raised_at_the_vote_and_the_board_can_add_some()
    {
        var story = Granted(PlanText().Replace("at-least: 10%", "peers: [甲], at-least: peer-average"));
        Assert.Single(story.Company.Duties.Values, duty => duty.Kind == DutyKind.CheckLimits);

        story.Do(new ChangePeers(P, 2022, "不足三家", Passed("2022-06-13"), Add: ["乙", "丙"]));

        Assert.DoesNotContain(CompanyLimits.Check(story.Company, story.Plan), finding => finding.Severity == Severity.Breach);
    }

    [Fact]
    public void A_milestone_is_a_yes_or_a_no() =>
        Assert.Equal(
            "invalid-milestone",
            Granted(PlanText().Replace(Gate, "milestone: 投产")).On("2023-01-05").Refuses(new RecordResults([new("投产", 2022, 2)]))
        );

    [Fact]
    public void Each_class_must_pass_the_plan()
    {
        var story = Drafted(PlanText(more: "before-approval: {class-meetings: [A, H]}")).On("2022-05-30");
        RecordShareholderApproval Vote(params ClassVote[] classes) => new(P, story.Today, Classes: classes);

        Assert.Equal("class-meeting", story.Refuses(Vote(new ClassVote("A", 200, 300))));
        Assert.Equal("two-thirds", story.Refuses(Vote(new("A", 200, 300), new("H", 199, 300))));
        Assert.Equal(story.Today, story.Approve(Vote(new("A", 200, 300), new("H", 200, 310, 10))).Plan.ApprovedOn);
    }

    [Fact]
    public void Treasury_shares_are_used_first()
    {
        var story = Granted(PlanText(rules: ", treasury-shares: 18000"));

        // 12,000 new shares at a par of 1.00 and a price of 10.00.
        Assert.Equal((-12_000, -108_000), (story.Balance(BookAccount.ShareCapital), story.Balance(BookAccount.SharePremium)));
        Assert.Equal(5000, story.Plan.NewAmong(Instrument.Type1, 5000, Day("2023-01-01")));
    }

    [Fact]
    public void Officers_alone_bear_the_put()
    {
        var valuation =
            "valuation: {method: close-less-price, close: 20.71, grant-on: 2022-06-06, unit-decimals: 2, lock: {officers-only: true, officer-shares: 10000, years: 1, volatility: 18.18%, rate: 0%}}";
        var file = PlanText().Replace("shares: 30000", "shares: 30000\n    " + valuation);
        var story = Granted(file);
        Assert.Equal("lock-inputs", story.Refuses(new RecordValuation(P, First, 20.71m)));

        story.Do(new RecordValuation(P, First, 20.71m, LockVolatility: 0.1818m, LockRate: 0));

        // At a rate of nothing the put is 20.71 × (2N(0.0909) − 1) = 1.50.
        Assert.Equal((10.71m, 9.21m), (story.Plan.Valuations[First].Tranches[0].UnitValue, story.Plan.Valuations[First].Tranches[0].OfficerValue));
        Assert.Equal((20_000 * 10.71m) + (10_000 * 9.21m), ExpenseForecast.Of(PlanFile.Read(file)).Single().Total);
        Assert.Equal(ExpenseForecast.Of(PlanFile.Read(file)).Single().Years[2022], story.On("2023-01-05").Expense("2022"), 1);
    }

    [Theory]
    [InlineData(FirstMonth.ByDays, 16)]
    [InlineData(FirstMonth.ByDaysInclusive, 17)]
    public void The_grant_day_can_count(FirstMonth first, int days) =>
        Assert.Equal(days / 31m / 12, new ServicePeriod(Day("2024-07-15"), 12, first).Elapsed(Day("2024-07-31")));

    [Fact]
    public void An_amendment_may_not_shorten_a_lock_or_what_is_kept()
    {
        var story = Granted(PlanText(rules: ", further-lock-months: 6, officers-keep: 20%"));

        Assert.Equal("amendment-sooner", story.Refuses(new AmendPlan(P, PlanText(rules: ", officers-keep: 20%"), Passed("2022-06-13"))));
        Assert.Equal("amendment-sooner", story.Refuses(new AmendPlan(P, PlanText(rules: ", further-lock-months: 6"), Passed("2022-06-13"))));
    }

    [Theory]
    [InlineData("2022-09-01", "at-least: 10%", "at-least: 5%", false)]
    [InlineData("2022-11-01", "at-least: 10%", "at-least: 5%", true)]
    [InlineData("2023-03-01", "at-least: 10%", "at-least: 5%", true)]
    [InlineData("2023-03-01", "C: 60%", "C: 70%", true)]
    public void A_year_that_is_amended_after_its_third_quarter_is_warned_of(string day, string old, string eased, bool isWarned)
    {
        var story = Granted(PlanText()).On(day).Approve(new AmendPlan(P, PlanText().Replace(old, eased), Passed(day)));

        Assert.Equal(isWarned, CompanyLimits.Check(story.Company, story.Plan).Any(finding => finding.Rule == "year-nearly-over"));
    }

    [Fact]
    public void Shares_that_move_to_an_unpriced_reserve_are_warned_of()
    {
        const string Halves = "{gate: none, tranches: [{share: 50%, opens: 12, year: 2022}, {share: 50%, opens: 24, year: 2023}]}";
        static string Sized(int first, int reserve) =>
            $$$"""
                version: 1
                name: 示例计划
                board: main
                life-months: 48
                grants: {first: {instrument: type1, shares: {{{first}}}, price: 10, schedules: {{{Halves}}} }}
                reserve: {shares: {{{reserve}}}, schedules: {{{Halves}}} }
                """;
        var story = Approved(Sized(40_000, 4000));

        story.Do(new AmendPlan(P, Sized(36_000, 8000), new Resolution(story.Today, "临时股东会")));

        Assert.Contains(CompanyLimits.Check(story.Company, story.Plan), finding => finding is { Rule: "amendment-price", Severity: Severity.Warning });
    }

    private static Scenario Results(Scenario story) => story.On("2023-06-06").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110));

    private static IEnumerable<long> Tranches(Scenario story, string person) => story.Grant().Holdings.Of(person).Lots.Select(lot => lot.Locked);
}
