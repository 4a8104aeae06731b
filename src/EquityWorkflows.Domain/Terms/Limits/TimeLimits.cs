namespace EquityWorkflows.Domain;

/// <summary>The plan's life, and the timing and size of its tranches.</summary>
internal static class TimeLimits
{
    private const int LongestLife = 120;
    private const int ShortestPeriod = 12;
    private const decimal LargestTranche = 0.5m;

    public static IEnumerable<Finding> Check(PlanTerms terms)
    {
        var findings = new List<Finding>();
        foreach (var grant in terms.Grants)
        {
            findings.AddRange(grant.Schedules.SelectMany(schedule => Check(grant.Id, schedule, grant.Instrument == Instrument.Option, terms.LifeMonths)));
        }

        if (terms.Reserve is { } reserve)
        {
            var life = Math.Min(terms.LifeMonths, reserve.LifeMonths ?? terms.LifeMonths);
            var mayBeOptions = reserve.Instruments.Contains(Instrument.Option);
            findings.AddRange(
                reserve.Schedules.SelectMany(schedule => Check(ReserveTerms.Id, schedule, mayBeOptions, schedule.CountedFrom is null ? life : terms.LifeMonths))
            );
            findings.AddRange(EndsWithThePlan(terms, reserve));
        }

        return findings.Concat(LastsAtMostTenYears(terms)).Concat(terms.Instruments.SelectMany(own => OfInstrument(terms, own)));
    }

    private static IEnumerable<Finding> Check(string grant, Schedule schedule, bool options, int life)
    {
        foreach (var (index, tranche) in schedule.Tranches.Index())
        {
            var before = index > 0 ? schedule.Tranches[index - 1] : null;
            Finding?[] findings =
            [
                before is null ? OpensAfterAYear(tranche) : null,
                LastsAYear(tranche),
                schedule.CountedFrom is null ? null : LeavesRoomForALateReserve(tranche),
                before is null ? null : FollowsByAYear(tranche, before, options),
                IsAtMostHalf(tranche),
                ClosesWithinTheLife(tranche, life),
            ];
            foreach (var finding in findings.OfType<Finding>())
            {
                var message = LimitWords.Of(grant) + LimitWords.OfTranche(schedule.TrancheId(index), finding.Message);
                yield return finding with
                {
                    Message = message,
                    Clause = tranche.Clause,
                };
            }
        }
    }

    /// <summary>A further lock takes its months out of each period. A registration may come 60 days after the grant, from which the 10 years count.</summary>
    private static IEnumerable<Finding> OfInstrument(PlanTerms terms, InstrumentTerms own)
    {
        var (tranches, of) = (terms.TranchesOf(own.Instrument), own.Instrument.Name() + Text.Colon);
        if (tranches.Min(tranche => tranche.Closes - tranche.Opens - own.FurtherLockMonths) is < ShortestPeriod and { } left)
        {
            yield return Finding.Warning("tranche-period", of + LimitWords.ShortenedByTheLock(left), terms.ClauseOf(own, "further-lock-months"));
        }

        if (own.CountedFrom == Anchor.Registration && tranches.Exists(tranche => tranche.Closes is > LongestLife - 2 and <= LongestLife))
        {
            yield return Finding.Warning("plan-life", of + LimitWords.MayPassTenYears, terms.Clause("life-months"));
        }
    }

    /// <summary>管理办法 art. 13: a plan lives for at most 10 years. 120 months pass, and 121 do not.</summary>
    private static IEnumerable<Finding> LastsAtMostTenYears(PlanTerms terms)
    {
        if (terms.LifeMonths > LongestLife)
        {
            yield return Finding.Breach("plan-life", LimitWords.LifeTooLong(terms.LifeMonths, LongestLife), terms.Clause("life-months"));
        }
    }

    /// <summary>管理办法 art. 13 counts the life from the first grant, and a reserve may come 12 months later. In 48 months, month 36 is safe.</summary>
    private static IEnumerable<Finding> EndsWithThePlan(PlanTerms terms, ReserveTerms reserve)
    {
        var closes = reserve.Schedules.Where(schedule => schedule.CountedFrom is null).Max(schedule => (int?)schedule.Tranches[^1].Closes);
        if (reserve.LifeMonths > LongestLife)
        {
            yield return Finding.Breach(
                "plan-life",
                LimitWords.Of(ReserveTerms.Id) + LimitWords.LifeTooLong(reserve.LifeMonths.Value, LongestLife),
                terms.ClauseOf("reserve.life-months")
            );
        }
        else if (closes <= terms.LifeMonths && closes + ShortestPeriod > terms.LifeMonths)
        {
            yield return Finding.Warning(
                "plan-life",
                LimitWords.Of(ReserveTerms.Id) + LimitWords.MayOutliveThePlan(closes.Value, terms.LifeMonths),
                terms.Clause("life-months")
            );
        }
    }

    /// <summary>管理办法 arts. 24 and 30: nothing is released in the first 12 months. A first tranche may open at month 12, not at 11.</summary>
    private static Finding? OpensAfterAYear(TrancheTerms first) =>
        first.Opens < ShortestPeriod ? Finding.Breach("first-tranche", LimitWords.OpensTooSoon(first.Opens)) : null;

    /// <summary>管理办法 arts. 25 and 31: each period is at least 12 months, such as months 12 to 24.</summary>
    private static Finding? LastsAYear(TrancheTerms tranche)
    {
        var length = tranche.Closes - tranche.Opens;
        return length < ShortestPeriod ? Finding.Breach("tranche-period", LimitWords.TooShort(length)) : null;
    }

    /// <summary>
    /// 管理办法 arts. 25 and 31: tranches open 12 months apart, and exercise periods do not overlap. Options that run from month 12 to 30 cannot be
    /// followed at month 24.
    /// </summary>
    private static Finding? FollowsByAYear(TrancheTerms tranche, TrancheTerms before, bool options)
    {
        var gap = tranche.Opens - before.Opens;
        if (gap < ShortestPeriod)
        {
            return Finding.Breach("tranche-period", LimitWords.TooClose(gap));
        }

        return options && tranche.Opens < before.Closes ? Finding.Breach("tranche-period", LimitWords.Overlaps(tranche.Opens, before.Closes)) : null;
    }

    /// <summary>A reserve may come 12 months after the first grant, and must then wait 12 of its own. So month 24 is safe, and month 23 is not.</summary>
    private static Finding? LeavesRoomForALateReserve(TrancheTerms tranche) =>
        tranche.Opens < 2 * ShortestPeriod ? Finding.Warning("tranche-period", LimitWords.ShortenedForALateReserve) : null;

    /// <summary>管理办法 arts. 25 and 31: no tranche is above half of the grant. Exactly 50% passes.</summary>
    private static Finding? IsAtMostHalf(TrancheTerms tranche) =>
        tranche.Share > LargestTranche ? Finding.Breach("tranche-share", LimitWords.TooLarge(tranche.Share)) : null;

    /// <summary>The plan's own <c>life-months</c>: in a plan of 48 months, the last tranche closes by month 48.</summary>
    private static Finding? ClosesWithinTheLife(TrancheTerms tranche, int life) =>
        tranche.Closes > life ? Finding.Breach("plan-life", LimitWords.ClosesBeyondLife(tranche.Closes, life)) : null;
}
