namespace EquityWorkflows.Domain;

/// <summary>Audited figures, the company's or its peers'. A figure given again replaces the earlier one.</summary>
[Named("登记经审计的业绩", "Record audited results"), AlsoBy(Role.Finance)]
public sealed record RecordResults(IReadOnlyList<ResultFigure> Results) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Results.Select(r => r.Key().Describe().En));
        Refuse.IfAny(
            Results
                .Where(r => r.Year >= context.Today.Year || r.Year < ChinaTime.Earliest.Year)
                .Select(r => AssessmentRefusals.YearNotOver.At(r.Key().Describe()))
        );
        var milestones = GateParts.Milestones(company.Plans.Values.Select(plan => plan.Terms));
        Refuse.IfAny(
            Results.Where(r => milestones.Contains(r.Metric) && r.Value is not (0 or 1)).Select(r => AssessmentRefusals.NotYesOrNo.At(r.Key().Describe()))
        );
        var changed = Results.Where(r => !company.Results.TryGetValue(r.Key(), out var known) || known != r.Value).ToList();
        return changed.Count == 0 ? [] : [new ResultsRecorded(changed)];
    }
}

[Named("业绩已登记", "Results recorded")]
public sealed record ResultsRecorded(IReadOnlyList<ResultFigure> Results) : LedgerEvent
{
    // A tranche that closed undecided is forfeited for its gate, if that was not met.
    internal override bool ChangesThePast(Company company, Entry entry) =>
        company.Plans.Values.SelectMany(p => p.Grants).SelectMany(g => g.Tranches).Any(t => t is { ClosedOn: not null, Approval: null });

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Results = company.Results.SetItems(Results.Select(r => KeyValuePair.Create(r.Key(), r.Value))),
        };
}
