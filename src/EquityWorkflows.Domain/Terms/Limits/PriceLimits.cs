namespace EquityWorkflows.Domain;

/// <summary>The least that a participant pays, and the most that the company pays back.</summary>
internal static class PriceLimits
{
    /// <summary>The highest benchmark rate on deposits since 2015, and a bound above any since 1998.</summary>
    private const decimal BenchmarkRate = 0.0275m,
        AnyDepositRate = 0.06m;

    public static IEnumerable<Finding?> Check(PlanTerms terms) =>
        [
            .. terms.Grants.SelectMany(grant => OfPart(terms, grant.Id, grant.Instrument, grant.Price, grant.PriceBasis)),
            .. OfReserve(terms),
            .. terms.Instruments.Select(own => StaysAbovePar(terms, own)),
            terms.Board == Board.Beijing ? Finding.Unchecked("beijing-price", SettingWords.BeijingAverages) : null,
            InterestIsADeposits(terms),
        ];

    public static IEnumerable<Finding> Check(Instrument instrument, decimal price, PriceBasis? basis, decimal par) =>
        new[] { IsAtLeastPar(price, par), IsAtLeastTheFloor(instrument, price, basis) }.OfType<Finding>();

    /// <summary>管理办法 art. 26: the disqualified get back no more than the grant price, so their stock earns no interest.</summary>
    /// <remarks>It reaches a new independent director too, but the same reason covers supervisors, so that is a warning.</remarks>
    public static IEnumerable<Finding> CheckRepurchase(PlanTerms terms)
    {
        var isRepurchased = terms.Instruments.Any(used => used.Instrument == Instrument.Type1);
        foreach (var rule in terms.Leavers.Where(rule => isRepurchased && rule.Treatments.Contains(Treatment.ForfeitWithInterest)))
        {
            if (rule.Reason == LeaverReason.Disqualified)
            {
                yield return Finding.Breach("repurchase-cap", LimitWords.NoInterestForDisqualified, rule.Clause);
            }
            else if (rule.Reason == LeaverReason.IneligiblePost)
            {
                yield return Finding.Warning("repurchase-cap", LimitWords.NoInterestForIndependents, rule.Clause);
            }
        }
    }

    /// <summary>管理办法 art. 26: deposit interest at most. 2.75% passes, a loan's 4.35% is warned of, and 8% is no deposit's.</summary>
    private static Finding? InterestIsADeposits(PlanTerms terms) =>
        (terms.Uses(Instrument.Type1) ? terms.Repurchase.Interest.Rates.Max(rate => rate.Rate) : 0) switch
        {
            > AnyDepositRate and var rate => Finding.Breach("repurchase-interest", SettingWords.AboveAnyDeposit(rate), terms.ClauseOf("repurchase.interest")),
            > BenchmarkRate and var rate => Finding.Warning("repurchase-interest", SettingWords.AboveBenchmark(rate), terms.ClauseOf("repurchase.interest")),
            _ => null,
        };

    /// <summary>What is paid for new shares stays at par or above, also after a dividend.</summary>
    private static Finding? StaysAbovePar(PlanTerms terms, InstrumentTerms own) =>
        own.Adjustments is { Dividends: DividendTreatment.LowersPrice, PriceFloor: var floor } && floor < terms.Par
            ? Finding.Warning(
                "adjustment-floor",
                own.Instrument.Name() + Text.Colon + SettingWords.FloorBelowPar(floor, terms.Par),
                terms.ClauseOf(own, "adjustments")
            )
            : null;

    /// <summary>管理办法 arts. 23 and 29: never below par. At a par of 1.00, 1.00 passes and 0.99 does not.</summary>
    private static Finding? IsAtLeastPar(decimal price, decimal par) =>
        price < par ? Finding.Breach("price-par", LimitWords.BelowPar(Show.Money(price), par)) : null;

    /// <summary>
    /// 管理办法 arts. 23, 29 and 35: half (for options, all) of the higher of two average prices, rounded up to the fen. On an average of 15.35 the
    /// floor for stock is 7.68. A lower price needs an independent financial adviser's opinion.
    /// </summary>
    private static Finding? IsAtLeastTheFloor(Instrument instrument, decimal price, PriceBasis? basis)
    {
        if (basis is null)
        {
            return Finding.Unchecked("price-floor", LimitWords.FloorNeedsAverages(Show.Money(price)));
        }

        var part = instrument == Instrument.Option ? 1 : 0.5m;
        var (average, days) = basis.OneDay >= basis.Average ? (basis.OneDay, 1) : (basis.Average, basis.AverageDays);
        var floor = Math.Round(average * part, 2, MidpointRounding.ToPositiveInfinity);
        if (price >= floor)
        {
            return null;
        }

        var fact = LimitWords.BelowFloor(Show.Money(price), floor, days, average, part);
        return basis.AdviserOpinion
            ? Finding.Warning("price-floor", fact + LimitWords.RestsOnOpinion)
            : Finding.Breach("price-floor", fact + LimitWords.NeedsOpinion);
    }

    /// <summary>A reserve at its first grant's price stands or falls with it. Any other fixed price is set against the same averages.</summary>
    private static IEnumerable<Finding> OfReserve(PlanTerms terms)
    {
        if (terms.Reserve is not { Price: { } price } reserve)
        {
            return [];
        }

        var basis = terms.Grants.Select(grant => grant.PriceBasis).FirstOrDefault(stated => stated is not null);
        var pricedApart = reserve.Instruments.Where(instrument => !terms.Grants.Any(grant => grant.Instrument == instrument && grant.Price == price));
        return pricedApart.SelectMany(instrument => OfPart(terms, ReserveTerms.Id, instrument, price, basis));
    }

    private static IEnumerable<Finding> OfPart(PlanTerms terms, string part, Instrument instrument, decimal price, PriceBasis? basis)
    {
        var path = part == ReserveTerms.Id ? part : $"grants.{part}";
        var clause = terms.Clause($"{path}.price-basis") ?? terms.Clause($"{path}.price") ?? terms.Clause(path);
        return Check(instrument, price, basis, terms.Par).Select(finding => finding with { Message = LimitWords.Of(part) + finding.Message, Clause = clause });
    }
}
