namespace EquityWorkflows.Domain;

/// <summary>
/// The further rules for a state-controlled company, from SASAC's documents 175 (2006), 171 (2008) and 178 (2020). Many hold only in principle, and
/// local regulators have their own, so each is a warning.
/// </summary>
internal static class StateLimits
{
    private const int ShortestLock = 24,
        ShortestRelease = 36,
        LongestGrace = 6;

    private static readonly LeaverReason[] Blameless =
    [
        LeaverReason.Layoff,
        LeaverReason.ContractEnded,
        LeaverReason.MutualAgreement,
        LeaverReason.SubsidiarySold,
        LeaverReason.Other,
        LeaverReason.Retirement,
        LeaverReason.DisabledOnDuty,
        LeaverReason.DisabledOffDuty,
        LeaverReason.DiedOnDuty,
        LeaverReason.DiedOffDuty,
    ];

    private static readonly LeaverReason[] ByTheirOwnDoing =
    [
        LeaverReason.Resignation,
        LeaverReason.Incompetence,
        LeaverReason.Misconduct,
        LeaverReason.NonCompeteBreach,
    ];

    public static IEnumerable<Finding?> Check(PlanTerms terms, LimitContext context) =>
        terms.StateControlled != true
            ? []
            :
            [
                Finding.Unchecked("state-approval", StateWords.NotInThePlanFile, terms.Clause("state-controlled")),
                Warn(!terms.Eligibility.ExcludesMajorHolders, "state-people", StateWords.MajorHolders, terms.Clause("eligibility")),
                .. terms.Grants.SelectMany(grant =>
                    Periods(grant.Id, grant.Schedules).Concat([Price(terms, grant), GrantConditions(grant.Id, grant.Conditions)])
                ),
                .. terms.Reserve is { } reserve ? Periods(ReserveTerms.Id, reserve.Schedules) : [],
                .. ReservePrices(terms),
                Size(terms, context),
                .. Gates(terms),
                .. terms.Instruments.SelectMany(own => OfInstrument(terms, own, context)),
                .. terms.Leavers.Select(LeavesInSixMonths),
                LowerOfMarket(terms),
            ];

    private static Finding? Warn(bool condition, string rule, Text message, string? clause) => condition ? Finding.Warning(rule, message, clause) : null;

    /// <summary>175号 arts. 21 and 22: locked for 24 months, and then released evenly over 3 years. 33%, 33% and 34% from months 24, 36 and 48 pass.</summary>
    private static IEnumerable<Finding?> Periods(string part, IEnumerable<Schedule> schedules)
    {
        foreach (var schedule in schedules)
        {
            var (tranches, first, of) = (schedule.Tranches, schedule.Tranches[0], LimitWords.Of(part));

            // Counted from the first grant, the latest reserve has a year less.
            var locked = schedule.CountedFrom is null ? first.Opens : Math.Max(first.Opens - 12, 12);
            yield return Warn(locked < ShortestLock, "state-periods", of + StateWords.LockTooShort(locked), first.Clause);
            yield return Warn(tranches[^1].Closes - first.Opens < ShortestRelease, "state-periods", of + StateWords.ReleaseTooShort, first.Clause);
            yield return Warn(tranches.Max(t => t.Share) - tranches.Min(t => t.Share) > 0.01m, "state-periods", of + StateWords.Uneven, first.Clause);
        }
    }

    /// <summary>175号 arts. 14 and 15: 10% in all, or 20% on STAR. A first plan stays within 1%, and 178号 allows some 3%.</summary>
    private static Finding? Size(PlanTerms terms, LimitContext context)
    {
        if ((context.ShareCapital ?? terms.ShareCapital) is not { } capital)
        {
            return Finding.Unchecked("state-size", StateWords.SizeNeedsCapital, terms.Clause("cap"));
        }

        var (own, others) = (
            (decimal)(context.PlanShares ?? terms.TotalShares()) / capital,
            (decimal)(terms.OtherLiveShares + context.OtherPlansShares) / capital
        );
        var cap = terms.Board == Board.Star ? 0.2m : 0.1m;
        return Warn(own + others > cap, "state-size", StateWords.AboveCap(own + others, cap), terms.Clause("cap"))
            ?? Warn(own > (others == 0 ? 0.01m : 0.03m), "state-size", StateWords.PlanTooLarge(own), terms.Clause("cap"));
    }

    /// <summary>178号 arts. 25 and 26: no adviser's opinion lowers the floor. For stock it is 60% where the market is below net assets per share.</summary>
    private static Finding? Price(PlanTerms terms, GrantTerms grant)
    {
        var (of, clause) = (LimitWords.Of(grant.Id), terms.ClauseOf(grant.Id == ReserveTerms.Id ? "reserve.price" : $"grants.{grant.Id}.price"));
        if (grant.PriceBasis is not { } basis)
        {
            return null;
        }

        var fair = Math.Max(basis.OneDay, basis.Average);
        var ofStock = fair < basis.NetAssets ? 0.6m : 0.5m;
        var part = grant.Instrument == Instrument.Option ? 1 : ofStock;
        var isUnknown = basis.NetAssets is null && grant.Price < fair * 0.6m;
        return Warn(grant.Price < fair * part, "state-price", of + StateWords.BelowFloor(grant.Price, fair, part), clause)
            ?? (isUnknown ? Finding.Unchecked("state-price", of + StateWords.PriceNeedsNetAssets, clause) : null);
    }

