namespace EquityWorkflows.Domain;

/// <summary>Evaluates an approved tranche again on what is known today, for the same people and planned shares.</summary>
internal static class TrancheDifferences
{
    public static IEnumerable<DifferenceLine> Of(Company company, Plan plan, TrancheFigures figures, Stamp approved)
    {
        var grant = plan.Grant(figures.Grant);
        var now = TrancheEvaluation.Of(
            company,
            plan,
            plan.TermsOf(grant, grant.Tranche(figures.Tranche)),
            approved.On,
            figures.Lines.Select(l => (l.Person, l.Unit, l.Planned))
        );
        var left = Leavers(company, plan, grant, figures, approved).ToList();
        var approval = grant.Tranche(figures.Tranche).Approval!;
        var gone = left.Select(l => l.Person).ToHashSet();
        var recomputed = now.Lines.ToDictionary(l => l.Person);
        return
        [
            .. now.Gate.Ratio != figures.CompanyRatio ? [CompanyRatio(figures.CompanyRatio, now.Gate.Ratio)] : Array.Empty<DifferenceLine>(),
            .. Adjustments.LearntSince(company, plan, approved, approved.On, a => a.ChangesQuantity() && a.ExDate > grant.On),
            .. plan.Terms.For(grant.Instrument).BlackoutBarsRelease == ReleaseBar.Everyone
                ? plan.Releases.Where(r => r.Grant == grant.Id && r.Tranche == figures.Tranche).SelectMany(r => InBlackout(company, plan, r.On))
                : [],
            .. left,
            .. figures
                .Lines.Select(was =>
                    company.SettledAt.TryGetValue((approval, was.Person), out var settled) ? was with { Released = settled, Computed = null } : was
                )
                .Where(was => !gone.Contains(was.Person) && recomputed.TryGetValue(was.Person, out var line) && line.Released != (was.Computed ?? was.Released))
                .Select(was => Rated(figures, was, recomputed[was.Person])),
        ];
    }

    public static IEnumerable<DifferenceLine> InBlackout(Company company, Plan plan, DateOnly day) =>
        company.Blackouts(plan).Any(b => b.Covers(day)) ? [new(new($"{day.Iso()} 现处于敏感期内", $"{day.Iso()} now falls in a blackout period"))] : [];

    private static DifferenceLine CompanyRatio(decimal was, decimal? now) =>
        new(
            new(
                $"公司层面比例原为 {Show.Percent(was)}，现为{(now is null ? "无法判断" : " " + Show.Percent(now.Value))}",
                $"The company ratio was {Show.Percent(was)} and is now {(now is null ? "undecided" : Show.Percent(now.Value))}"
            )
        );

    private static DifferenceLine Rated(TrancheFigures figures, TrancheLine was, TrancheLine now)
    {
        var (cause, basis) =
            now.ByCompany != was.ByCompany ? (Cause.CompanyGate, figures.CompanyBasis)
            : now.ByUnit != was.ByUnit ? (Cause.UnitGate, figures.UnitBasis)
            : (Cause.PersonGate, figures.PersonBasis);
        return new(new("业绩或考核结果已更正", "A result or rating was corrected"), was.Person, was.Released, now.Released, cause, basis);
    }

    /// <summary>People who, as was learnt later, had left before the approval or before their shares were released.</summary>
    private static IEnumerable<DifferenceLine> Leavers(Company company, Plan plan, Grant grant, TrancheFigures figures, Stamp approved)
    {
        bool Forfeits(Treatment treatment, Departure departure) =>
            treatment.Basis() is not null
            || (
                treatment == Treatment.NextTrancheOnly
                && grant.Holdings.Find(departure.Person) is { } held
                && Treatments.NextTranche(held, departure.On) != figures.Tranche
            );
        var late = plan
            .Treated.Where(t => t.Entry > approved.Entry && Forfeits(t.Treatment, company.Departures[t.Departure].Departure))
            .ToLookup(t => company.Departures[t.Departure].Departure.Person);
        foreach (var line in figures.Lines.Where(l => l.Released > 0 && late.Contains(l.Person)))
        {
            var treated = late[line.Person].MinBy(t => company.Departures[t.Departure].Departure.On)!;
            var on = company.Departures[treated.Departure].Departure.On;
            var holding = grant.Holdings.Of(line.Person);
            var (was, now) =
                on <= approved.On
                    ? (line.Released, 0)
                    : (holding.Position(null, figures.Tranche).Released, holding.Position(on.AddDays(-1), figures.Tranche).Released);
            if (was != now)
            {
                yield return new(
                    new($"已于 {on.Iso()} 发生异动", $"Left on {on.Iso()}"),
                    line.Person,
                    was,
                    now,
                    Cause.Departure,
                    treated.Treatment.Basis() ?? RepurchaseBasis.PriceWithInterest
                );
            }
        }
    }
}
