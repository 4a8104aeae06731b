using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Something has happened to the company. Each of its plans applies its own rule.</summary>
[Named("登记公司异动", "Record a company incident")]
public sealed record RecordIncident(IncidentKind Kind, DateOnly On, IReadOnlyList<string>? Responsible = null, string? Note = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        if (company.Incidents.Find(known => known.Kind == Kind && known.On == On) is { } earlier)
        {
            var namesOthers = (Responsible ?? []).Select(company.Identity).Except(earlier.Responsible.Select(company.Identity)).Any();
            return namesOthers ? throw Refuse.With(EndingRefusals.OthersResponsible) : [];
        }

        context.NotFuture(On);
        var incident = new Incident(Kind, On, [.. (Responsible ?? []).Select(person => company.Person(person).Id)], Note);
        var rulings = company.Plans.Values.Where(plan => plan.StartsOn <= On).Select(plan => new IncidentRuling(plan.Id, plan.RuleFor(Kind)));
        return [new IncidentRecorded(On, incident, [.. rulings])];
    }
}

/// <summary>A plan that was on record at the time, with its rule. An incident also reaches a plan that is joined later.</summary>
public sealed record IncidentRuling(string Plan, IncidentRule Rule);

[Named("公司异动已登记", "Company incident recorded")]
public sealed record IncidentRecorded(DateOnly On, Incident Incident, IReadOnlyList<IncidentRuling> Rulings) : LedgerEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company
            .Plans.Values.Where(plan => plan.StartsOn <= On)
            .Aggregate(company with { Incidents = company.Incidents.Add(Incident) }, (after, plan) => Apply(after, plan, entry));

    private Company Apply(Company company, Plan plan, Entry entry)
    {
        var (rule, clawback) = (plan.RuleFor(Incident.Kind), new Duty(DutyKind.Clawback, plan.Id, entry, Incident.Kind.Name()));
        company = company.WithTask(rule.Clawback && !plan.Releases.IsEmpty ? clawback : null);
        if (plan.Status is PlanStatus.Ended or PlanStatus.Complete)
        {
            return company;
        }

        var end = new PlanEnd(On, EndReason.Incident, rule.Basis, Incident.Responsible);
        return rule.Outcome switch
        {
            IncidentOutcome.EndPlan => PlanEnding.Apply(company, plan, end with { Incident = Incident.Kind, Clawback = clawback }, entry),
            IncidentOutcome.BoardDecides => company.With(plan with { OpenIncidents = plan.OpenIncidents.Add(Incident with { Entry = entry.Number }) }),
            _ => company,
        };
    }
}

/// <param name="Kind">Which incident; the plan's oldest open one, if absent.</param>
[Named("登记董事会对公司异动的决定", "Record the board's decision on an incident")]
public sealed record DecideIncident(string Plan, bool EndPlan, Resolution Resolution, IncidentKind? Kind = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var incident = plan.OpenIncidents.Find(open => (Kind ?? open.Kind) == open.Kind) ?? throw Refuse.With(EndingRefusals.NothingToDecide);
        Refuse.IfBefore(Resolution.Check(company, context), incident.On, EndingWords.TheIncident);
        return [new IncidentDecided(Plan, Resolution.On, EndPlan, plan.RuleFor(incident.Kind).Basis, Resolution) { About = incident.Entry }];
    }
}

/// <param name="Basis">As the terms on record gave it. The terms of its day decide.</param>
[Named("公司异动已决定", "Incident decided")]
public sealed record IncidentDecided(string Plan, DateOnly On, bool EndsPlan, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    /// <summary>The entry of the incident. Null in earlier releases' entries, which decided the open one that was recorded first.</summary>
    [JsonInclude]
    internal long? About { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        if (plan.End is not null)
        {
            return company;
        }

        var incident = plan.OpenIncidents.Where(open => (About ?? open.Entry) == open.Entry).MinBy(open => open.Entry);
        Refuse.UnlessStill(incident is not null);
        var end = new PlanEnd(On, EndReason.Incident, plan.RuleFor(incident.Kind).Basis, incident.Responsible) { Incident = incident.Kind, IsResolved = true };
        return EndsPlan
            ? PlanEnding.Apply(company, plan, end, entry)
            : company
                .With(plan with { OpenIncidents = plan.OpenIncidents.Remove(incident) })
                .WithTask(new Duty(DutyKind.AnnounceResolution, Plan, entry, incident.Kind.Name()));
    }
}