    /// <summary>A reserve's fixed price is set against the first grant's averages.</summary>
    private static IEnumerable<Finding?> ReservePrices(PlanTerms terms) =>
        terms is { Reserve: { Price: { } price } reserve } && terms.Grants.FirstOrDefault(grant => grant.PriceBasis is not null) is { } first
            ? reserve.Instruments.Select(instrument => Price(terms, first with { Id = ReserveTerms.Id, Instrument = instrument, Price = price }))
            : [];

    /// <summary>178号 art. 40: only a plan without phases may go without them.</summary>
    private static Finding? GrantConditions(string part, GrantConditions? conditions) =>
        Warn(conditions is null, "state-grant-conditions", LimitWords.Of(part) + StateWords.NoGrantConditions, null);

    /// <summary>178号 arts. 38 and 40: a metric each of return, growth and quality, and the industry's mean or the peers' 75th percentile as a floor.</summary>
    private static IEnumerable<Finding?> Gates(PlanTerms terms)
    {
        var tranches = terms.Schedules().SelectMany(schedule => schedule.Tranches).ToList();
        var few = tranches.Find(t =>
            !(t.Gate?.Inputs(t.Year).Where(input => input.Kind != GateInputKind.Industry).DistinctBy(input => input.Measure.Metric).Count() >= 3)
        );
        var unmeasured = tranches.Find(t => !HasAFloor(t.Gate));
        yield return Warn(few is not null, "state-metrics", StateWords.FewMetrics(few?.Year), few?.Gate?.Clause);
        yield return Warn(unmeasured is not null, "state-yardstick", StateWords.NoYardstick(unmeasured?.Year), unmeasured?.Gate?.Clause);
    }

    /// <summary>It is no floor if anything is released below it: by another condition, a lower step or a weight.</summary>
    private static bool HasAFloor(Gate? gate) =>
        gate switch
        {
            null => false,
            RoundedGate rounded => HasAFloor(rounded.Gate),
            AnyOfGate any => any.Gates.All(HasAFloor),
            AllOfGate all => all.Gates.Any(HasAFloor),
            WeightedGate weighted => weighted.Parts.All(part => HasAFloor(part.Gate)),
            MilestoneGate => false,
            _ => gate.AsGraded()!.Bars().All(bar => !(bar.Times < 1) && (bar.Industry is not null || bar.Percentile >= 0.75m)),
        };

    /// <summary>178号 arts. 31 and 45: blackouts bar every grant and exercise, and officers keep a fifth.</summary>
    private static IEnumerable<Finding?> OfInstrument(PlanTerms terms, InstrumentTerms own, LimitContext context)
    {
        var isLoose = !own.BlackoutBarsGrant || (own.Instrument != Instrument.Type1 && own.BlackoutBarsRelease != ReleaseBar.Everyone);
        var of = own.Instrument.Name() + Text.Colon;
        yield return Warn(isLoose, "state-blackouts", of + StateWords.Blackouts, terms.ClauseOf(own, "blackout-bars-grant"));
        yield return Warn(
            !(own.OfficersKeep >= 0.2m) && context.MayHaveOfficers,
            "state-officers-keep",
            of + StateWords.OfficersKeep,
            terms.ClauseOf(own, "officers-keep")
        );
    }

    /// <summary>178号 arts. 55 and 56: a blameless leaver has six months for what is already due, and loses the rest. Anyone else has none.</summary>
    private static Finding? LeavesInSixMonths(LeaverRule rule)
    {
        var most = Blameless.Contains(rule.Reason) ? LongestGrace : 0;
        var isLoose = !rule.Treatments.All(TreatmentKinds.ForfeitsAll) || rule.KeepsClearedMonths > most;
        return Warn(
            isLoose && Blameless.Concat(ByTheirOwnDoing).Contains(rule.Reason),
            "state-leavers",
            StateWords.LeaverKeeps(rule.Reason.Name()),
            rule.Clause
        );
    }

    /// <summary>178号 arts. 43, 44, 55 and 56: a failed gate, an early end and a leaver's own doing are paid at the lower of the two prices.</summary>
    private static Finding? LowerOfMarket(PlanTerms terms)
    {
        var bases = terms.Repurchase;
        (Text Cause, RepurchaseBasis Basis)[] causes =
        [
            (StateWords.MissedTarget, bases.CompanyGate),
            (StateWords.MissedUnitTarget, terms.Ratings.AssessesUnits() ? bases.UnitGate : RepurchaseBasis.LowerOfMarket),
            (StateWords.FailedRating, bases.PersonGate),
            (StateWords.EarlyEnd, bases.Cancelled),
        ];
        List<Text> others =
        [
            .. causes.Where(own => own.Basis != RepurchaseBasis.LowerOfMarket).Select(own => own.Cause),
            .. bases.WindowClosed == RepurchaseBasis.PriceWithInterest ? [StateWords.ClosedWindow] : Array.Empty<Text>(),
            .. terms
                .Incidents.Where(rule => rule.Outcome != IncidentOutcome.Continue && rule.Basis != RepurchaseBasis.LowerOfMarket)
                .Select(rule => rule.Kind.Name()),
            .. terms
                .Leavers.Where(rule =>
                    ByTheirOwnDoing.Contains(rule.Reason) && rule.Treatments.Any(t => t is Treatment.Forfeit or Treatment.ForfeitWithInterest)
                )
                .Select(rule => rule.Reason.Name()),
        ];
        return Warn(
            others.Count > 0 && terms.Uses(Instrument.Type1),
            "state-repurchase",
            StateWords.NotLowerOfMarket(Text.List(others)),
            terms.Clause("repurchase")
        );
    }
}
