namespace EquityWorkflows.Domain;

[Named("登记子公司或部门考核结果", "Record the units' results"), AlsoBy(Role.Hr, Role.Finance)]
public sealed record RecordUnitResults(string Plan, int Year, IReadOnlyList<UnitResult> Units) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        plan.RequireAssessable(Year, context.Today);
        Refuse.If(!plan.Terms.Ratings.AssessesUnits(), AssessmentRefusals.UnitsNotAssessed);
        Refuse.IfRepeated(Units.Select(u => u.Unit));
        var names = plan.People().SelectMany(p => new[] { company.UnitIn(p, Year), company.Person(p).Unit }).ToHashSet();
        Refuse.IfAny(Units.Select(result => Fault(result, names, plan.Terms.Ratings)?.At(result.Unit)));
        var changed = Units.Where(u => plan.Assessment(Year).Units.GetValueOrDefault(u.Unit) != u).ToList();
        return changed.Count == 0 ? [] : [new UnitResultsRecorded(Plan, Year, changed)];
    }

    /// <summary>An attainment above 20 is a percentage that has lost its sign: 95 for 0.95.</summary>
    private static Problem? Fault(UnitResult result, HashSet<string?> units, RatingTerms scales) =>
        result switch
        {
            _ when !units.Contains(result.Unit) => AssessmentRefusals.InvalidUnitResult(AssessmentWords.EmptyUnit),
            { Attainment: > 20 } => AssessmentRefusals.InvalidUnitResult(AssessmentWords.AttainmentTooLarge),
            _ when scales.UnitRatio(result) is null => AssessmentRefusals.InvalidUnitResult(
                AssessmentWords.UnknownResult(result.Grade, result.Attainment, scales.UnitGrades(), scales.Unit)
            ),
            _ => null,
        };
}

[Named("子公司或部门考核结果已登记", "Units' results recorded")]
public sealed record UnitResultsRecorded(string Plan, int Year, IReadOnlyList<UnitResult> Units) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p.With(Year, a => a with { Units = a.Units.SetItems(Units.Select(u => KeyValuePair.Create(u.Unit, u))) }));
}
