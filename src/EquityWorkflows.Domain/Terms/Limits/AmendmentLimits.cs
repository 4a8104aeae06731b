namespace EquityWorkflows.Domain;

/// <summary>管理办法 art. 48: an approved plan may not be amended so that anyone receives shares sooner, or pays less.</summary>
internal static class AmendmentLimits
{
    public const string Sooner = "amendment-sooner";
    public const string Cheaper = "amendment-price";

    /// <summary>Nothing opens within it, so service of this many months holds nobody back.</summary>
    private const int FirstYear = 12;

    /// <summary>In months: more than the 60 days with any blackouts.</summary>
    private const int LongestToRegister = 6;

    public static IEnumerable<Finding> Check(PlanTerms before, PlanTerms after)
    {
        List<Finding> findings = [.. CountsFromNoEarlierDay(before, after)];
        foreach (var old in before.Grants)
        {
            foreach (var grant in Successors(old, before, after))
            {
                findings.AddRange(PriceDoesNotFall(grant.Id, old.Price, grant.Price, after.Clause($"grants.{grant.Id}.price")));
                findings.AddRange(ScheduleAmendments.OpenNoSooner(grant.Id, old.Schedules, grant.Schedules));
                findings.AddRange(
                    grant.Instrument == old.Instrument ? [] : SwitchEasesNothing(grant.Id, before.For(old.Instrument), after.For(grant.Instrument))
                );
            }
        }

        if (before.Reserve is { } was && after.Reserve is { } reserve)
        {
            findings.AddRange(PriceDoesNotFall(ReserveTerms.Id, was.Price, reserve.Price, after.Clause("reserve")));
            findings.AddRange(ScheduleAmendments.OpenNoSooner(ReserveTerms.Id, was.Schedules, reserve.Schedules));
            foreach (var added in reserve.Instruments.Except(was.Instruments))
            {
                // It is enough that the reserve could already be granted on terms as easy.
                findings.AddRange(
                    was.Instruments.Select(old => SwitchEasesNothing(ReserveTerms.Id, before.For(old), after.For(added)).ToList()).MinBy(found => found.Count)!
                );
            }
        }

        return findings.Concat(MovedShares.Check(before, after));
    }

    /// <summary>A grant that has lost its id is compared with every grant that has a new one, so renaming hides nothing.</summary>
    private static IEnumerable<GrantTerms> Successors(GrantTerms old, PlanTerms before, PlanTerms after) =>
        after.Grants.Any(grant => grant.Id == old.Id)
            ? after.Grants.Where(grant => grant.Id == old.Id)
            : after.Grants.Where(grant => before.Grants.All(known => known.Id != grant.Id));

    /// <summary>Granted on 2022-05-31 and registered on 06-20, a tranche that counted from the registration would open 20 days sooner.</summary>
    private static IEnumerable<Finding> CountsFromNoEarlierDay(PlanTerms before, PlanTerms after)
    {
        if (before.WindowsShifted && !after.WindowsShifted)
        {
            yield return Finding.Breach(Sooner, LimitWords.OpensADaySooner, after.Clause("windows-shifted"));
        }

        foreach (var old in before.Instruments)
        {
            var amended = after.Instruments.FirstOrDefault(own => own.Instrument == old.Instrument) ?? old;
            var delayed = amended with { FurtherLockMonths = (amended.FurtherLockMonths ?? 0) + Delay(before, after, old.Instrument) };
            var isMadeUpFor = delayed.FurtherLockMonths - (old.FurtherLockMonths ?? 0) >= LongestToRegister;
            Text?[] changes = [StartsEarlier(old, amended) && !isMadeUpFor ? LimitWords.CountsFromGrant : null, .. Eased(old, delayed)];
            foreach (var change in changes.OfType<Text>())
            {
                yield return Finding.Breach(Sooner, old.Instrument.Name() + change);
            }
        }
    }

    /// <summary>The months by which every tranche of an instrument opens later, which count as a lock would. 0 where their shares change.</summary>
    private static int Delay(PlanTerms before, PlanTerms after, Instrument instrument)
    {
        var (was, now) = (before.TranchesOf(instrument), after.TranchesOf(instrument));
        return was.Count > 0 && was.Select(t => t.Share).SequenceEqual(now.Select(t => t.Share))
            ? Math.Max(was.Zip(now, (old, tranche) => tranche.Opens - old.Opens).Min(), 0)
            : 0;
    }

    /// <summary>A part that changes its instrument is held to the old one's locks.</summary>
    public static IEnumerable<Finding> SwitchEasesNothing(string part, InstrumentTerms old, InstrumentTerms successor)
    {
        if (StartsEarlier(old, successor))
        {
            yield return Finding.Breach(Sooner, LimitWords.Of(part) + LimitWords.NewInstrumentCountsFromGrant);
        }

        foreach (var change in Eased(old, successor).OfType<Text>())
        {
            yield return Finding.Breach(Sooner, LimitWords.Of(part) + successor.Instrument.Name() + change);
        }
    }

    private static Text?[] Eased(InstrumentTerms old, InstrumentTerms amended) =>
        [
            (amended.FurtherLockMonths ?? 0) < old.FurtherLockMonths ? SettingWords.LockShortened : null,
            (amended.OfficersKeep ?? 0) < old.OfficersKeep ? SettingWords.KeepsLess : null,
            Math.Max(amended.ServiceMonths, FirstYear) < old.ServiceMonths ? SettingWords.ServiceShortened : null,
        ];

    private static bool StartsEarlier(InstrumentTerms old, InstrumentTerms amended) =>
        old.CountedFrom == Anchor.Registration && amended.CountedFrom == Anchor.Grant;

    /// <summary>7.68 may not become 7.67, nor give way to a price that is set at the grant.</summary>
    public static IEnumerable<Finding> PriceDoesNotFall(string grant, decimal? old, decimal? price, string? clause) =>
        (old, price) switch
        {
            ({ } from, { } to) when to < from => [Finding.Breach(Cheaper, LimitWords.Of(grant) + LimitWords.PriceFalls(from, to), clause)],
            ({ } from, null) => [Finding.Breach(Cheaper, LimitWords.Of(grant) + LimitWords.FixedPriceDropped(from), clause)],
            (null, { } to) => [Finding.Unchecked(Cheaper, LimitWords.Of(grant) + LimitWords.NewPriceUnchecked(to), clause)],
            _ => [],
        };
}
