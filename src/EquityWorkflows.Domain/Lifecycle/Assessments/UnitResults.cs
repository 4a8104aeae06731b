namespace EquityWorkflows.Domain;

[Named("登记子公司或部门考核结果", "Record the units' results"), AlsoBy(Role.Hr, Role.Finance)]
public sealed record RecordUnitResults(string Plan, int Year, IReadOnlyList<UnitResult> Units) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var terms = plan.Terms.Ratings;
        plan.RequireAssessable(Year, context.Today);
        Refuse.If(!terms.AssessesUnits(), AssessmentRefusals.UnitsNotAssessed);
        Refuse.IfRepeated(Units.Select(u => u.Unit));
        var names = plan.People().SelectMany(p => new[] { company.UnitIn(p, Year), company.Person(p).Unit }).ToHashSet();
        Text? Fault(UnitResult result) =>
            !names.Contains(result.Unit) ? AssessmentWords.EmptyUnit
            : result.Attainment > 20 ? AssessmentWords.AttainmentTooLarge
            : terms.UnitRatio(result) is null ? RecordRatings.Unknown(result.Grade, result.Attainment, terms.UnitGrades(), terms.Unit)
            : null;
        Refuse.IfAny(Units.Select(u => Fault(u) is { } fault ? new Problem("invalid-unit-result", fault, Text.Plain(u.Unit)) : null).OfType<Problem>());
        var changed = Units.Where(u => plan.Assessment(Year).Units.GetValueOrDefault(u.Unit) != u).ToList();
        return changed.Count == 0 ? [] : [new UnitResultsRecorded(Plan, Year, changed)];
    }
}

[Named("子公司或部门考核结果已登记", "Units' results recorded")]
public sealed record UnitResultsRecorded(string Plan, int Year, IReadOnlyList<UnitResult> Units) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p.With(Year, a => a with { Units = a.Units.SetItems(Units.Select(u => KeyValuePair.Create(u.Unit, u))) }));
}
