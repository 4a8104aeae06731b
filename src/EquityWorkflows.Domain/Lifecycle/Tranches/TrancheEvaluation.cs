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

    /// <summary>A person's unit and personal ratios for a year, each null while its result is missing, and whether their own rating counts.</summary>
    internal static (decimal? Unit, decimal? Person, bool Rated) Ratios(
        Company company,
        Plan plan,
        Grant grant,
        int year,
        string person,
        string? unit,
        DateOnly day
    )
    {
        var (scales, assessment) = (plan.Terms.Ratings, plan.Assessment(year));
        var result = scales.Assesses(unit) ? assessment.Units.GetValueOrDefault(unit ?? "") : null;
        var unitRatio =
            !scales.Assesses(unit) ? 1
            : result is null ? null
            : scales.UnitRatio(result);
        if (unitRatio == 0 || !scales.AssessesPeople() || (plan.Unrated.ContainsKey(person) && grant.Holdings.Find(person)?.UnratedSince <= day))
        {
            return (unitRatio, 1, false);
        }

        var rating = assessment.Ratings.GetValueOrDefault(person)
            ?? company.IdsOf(person).Select(assessment.Ratings.GetValueOrDefault).FirstOrDefault(other => other is not null);
        return (unitRatio, rating is null ? null : scales.PersonRatio(rating, unitRatio is null ? null : result), true);
    }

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
        var gate = terms.Gate?.Evaluate(terms.Year, company.Results) ?? new(1, [new(TrancheWords.NoCompanyGate)], [], []);
        gate = gate.CannotBeDecided && ruling is not null ? ruling.Settle(gate) : gate;
        var assessment = plan.Assessment(terms.Year);
        var (lines, units, ratings, appealing) = (
            new List<TrancheLine>(),
            new SortedSet<string>(StringComparer.Ordinal),
            new List<string>(),
            new List<string>()
        );
        foreach (var (person, planned) in people)
        {
            var unit = company.UnitIn(person, terms.Year);
            var (unitRatio, personRatio, rated) = gate.Ratio == 0 ? (1, 1, false) : Ratios(company, plan, grant, terms.Year, person, unit, day);
            if (unitRatio is null)
            {
                units.Add(unit ?? "");
            }

            if (personRatio is null)
            {
                ratings.Add(person);
            }
            else if (rated && assessment.Appeals.GetValueOrDefault(person) is { DecidedOn: null })
            {
                appealing.Add(person);
            }
            else if (gate.Ratio is { } companyRatio && unitRatio is not null)
            {
                lines.Add(TrancheLine.Of(person, unit, planned, companyRatio, unitRatio.Value, personRatio.Value, plan.Terms.Rounding.Released));
            }
        }

        return new(gate, lines, [.. units], ratings, appealing);
    }

    /// <summary>All that keeps it undecided.</summary>
    public IEnumerable<Text> Lacks(Company company)
    {
        Text Some(IReadOnlyList<string> people) =>
            Text.List(people.Take(5).Select(company.Who)) + (people.Count > 5 ? TrancheWords.AndMore(people.Count, people.Count - 5) : Text.Plain(""));
        (bool Lacking, Text Label, Text What)[] parts =
        [
            (Gate.Ratio is null && Gate.Missing.Count > 0, TrancheWords.ResultsMissing, Text.List(Gate.Missing.Select(k => k.Describe()))),
            (Gate.CannotBeDecided, TrancheWords.RulingNeeded, Text.Sentences(Gate.Working.Select(w => w.Text))),
            (MissingUnits.Count > 0, TrancheWords.UnitResultsMissing, Text.List(MissingUnits.Select(Text.Plain))),
            (MissingRatings.Count > 0, TrancheWords.RatingsMissing, Some(MissingRatings)),
            (Appealing.Count > 0, TrancheWords.AppealsOpen, Some(Appealing)),
        ];
        return parts.Where(p => p.Lacking).Select(p => p.Label + p.What);
    }
}
