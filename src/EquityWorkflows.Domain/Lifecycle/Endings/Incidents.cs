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
            IncidentOutcome.BoardDecides => company.With(plan with { OpenIncidents = plan.OpenIncidents.Add(Incident) }),
            _ => company,
        };
    }
}

/// <summary>Decides the plan's oldest open incident.</summary>
[Named("登记董事会对公司异动的决定", "Record the board's decision on an incident")]
public sealed record DecideIncident(string Plan, bool EndPlan, Resolution Resolution) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var incident = plan.OpenIncidents.FirstOrDefault() ?? throw Refuse.With(EndingRefusals.NothingToDecide);
        Refuse.IfBefore(Resolution.Check(company, context), incident.On, EndingWords.TheIncident);
        return [new IncidentDecided(Plan, Resolution.On, EndPlan, plan.RuleFor(incident.Kind).Basis, Resolution)];
    }
}

[Named("公司异动已决定", "Incident decided")]
public sealed record IncidentDecided(string Plan, DateOnly On, bool EndsPlan, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        if (plan.End is not null)
        {
            return company;
        }

        Refuse.UnlessStill(!plan.OpenIncidents.IsEmpty);
        var end = new PlanEnd(On, EndReason.Incident, Basis, plan.OpenIncidents[0].Responsible) { Incident = plan.OpenIncidents[0].Kind, IsResolved = true };
        return EndsPlan
            ? PlanEnding.Apply(company, plan, end, entry)
            : company
                .With(plan with { OpenIncidents = plan.OpenIncidents.RemoveAt(0) })
                .WithTask(new Duty(DutyKind.AnnounceResolution, Plan, entry, plan.OpenIncidents[0].Kind.Name()));
    }
}
