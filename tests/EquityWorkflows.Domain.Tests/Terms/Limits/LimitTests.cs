namespace EquityWorkflows.Domain.Tests;

public class LimitTests
{
    private static readonly GrantTerms Grant = new("first", Instrument.Type1, 800_000, 5, [Tranches((0.5m, 12, 24), (0.5m, 24, 36))], new(10, 9));

    private static readonly PlanTerms Plan = new()
    {
        Name = "示例计划",
        Board = Board.Main,
        ShareCapital = 100_000_000,
        LifeMonths = 48,
        Instruments = [new(Instrument.Type1) { CountedFrom = Anchor.Registration }, new(Instrument.Option)],
        Grants = [Grant],
    };

    private static readonly RosterLine Person = new("0001", "员工001", 100_000);

    [Theory]
    [InlineData(Board.Main, null, 10_000_000)]
    [InlineData(Board.Chinext, null, 20_000_000)]
    [InlineData(Board.Star, null, 20_000_000)]
    [InlineData(Board.Beijing, null, 30_000_000)]
    [InlineData(Board.Chinext, 10, 10_000_000)]
    public void AllLivePlansMayReachTheCapButNotPassIt(Board board, int? ownCap, long most)
    {
        var plan = Plan with { Board = board, Cap = ownCap / 100m, OtherLiveShares = 200_000 };
        Assert.Equal("", Found(plan, new() { Roster = [Person], OtherPlansShares = most - 1_000_000 }));
        Assert.Equal("breach plan-cap", Found(plan, new() { Roster = [Person], OtherPlansShares = most - 999_999 }));
    }

    [Fact]
    public void APlanCannotRaiseItsOwnCap() => Assert.Equal("breach plan-cap", Found(Plan with { Cap = 0.2m }));

    [Theory]
    [InlineData(200_000, "")]
    [InlineData(200_001, "breach reserve-cap")]
    public void TheReserveMayBeExactlyAFifth(long shares, string found) =>
        Assert.Equal(found, Found(Plan with { Reserve = new(shares, [Instrument.Type1], Grant.Schedules) }));

    [Fact]
    public void AFindingGivesItsFigures() =>
        Assert.Equal(
            "The reserve of 200,001 is above 20% of the plan's 1,000,001 shares. Beside these first grants it may be 200,000 at most.",
            Limits.Check(Plan with { Reserve = new(200_001, [Instrument.Type1], Grant.Schedules) })[0].Message.En
        );

    [Theory]
    [InlineData(800_000, false, "")]
    [InlineData(800_001, false, "breach person-cap")]
    [InlineData(800_001, true, "warning person-cap")]
    public void OnePersonHoldsOnePercentAcrossGrantsAndPlans(long elsewhere, bool resolved, string found) =>
        Assert.Equal(
            found,
            Found(
                Plan with
                {
                    Eligibility = new(AboveOnePercent: resolved ? ["0001"] : null),
                },
                new()
                {
                    Roster = [Person, Person],
                    HeldUnderOtherPlans = new Dictionary<string, long> { ["0001"] = elsewhere },
                }
            )
        );

    [Theory]
    [InlineData("独立董事", null, true, "breach eligibility")]
    [InlineData("非独立董事", null, true, "")]
    [InlineData("职工监事", null, true, "breach eligibility")]
    [InlineData("核心人员", Ineligibility.Disqualified, false, "breach eligibility, breach major-holders")]
    [InlineData("董事长", Ineligibility.MajorHolder, true, "breach eligibility")]
    [InlineData("董事长", Ineligibility.MajorHolder, false, "breach eligibility, breach major-holders")]
    public void SomePeopleMayNotTakePart(string position, Ineligibility? standing, bool excludes, string found) =>
        Assert.Equal(found, Found(Plan with { Eligibility = new(excludes) }, new() { Roster = [Person with { Position = position, Ineligible = standing }] }));

    [Fact]
    public void OffTheMainBoardsAMajorHolderMayTakePart() =>
        Assert.Equal(
            "warning major-holders",
            Found(Plan with { Board = Board.Chinext, Eligibility = new(false) }, new() { Roster = [Person with { Ineligible = Ineligibility.MajorHolder }] })
        );

    [Fact]
    public void RostersMustFitInThePlan() => Assert.Equal("breach roster-total", Found(Plan, new() { Roster = [Person with { Shares = 800_001 }] }));

    [Theory]
    [InlineData(50, 11, 23, 24, 36, "breach first-tranche")]
    [InlineData(50, 12, 23, 24, 36, "breach tranche-period")]
    [InlineData(50, 12, 24, 23, 36, "breach tranche-period")]
    [InlineData(51, 12, 24, 24, 36, "breach tranche-share")]
    [InlineData(50, 12, 24, 36, 48, "")]
    [InlineData(50, 12, 24, 36, 49, "breach plan-life")]
    public void TranchesKeepTheirSizeAndSpacing(int percent, int opens, int closes, int nextOpens, int nextCloses, string found) =>
        Assert.Equal(found, Found(With(Grant with { Schedules = [Tranches((percent / 100m, opens, closes), (1 - (percent / 100m), nextOpens, nextCloses))] })));

