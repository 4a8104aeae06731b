namespace EquityWorkflows.Domain;

/// <summary>Which company may use which instrument, whom it may admit, and what must follow when either is disqualified.</summary>
internal static class StandingLimits
{
    private const int Type2Service = 12;

    public static IEnumerable<Finding?> Check(PlanTerms terms) =>
        [
            Type2IsForItsBoards(terms),
            Type2AsksForService(terms),
            StockCountsFromRegistration(terms),
            ExcludesMajorHolders(terms),
            .. terms.Leavers.Select(TheIneligibleForfeit),
            .. terms.Incidents.Select(EndsThePlan),
        ];

    /// <summary>STAR and ChiNext provide for it. No text bars it elsewhere, and none allows it.</summary>
    private static Finding? Type2IsForItsBoards(PlanTerms terms) =>
        terms.Uses(Instrument.Type2) && terms.Board is Board.Main or Board.Beijing
            ? Finding.Warning("type2-board", SettingWords.Type2Elsewhere(terms.Board.Name()), terms.Clause("board"))
            : null;

    /// <summary>ChiNext listing rule 8.4.6: vested stock needs no lock if the conditions include 12 months of service.</summary>
    private static Finding? Type2AsksForService(PlanTerms terms) =>
        terms.Instruments.FirstOrDefault(own => own is { Instrument: Instrument.Type2, ServiceMonths: < Type2Service, NoSaleMonths: 0 }) is { } stock
            ? Finding.Warning("type2-service", SettingWords.NeitherServiceNorLock, terms.ClauseOf(stock, "service-months"))
            : null;

    /// <summary>管理办法 art. 72 counts the lock from the registration, and art. 24 from the grant. Month 12 from the grant meets only the second.</summary>
    private static Finding? StockCountsFromRegistration(PlanTerms terms) =>
        terms.Instruments.FirstOrDefault(own => own is { Instrument: Instrument.Type1, CountedFrom: Anchor.Grant }) is { } stock
            ? Finding.Warning("lock-start", SettingWords.LockFromGrant, terms.ClauseOf(stock, "counted-from"))
            : null;

    /// <summary>管理办法 art. 8 bars them on a main board. Elsewhere the company must explain why they take part.</summary>
    private static Finding? ExcludesMajorHolders(PlanTerms terms) =>
        terms switch
        {
            { Eligibility.ExcludesMajorHolders: true } => null,
            { Board: Board.Main } => Finding.Breach("major-holders", SettingWords.MajorHoldersBarred, terms.Clause("eligibility")),
            _ => Finding.Warning("major-holders", SettingWords.MajorHoldersNeedReasons, terms.Clause("eligibility")),
        };

    /// <summary>管理办法 art. 18: someone who may no longer take part keeps nothing that is unreleased, not even for a time.</summary>
    private static Finding? TheIneligibleForfeit(LeaverRule rule) =>
        rule.Reason is LeaverReason.Disqualified or LeaverReason.IneligiblePost
        && (rule.KeepsClearedMonths is not null || !rule.Treatments.All(TreatmentKinds.ForfeitsAll))
            ? Finding.Breach("leaver-disqualified", SettingWords.IneligibleKeeps(rule.Reason.Name()), rule.Clause)
            : null;

    /// <summary>管理办法 arts. 7 and 18: a disqualified company ends its plan. Art. 20 undoes only what a misstatement made wrongful, which may not be all.</summary>
    private static Finding? EndsThePlan(IncidentRule rule) =>
        rule switch
        {
            { Kind: IncidentKind.Disqualification, Outcome: not IncidentOutcome.EndPlan } => Finding.Breach(
                "company-disqualified",
                SettingWords.GoesOnDisqualified,
                rule.Clause
            ),
            { Kind: IncidentKind.Misstatement } and ({ Outcome: IncidentOutcome.Continue } or { Clawback: false }) => Finding.Warning(
                "misstatement",
                SettingWords.GoesOnMisstated,
                rule.Clause
            ),
            _ => null,
        };
}
