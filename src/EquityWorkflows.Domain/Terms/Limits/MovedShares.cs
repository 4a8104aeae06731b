namespace EquityWorkflows.Domain;

/// <summary>管理办法 art. 48, for an amendment that makes one part of a plan smaller and another larger: the shares that move get no easier terms.</summary>
internal static class MovedShares
{
    public static IEnumerable<Finding> Check(PlanTerms before, PlanTerms after)
    {
        var (was, now) = (PartsOf(before), PartsOf(after));
        static bool IsLarger(Part part, List<Part> others) => part.Shares > (others.Find(other => other.Id == part.Id)?.Shares ?? 0);
        return was.Where(from => IsLarger(from, now)).SelectMany(from => now.Where(to => IsLarger(to, was)).SelectMany(to => Compare(from, to, before, after)));
    }

    /// <summary>A reserve is granted later and has fewer tranches, so only its first opening is compared.</summary>
    private static IEnumerable<Finding> Compare(Part from, Part to, PlanTerms before, PlanTerms after)
    {
        var (isAlike, hasReserve) = (from.Instruments.Intersect(to.Instruments).Any(), ReserveTerms.Id == from.Id || ReserveTerms.Id == to.Id);
        return
        [
            .. isAlike && from.Price > to.Price ? AmendmentLimits.PriceDoesNotFall(to.Id, from.Price, to.Price, to.PriceClause) : [],
            .. MayGetCheaper(from, to, isAlike)
                ? [Finding.Warning(AmendmentLimits.Cheaper, LimitWords.Of(to.Id) + LimitWords.MayCostLess(from.Price!.Value), to.PriceClause)]
                : Array.Empty<Finding>(),
            .. hasReserve && to.FirstOpening >= from.FirstOpening ? [] : ScheduleAmendments.OpenNoSooner(to.Id, from.Schedules, to.Schedules),
            .. isAlike ? [] : AmendmentLimits.SwitchEasesNothing(to.Id, before.For(from.Instruments[0]), after.For(to.Instruments[0])),
        ];
    }

    /// <summary>Moving shares to a reserve that is priced later is common practice, and so is changing the mix of instruments. Each is only warned of.</summary>
    private static bool MayGetCheaper(Part from, Part to, bool isAlike) => from.Price is not null && (to.Price is null || (!isAlike && to.Price < from.Price));

    private static List<Part> PartsOf(PlanTerms terms) =>
        [
            .. terms.Grants.Select(g => new Part(g.Id, g.Shares, g.Price, terms.Clause($"grants.{g.Id}.price"), [g.Instrument], g.Schedules)),
            .. terms.Reserve is { } r
                ? [new Part(ReserveTerms.Id, r.Shares, r.Price, terms.Clause("reserve"), r.Instruments, r.Schedules)]
                : Array.Empty<Part>(),
        ];

    private sealed record Part(
        string Id,
        long Shares,
        decimal? Price,
        string? PriceClause,
        IReadOnlyList<Instrument> Instruments,
        IReadOnlyList<Schedule> Schedules
    )
    {
        public int FirstOpening => Schedules.Min(schedule => schedule.Tranches[0].Opens);
    }
}