    [Theory]
    [InlineData(Instrument.Type1, "")]
    [InlineData(Instrument.Option, "breach tranche-period")]
    public void OnlyExercisePeriodsMayNotOverlap(Instrument instrument, string found) =>
        Assert.Equal(found, Found(With(Grant with { Instrument = instrument, Price = 10, Schedules = [Tranches((0.5m, 12, 30), (0.5m, 24, 36))] })));

    [Theory]
    [InlineData(120, 36, "")]
    [InlineData(121, 36, "breach plan-life")]
    [InlineData(48, 35, "breach plan-life")]
    [InlineData(48, 121, "breach plan-life")]
    [InlineData(47, 36, "warning plan-life")]
    public void LivesAreBounded(int months, int reserveMonths, string found) =>
        Assert.Equal(found, Found(Plan with { LifeMonths = months, Reserve = new(1000, [Instrument.Type1], Grant.Schedules, LifeMonths: reserveMonths) }));

    [Theory]
    [InlineData(Instrument.Type1, 7.68, 15.3412, 14, false, "")]
    [InlineData(Instrument.Type1, 7.67, 15.3412, 14, false, "breach price-floor")]
    [InlineData(Instrument.Type2, 7.67, 14, 15.3412, false, "breach price-floor")]
    [InlineData(Instrument.Type2, 7.67, 14, 15.3412, true, "warning price-floor")]
    [InlineData(Instrument.Option, 17.52, 17.52, 14.96, false, "")]
    [InlineData(Instrument.Option, 17.51, 17.52, 14.96, false, "breach price-floor")]
    [InlineData(Instrument.Type1, 1, 1.5, 1.5, false, "")]
    [InlineData(Instrument.Type1, 0.99, 1.5, 1.5, true, "breach price-par")]
    public void ThePriceFloorRoundsUpToTheFen(Instrument instrument, decimal price, decimal oneDay, decimal average, bool opinion, string found) =>
        Assert.Equal(found, Found(With(Grant with { Instrument = instrument, Price = price, PriceBasis = new(oneDay, average, 20, opinion) })));

    [Fact]
    public void AReservesFixedPriceHasAFloorToo() =>
        Assert.Equal("breach price-floor", Found(Plan with { Reserve = new(1000, [Instrument.Option], Grant.Schedules, Price: 5) }));

    [Theory]
    [InlineData(Treatment.Forfeit, "")]
    [InlineData(Treatment.ForfeitWithInterest, "breach repurchase-cap")]
    public void TheDisqualifiedEarnNoInterest(Treatment treatment, string found) =>
        Assert.Equal(found, Found(Plan with { Leavers = [new(LeaverReason.Disqualified, [treatment])] }));

    [Fact]
    public void InterestForABarredPostIsWarnedOf() =>
        Assert.Equal("warning repurchase-cap", Found(Plan with { Leavers = [new(LeaverReason.IneligiblePost, [Treatment.ForfeitWithInterest])] }));

    [Fact]
    public void WhatLacksAnInputIsUncheckedNotPassed() =>
        Assert.Equal(
            "unchecked plan-cap, unchecked price-floor, unchecked person-cap, unchecked eligibility",
            Found(With(Grant with { PriceBasis = null }) with { ShareCapital = null }, new())
        );

    [Fact]
    public void AnAmendmentMayDelayOrRaiseButNotHastenOrLower()
    {
        string Amended(PlanTerms after) => Describe(Limits.CheckAmendment(Plan, after));
        Assert.Equal("", Amended(With(Grant with { Price = 5.01m, Schedules = [Tranches((0.4m, 12, 24), (0.6m, 36, 48))] })));
        Assert.Equal("breach amendment-price", Amended(With(Grant with { Price = 4.99m })));
        Assert.Equal("breach amendment-price", Amended(With(Grant with { Id = "renamed", Price = 4.99m })));
        Assert.Equal("breach amendment-sooner", Amended(With(Grant with { Schedules = [Tranches((0.5m, 12, 24), (0.5m, 23, 36))] })));
        Assert.Equal("breach amendment-sooner", Amended(With(Grant with { Schedules = [Tranches((0.51m, 12, 24), (0.49m, 24, 36))] })));
        Assert.Equal("breach amendment-sooner", Amended(Plan with { Instruments = [new(Instrument.Type1) { CountedFrom = Anchor.Grant }] }));
    }

    [Theory]
    [InlineData(24, 23, "breach amendment-sooner")]
    [InlineData(12, 0, "")]
    public void AnAmendmentMayNotAskForLessService(int before, int after, string found)
    {
        static PlanTerms Asking(int months) => Plan with { Instruments = [new(Instrument.Type1) { ServiceMonths = months }] };
        Assert.Equal(found, Describe(Limits.CheckAmendment(Asking(before), Asking(after))));
    }

