namespace EquityWorkflows.Domain;

/// <summary>The 60 days, and the blackouts that lengthen them and bar a grant or a release.</summary>
internal static class BlackoutLimits
{
    private const int GrantDays = 60;

    /// <summary>The first year that no plan could have assessed under the longer blackouts of 2022 alone.</summary>
    private const int ShortBlackoutsFrom = 2025;

    public static IEnumerable<Finding?> Check(PlanTerms terms) =>
        [
            GrantsWithinSixtyDays(terms),
            StartsFromRealConditions(terms),
            LeavesOutOnlyBarredDays(terms),
            AreLongEnough(terms),
            .. terms.Instruments.SelectMany(instrument => new[] { BarsTheGrant(terms, instrument), BarsTheRelease(terms, instrument) }),
        ];

    /// <summary>管理办法 art. 42: 60 days pass, and 61 do not.</summary>
    private static Finding? GrantsWithinSixtyDays(PlanTerms terms) =>
        terms.GrantWindow.Days > GrantDays
            ? Finding.Breach("grant-days", SettingWords.TooManyDays(terms.GrantWindow.Days), terms.ClauseOf("grant-window.days"))
            : null;

    /// <summary>Not being disqualified is no grant condition (Beijing's guideline 3, arts. 19 and 22), so it cannot put off the count.</summary>
    private static Finding? StartsFromRealConditions(PlanTerms terms) =>
        terms.GrantWindow.AfterConditions && terms.Grants.All(grant => grant.Conditions is null)
            ? Finding.Warning("grant-days", SettingWords.NoConditionsToWaitFor, terms.ClauseOf("grant-window.after-conditions"))
            : null;

    /// <summary>管理办法 art. 42 leaves out only the days on which it bars the grant itself, and art. 16 bars only restricted stock.</summary>
    private static Finding? LeavesOutOnlyBarredDays(PlanTerms terms)
    {
        var (rule, law) = (terms.Blackouts, BlackoutRule.Default);
        var isLonger = rule with { QuarterlyFromBooking = null } != law && terms.Schedules().SelectMany(s => s.Tranches).Min(t => t.Year) >= ShortBlackoutsFrom;
        bool IsBarred(GrantTerms grant) =>
            grant.Instrument != Instrument.Option && terms.Instruments.Any(own => own.Instrument == grant.Instrument && own.BlackoutBarsGrant);
        Text? doubt = terms switch
        {
            { GrantWindow.SkipsBlackouts: false } => null,
            _ when terms.Grants.FirstOrDefault(grant => !IsBarred(grant)) is { } unbarred => SettingWords.LeftOutThoughNotBarred(unbarred.Instrument),
            _ when isLonger && !IsShorter(rule) => SettingWords.LeftOutBeyondTheLaw,
            { Blackouts.QuarterlyFromBooking: true } => SettingWords.LeftOutFromBooking,
            _ => null,
        };
        return doubt is { } message ? Finding.Warning("days-left-out", message, terms.ClauseOf("grant-window.skips-blackouts")) : null;
    }

    /// <summary>15 days before an annual or half-year report, and 5 before the others.</summary>
    private static Finding? AreLongEnough(PlanTerms terms) =>
        IsShorter(terms.Blackouts) ? Finding.Breach("blackout-length", SettingWords.TooShort(terms.Blackouts), terms.Clause("blackouts")) : null;

    private static bool IsShorter(BlackoutRule rule) => Enum.GetValues<ReportKind>().Any(kind => rule.DaysBefore(kind) < BlackoutRule.Default.DaysBefore(kind));

    /// <summary>管理办法 art. 16: no restricted stock is granted in a blackout. Whether that holds for type 2 is unsettled.</summary>
    private static Finding? BarsTheGrant(PlanTerms terms, InstrumentTerms own)
    {
        var clause = terms.ClauseOf(own, "blackout-bars-grant");
        return own switch
        {
            { BlackoutBarsGrant: false, Instrument: Instrument.Type1 } => Finding.Breach("blackout-grant", SettingWords.StockGrantedInBlackout, clause),
            { BlackoutBarsGrant: false, Instrument: Instrument.Type2 } => Finding.Warning("blackout-grant", SettingWords.Type2GrantedInBlackout, clause),
            _ => null,
        };
    }

    /// <summary>
    /// 管理办法 arts. 16 and 72: no participant exercises a right in a blackout. Many plans bar only officers, and unlocks go ahead in practice, so
    /// those are warnings.
    /// </summary>
    private static Finding? BarsTheRelease(PlanTerms terms, InstrumentTerms own)
    {
        var (message, clause) = (SettingWords.ReleasedInBlackout(own.Instrument, own.BlackoutBarsRelease), terms.ClauseOf(own, "blackout-bars-release"));
        return own switch
        {
            { BlackoutBarsRelease: ReleaseBar.Everyone } => null,
            { BlackoutBarsRelease: ReleaseBar.Nobody, Instrument: Instrument.Option } => Finding.Breach("blackout-release", message, clause),
            _ => Finding.Warning("blackout-release", message, clause),
        };
    }
}
