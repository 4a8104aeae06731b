namespace EquityWorkflows.Domain;

/// <summary>A tranche's three gates on what is known. A missing input leaves it undecided: never failed, never passed.</summary>
/// <param name="Lines">Of those people whose result can be computed.</param>
public sealed record TrancheEvaluation(
    GateResult Gate,
    IReadOnlyList<TrancheLine> Lines,
    IReadOnlyList<string> MissingUnits,
    IReadOnlyList<string> MissingRatings,
    IReadOnlyList<string> Appealing
)
{
    public bool IsDecided => Gate.Ratio is not null && MissingUnits.Count + MissingRatings.Count + Appealing.Count == 0;

    public static TrancheEvaluation Of(Company company, Plan plan, Grant grant, Tranche tranche, DateOnly day) =>
        Of(company, plan, grant, plan.TermsOf(grant, tranche), day, Locked(grant, tranche), null);

    internal static IEnumerable<(string Person, long Planned)> Locked(Grant grant, Tranche tranche) =>
        grant.Holdings.Select(h => (h.Person, Planned: h.Lot(tranche.Id).Locked)).Where(h => h.Planned > 0);

    /// <summary>A gate that gives nothing makes the gates below it needless.</summary>
    internal static TrancheEvaluation Of(
        Company company,
        Plan plan,
        Grant grant,
        TrancheTerms terms,
        DateOnly day,
        IEnumerable<(string Person, long Planned)> people,
        GateRuling? ruling
    )
    {
        var gate = CompanyGate(company, terms, ruling);
        var appeals = plan.Assessment(terms.Year).Appeals;
        var units = new SortedSet<string>(StringComparer.Ordinal);
        var (lines, unrated, appealing) = (new List<TrancheLine>(), new List<string>(), new List<string>());
        foreach (var (person, planned) in people)
        {
            var unit = company.UnitIn(person, terms.Year);
            var ratios = gate.Ratio == 0 ? new(1, 1, IsRated: false) : UnitAndPersonRatios.Of(company, plan, grant, terms.Year, person, unit, day);
            if (ratios.Unit is null)
            {
                units.Add(unit ?? "");
            }

            if (ratios.Person is not { } personRatio)
            {
                unrated.Add(person);
            }
            else if (ratios.IsRated && appeals.GetValueOrDefault(person) is { DecidedOn: null })
            {
                appealing.Add(person);
            }
            else if (gate.Ratio is { } companyRatio && ratios.Unit is { } unitRatio)
            {
                lines.Add(TrancheLine.Of(person, unit, planned, companyRatio, unitRatio, personRatio, plan.Terms.Rounding.Released));
            }
        }

        return new(gate, lines, [.. units], unrated, appealing);
    }

    /// <summary>All that keeps it undecided.</summary>
    public IEnumerable<Text> Lacks(Company company)
    {
        if (Gate.Ratio is null && Gate.Missing.Count > 0)
        {
            yield return TrancheWords.ResultsMissing + Text.List(Gate.Missing.Select(key => key.Describe()));
        }

        if (Gate.CannotBeDecided)
        {
            yield return TrancheWords.RulingNeeded + Text.InShort(Gate.Obstacles).GetValueOrDefault(Text.Plain(""));
        }

        if (MissingUnits.Count > 0)
        {
            yield return TrancheWords.UnitResultsMissing + Text.List(MissingUnits.Select(Text.Plain));
        }

        if (MissingRatings.Count > 0)
        {
            yield return TrancheWords.RatingsMissing + FirstFive(company, MissingRatings);
        }

        if (Appealing.Count > 0)
        {
            yield return TrancheWords.AppealsOpen(Appealing.Count);
        }
    }

    /// <summary>The board's ruling counts only where the plan cannot decide.</summary>
    private static GateResult CompanyGate(Company company, TrancheTerms terms, GateRuling? ruling)
    {
        var gate = terms.Gate?.Evaluate(terms.Year, company.Results) ?? new(1, [new(TrancheWords.NoCompanyGate)], [], []);
        return gate.CannotBeDecided && ruling is not null ? ruling.Settle(gate) : gate;
    }

    private static Text FirstFive(Company company, IReadOnlyList<string> people)
    {
        var named = Text.List(people.Take(5).Select(company.Who));
        return people.Count > 5 ? named + TrancheWords.AndMore(people.Count, people.Count - 5) : named;
    }
}