    [Fact]
    public void AnotherInstrumentKeepsTheOldOnesLock()
    {
        var options = With(Grant with { Instrument = Instrument.Option }) with { Instruments = [new(Instrument.Option) { FurtherLockMonths = 6 }] };
        Assert.Equal("breach amendment-sooner", Describe(Limits.CheckAmendment(options, Plan with { Instruments = [Plan.Instruments[0]] })));
        Assert.Equal("", Describe(Limits.CheckAmendment(options, Plan with { Instruments = [Plan.Instruments[0] with { FurtherLockMonths = 6 }] })));
    }

    [Theory]
    [InlineData("A12 B24 C36", "")]
    [InlineData("C12 B24 A12", "")]
    [InlineData("B12 A12", "breach amendment-sooner")]
    [InlineData("A12 B24 C11", "breach amendment-sooner")]
    public void ClassesMayBeAddedOrReorderedWhileNobodyIsSooner(string classes, string found)
    {
        static PlanTerms Of(string classes) =>
            With(
                Grant with
                {
                    Schedules = [.. classes.Split(' ').Select(own => Tranches((1, Convert.ToInt32(own[1..], null), 48)) with { Class = own[..1] })],
                }
            );
        Assert.Equal(found, Describe(Limits.CheckAmendment(Of("A12 B24"), Of(classes))));
    }

    [Fact]
    public void SharesThatMoveToAnotherPartKeepTheirPrice()
    {
        var (less, cheap) = (Grant with { Shares = 700_000 }, Grant with { Id = "second", Shares = 100_000, Price = 4 });
        string Amended(PlanTerms after) => Describe(Limits.CheckAmendment(Plan, after));
        Assert.Equal("breach amendment-price", Amended(Plan with { Grants = [less, cheap] }));
        Assert.Equal("breach amendment-price", Amended(With(less) with { Reserve = new(100_000, [Instrument.Type1], Grant.Schedules, Price: 4) }));
        Assert.Equal("warning amendment-price", Amended(With(less) with { Reserve = new(100_000, [Instrument.Type1], Grant.Schedules) }));
        Assert.Equal("", Amended(Plan with { Grants = [Grant, cheap] }));
    }

    [Fact]
    public void SharesThatLeaveTheReserveOrTheOptionsOpenNoSooner()
    {
        Schedule[] later = [Tranches((0.5m, 24, 36), (0.5m, 36, 48))];
        var (more, options) = (With(Grant with { Shares = 900_000 }), new GrantTerms("options", Instrument.Option, 100_000, 10, later));
        string From(PlanTerms before) => Describe(Limits.CheckAmendment(before, more).DistinctBy(finding => finding.Rule));
        Assert.Equal("breach amendment-price, breach amendment-sooner", From(Plan with { Reserve = new(100_000, [Instrument.Type1], later, Price: 6) }));
        Assert.Equal("warning amendment-price, breach amendment-sooner", From(Plan with { Grants = [Grant, options] }));
        Assert.Equal("", From(Plan with { Reserve = new(100_000, [Instrument.Type1], Grant.Schedules) }));
    }

    [Theory]
    [InlineData(6, 30, "")]
    [InlineData(7, 30, "warning tranche-period")]
    [InlineData(null, 106, "")]
    [InlineData(null, 107, "warning plan-life")]
    public void ALockOrARegistrationCountsTowardsThePeriods(int? locked, int closes, string found) =>
        Assert.Equal(
            found,
            Found(
                With(Grant with { Schedules = [Tranches((0.5m, 12, closes), (0.5m, 24, closes + 12))] }) with
                {
                    LifeMonths = 120,
                    Instruments = [Plan.Instruments[0] with { FurtherLockMonths = locked }],
                }
            )
        );

    [Theory]
    [InlineData(6, Anchor.Registration, "")]
    [InlineData(5, Anchor.Registration, "breach amendment-sooner")]
    [InlineData(12, Anchor.Grant, "")]
    [InlineData(11, Anchor.Grant, "breach amendment-sooner")]
    public void ALaterOpeningMakesUpForALock(int later, Anchor from, string found)
    {
        var locked = Plan with { Instruments = [Plan.Instruments[0] with { FurtherLockMonths = 6 }] };
        var delayed = With(Grant with { Schedules = [Tranches((0.5m, 12 + later, 36), (0.5m, 24 + later, 48))] });
        Assert.Equal(found, Describe(Limits.CheckAmendment(locked, delayed with { Instruments = [new(Instrument.Type1) { CountedFrom = from }] })));
    }

    private static Schedule Tranches(params (decimal Share, int Opens, int Closes)[] tranches) =>
        new([.. tranches.Select((t, i) => new TrancheTerms(t.Share, t.Opens, t.Closes, 2026 + i))]);

    private static PlanTerms With(GrantTerms grant) => Plan with { Grants = [grant] };

    /// <summary>The sample has no gates and the default blackouts. <see cref="SettingLimitTests"/> has the findings about those.</summary>
    private static string Found(PlanTerms plan, LimitContext context = null) =>
        Describe(
            Limits
                .Check(plan, context ?? new() { Roster = [Person] })
                .Where(f => f.Rule is not ("blackout-release" or "days-left-out" or "officer-metrics" or "beijing-price"))
        );

    private static string Describe(IEnumerable<Finding> findings) => string.Join(", ", findings.Select(f => $"{f.Severity.Code()} {f.Rule}"));
}
