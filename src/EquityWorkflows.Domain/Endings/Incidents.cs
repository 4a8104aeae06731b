namespace EquityWorkflows.Domain;

/// <param name="Responsible">Participants who are personally responsible, and so receive no interest.</param>
public sealed record Incident(IncidentKind Kind, DateOnly On, IReadOnlyList<string> Responsible, string? Note);

public sealed partial record Company
{
    public ImmutableList<Incident> Incidents { get; init; } = [];
}

public sealed partial record Plan
{
    /// <summary>Those on which the board has yet to decide whether the plan goes on.</summary>
    public ImmutableList<Incident> OpenIncidents { get; init; } = [];

    public IncidentRule RuleFor(IncidentKind kind) => Terms.Incidents.FirstOrDefault(r => r.Kind == kind) ?? IncidentRule.Default(kind);
}

/// <summary>Something has happened to the company. Each of its plans applies its own rule.</summary>
[Named("登记公司异动", "Record a company incident")]
public sealed record RecordIncident(IncidentKind Kind, DateOnly On, IReadOnlyList<string>? Responsible = null, string? Note = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) =>
        company.Incidents.Any(i => i.Kind == Kind && i.On == On)
            ? []
            :
            [
                new IncidentRecorded(
                    context.NotFuture(On),
                    new(Kind, On, [.. (Responsible ?? []).Select(p => company.Person(p).Id)], Note),
                    [.. company.Plans.Values.Where(p => p.StartsOn <= On).Select(p => new IncidentRuling(p.Id, p.RuleFor(Kind)))]
                ),
            ];
}

public sealed record IncidentRuling(string Plan, IncidentRule Rule);

[Named("公司异动已登记", "Company incident recorded")]
public sealed record IncidentRecorded(DateOnly On, Incident Incident, IReadOnlyList<IncidentRuling> Rulings) : LedgerEvent, IDated
{
    internal override Company Apply(Company company, Entry entry) =>
        Rulings.Aggregate(company with { Incidents = company.Incidents.Add(Incident) }, (after, ruling) =>
        {
            var plan = after.Plan(ruling.Plan);
            var releasedAfterTheEnd = ruling.Rule.Outcome == IncidentOutcome.EndPlan && plan.Releases.Any(r => r.On > On);
            after = after.Oblige(
                releasedAfterTheEnd || (ruling.Rule.Clawback && !plan.Releases.IsEmpty)
                    ? new Duty(DutyKind.Clawback, plan.Id, entry, Incident.Kind.Name())
                    : null
            );
            return plan.Status is PlanStatus.Ended or PlanStatus.Complete
                ? after
                : ruling.Rule.Outcome switch
                {
                    IncidentOutcome.EndPlan => new PlanEnd(On, EndReason.Incident, ruling.Rule.Basis, Incident.Responsible).Apply(after, plan, entry),
                    IncidentOutcome.BoardDecides => after.With(plan with { OpenIncidents = plan.OpenIncidents.Add(Incident) }),
                    _ => after,
                };
        });
}

/// <summary>Decides the plan's oldest open incident.</summary>
[Named("登记董事会对公司异动的决定", "Record the board's decision on an incident")]
public sealed record DecideIncident(string Plan, bool EndPlan, Resolution Resolution) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var incident = plan.OpenIncidents.FirstOrDefault()
            ?? throw Refuse.With("nothing-to-decide", "本计划没有待决定的公司异动。", "No incident awaits a decision under this plan.");
        Refuse.IfBefore(Resolution.Check(company, context), incident.On, "异动发生日", "the incident");
        return [new IncidentDecided(Plan, Resolution.On, EndPlan, plan.RuleFor(incident.Kind).Basis, Resolution)];
    }
}

[Named("公司异动已决定", "Incident decided")]
public sealed record IncidentDecided(string Plan, DateOnly On, bool EndsPlan, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(!plan.OpenIncidents.IsEmpty);
        return EndsPlan
            ? new PlanEnd(On, EndReason.Incident, Basis, plan.OpenIncidents[0].Responsible).Apply(company, plan, entry)
            : company
                .With(plan with { OpenIncidents = plan.OpenIncidents.RemoveAt(0) })
                .Oblige(new Duty(DutyKind.AnnounceResolution, Plan, entry, plan.OpenIncidents[0].Kind.Name()));
    }
}
