namespace EquityWorkflows.Files;

internal static class InstrumentReader
{
    /// <param name="sound">The grants were read without fault, so <paramref name="used"/> can be trusted.</param>
    public static List<InstrumentTerms> Read(PlanFileValue term, List<Instrument> used, bool sound)
    {
        var stated = new Dictionary<Instrument, InstrumentTerms>();
        foreach (var (instrument, value) in term.Keyed<Instrument>())
        {
            stated[instrument] = Read(instrument, value);
            if (sound && !used.Contains(instrument))
            {
                value.Conflict(
                    "没有任何授予使用此激励工具。请删除，或更正授予的 instrument。",
                    "No grant uses this instrument. Remove it, or correct the grant's instrument."
                );
            }
        }

        return [.. used.Select(i => stated.GetValueOrDefault(i) ?? Read(i, term.Child(i.Code(), null, term.Line)))];
    }

    /// <summary>A further lock must end while every window is still open.</summary>
    public static void CheckLocks(PlanFileValue term, PlanTerms plan)
    {
        var parts = plan
            .Grants.Select(g => (g.Instrument, g.Schedules))
            .Concat(plan.Reserve?.Instruments.Select(i => (Instrument: i, plan.Reserve.Schedules)) ?? []);
        foreach (var (instrument, schedules) in parts)
        {
            if (plan.For(instrument).FurtherLockMonths is { } months && schedules.SelectMany(s => s.Tranches).Any(t => t.Opens + months >= t.Closes))
            {
                term.Child($"{instrument.Code()}.further-lock-months", null, term.Line)
                    .Conflict($"额外限售 {months} 个月后，有一期的期间已经届满。", $"After a further {months} months, a tranche's window has already closed.");
            }
        }
    }

    private static InstrumentTerms Read(Instrument instrument, PlanFileValue term)
    {
        var section = term.Section("instrument").Cited();
        var registered = instrument == Instrument.Type1;
        if (!registered)
        {
            section.Forbid(new("只有第一类限制性股票会被回购", "except on type 1 stock, which alone is repurchased"), "after-registration");
        }

        var terms = new InstrumentTerms(instrument)
        {
            Source = section["source"].Choice<ShareSource>() ?? ShareSource.NewIssue,
            CountedFrom = section["counted-from"].Choice<Anchor>() ?? (registered ? Anchor.Registration : Anchor.Grant),
            BlackoutBarsGrant = section["blackout-bars-grant"].Flag() ?? registered,
            BlackoutBarsRelease = section["blackout-bars-release"].Choice<ReleaseBar>() ?? (registered ? ReleaseBar.Nobody : ReleaseBar.Officers),
            Adjustments = Adjustments(section["adjustments"], paidBack: false),
            AfterRegistration = Adjustments(section["after-registration"], paidBack: true),
            ServiceMonths = section["service-months"].Months() ?? 0,
            NoSaleMonths = section["no-sale-months"].Months() ?? 0,
            FurtherLockMonths = section["further-lock-months"].Months() is > 0 and var months ? months : null,
            OfficersKeep = section["officers-keep"].Ratio() is > 0 and var part ? part : null,
            TreasuryShares = section["treasury-shares"].Shares(),
            SelfExercise = section["self-exercise"].Flag() == true ? true : null,
        };
        if (instrument != Instrument.Option)
        {
            section.Forbid(new("不是股票期权时", "except on options"), "self-exercise");
        }

        if (terms.Source == ShareSource.Treasury)
        {
            section.Forbid(new("股票全部来自回购时", "when every share is from treasury"), "treasury-shares");
        }

        if (terms is { Instrument: Instrument.Type2, CountedFrom: Anchor.Registration })
        {
            section["counted-from"].Conflict("第二类限制性股票授予时不登记，请写 grant。", "Type 2 stock is not registered at grant. Write grant.");
        }

        var clauses = term.Reading.Clauses;
        foreach (var (name, key) in new[] { ("adjustments", "adjustments"), ("no-sale", "no-sale-months") })
        {
            if (clauses.TryGetValue($"{term.Path}.{key}", out var clause))
            {
                clauses[name] = clauses.TryGetValue(name, out var other) && other != clause ? $"{other}；{clause}" : clause;
            }
        }

        return terms;
    }

    private static AdjustmentTerms Adjustments(PlanFileValue term, bool paidBack)
    {
        var (section, usual) = (term.Section("adjustments").Cited(), new AdjustmentTerms());
        var terms = new AdjustmentTerms(
            section["adjusts-quantity"].Flag() ?? usual.AdjustsQuantity,
            section["rights"].Choice<RightsFormula>() ?? usual.Rights,
            section["dividends"].Choice<DividendTreatment>() ?? usual.Dividends,
            section["uses-diluted-dividend"].Flag() ?? usual.UsesDilutedDividend,
            section["price-floor"].Price(0) ?? usual.PriceFloor
        );
        if (!paidBack && terms.Dividends == DividendTreatment.DeductedFromPayment)
        {
            section["dividends"]
                .Conflict(
                    "只有回购款可以扣除分红，请写在 after-registration 下。",
                    "Only a repurchase has a payment to deduct from. Put this under after-registration."
                );
        }

        return terms;
    }
}
