namespace EquityWorkflows.Domain;

/// <summary>What a departure does to each plan that had begun by its day.</summary>
internal static class DepartureEffects
{
    private const string FromAnEdit = "post";

    public static bool IsFromAnEdit(string departure) => departure.StartsWith(FromAnEdit, StringComparison.Ordinal);

    public static IEnumerable<Ruling> Rulings(Company company, Departure departure) =>
        company
            .Plans.Values.Where(plan => departure.On >= plan.StartsOn && company.IdsOf(departure.Person).Any(plan.Includes))
            .Select(plan => RulingOf(company, plan, departure));

    public static Company Apply(Company company, KnownDeparture known, Entry entry)
    {
        var rulings = Rulings(company, known.Departure).ToList();
        known = known with
        {
            Effective = true,
            IsRepeat = Twins(company, known).Any(twin => twin.Effective),
            Inherited = known.Departure.HeirEmail is not null && rulings.Any(ruling => ruling.Heirs),
        };
        company = company with { Departures = company.Departures.SetItem(known.Id, known) };
        company = rulings.Where(_ => !known.IsRepeat).Aggregate(company, (state, ruling) => ApplyRuling(state, known, ruling, entry));
        company = company.WithTask(Heirs.UnusedAddress(company, known, entry));
        return Heirs.TakeOver(LeaversOnRosters.RaiseInLaterPlans(company, known, entry), known.Id);
    }

    /// <summary>An edit made someone a supervisor or an independent director. It counts unless that change is recorded as a departure too.</summary>
    public static Company OfBarredPost(Company company, string person, Entry entry)
    {
        var recorded = company.Departures.Values.Where(d => d.Departure.Reason == LeaverReason.IneligiblePost && !IsFromAnEdit(d.Id));
        if (recorded.Any(d => company.Identity(d.Departure.Person) == company.Identity(person) && !company.CameBack(d.Departure, entry.On)))
        {
            return company;
        }

        var known = new KnownDeparture($"{FromAnEdit}{entry.Number}", new(person, LeaverReason.IneligiblePost, entry.On)) { Entry = entry.Number };
        return AskTheBoard(company, Apply(company, known, entry), entry);
    }

    /// <summary>Heirs are sought only where there are shares or repurchase money to inherit.</summary>
    public static Ruling RulingOf(Company company, Plan plan, Departure departure)
    {
        var (rule, ids) = (plan.Terms.RuleFor(departure.Reason), company.IdsOf(departure.Person).ToList());
        var holds = ids.Any(plan.HasUnreleased);
        var isOwed = ids.Any(id => plan.Grants.Any(grant => grant.Holdings.Find(id)?.Forfeits.IsEmpty == false));
        return new(plan.Id, TreatmentUnder(rule, holds), rule.Clawback, rule.Heirs && (holds || isOwed));
    }

    /// <summary>The committee's choice counts from the day of leaving, whenever it was made. Until it is, the shares stay as they are.</summary>
    public static Plan Treat(Company company, Plan plan, KnownDeparture known, Ruling ruling, Entry entry)
    {
        var byRule = ruling.Treatment is { } only ? new Treated(known.Id, only, null, Math.Max(entry.Number, known.Entry)) : null;
        var chosen = Twins(company, known)
            .Prepend(known)
            .Select(same => plan.CommitteeChoices.GetValueOrDefault(same.Id))
            .FirstOrDefault(choice => choice is not null);
        if (((chosen is null ? null : chosen with { Departure = known.Id }) ?? byRule) is not { } treated)
        {
            var open = plan.Terms.RuleFor(known.Departure.Reason).Treatments;
            return plan with { AwaitingCommittee = plan.AwaitingCommittee.Add(known.Id), OpenToCommittee = plan.OpenToCommittee.SetItem(known.Id, open) };
        }

        return Treatments.Apply(plan, [.. company.IdsOf(known.Departure.Person)], known.Departure.On, treated, known.Departure.Reason);
    }

    /// <summary>One task for each plan in which options were cancelled or type 2 stock lapsed between the two states. Its days run from the committee's choice, if any.</summary>
    public static Company AskTheBoard(Company before, Company after, Entry entry)
    {
        foreach (var plan in after.Plans.Values.Where(plan => !ReferenceEquals(plan, before.Plan(plan.Id))))
        {
            bool HasLost(Grant grant) => grant.Position().Cancelled > before.Plan(plan.Id).Grant(grant.Id).Position().Cancelled;

            var lost = plan.Grants.Where(grant => grant.Instrument != Instrument.Type1 && HasLost(grant)).ToList();
            if (lost.Count > 0)
            {
                var (kind, instrument) = lost.Any(grant => grant.Instrument == Instrument.Option)
                    ? (DutyKind.ResolveCancellation, Instrument.Option)
                    : (DutyKind.ResolveLapse, Instrument.Type2);
                var chosenOn = plan.Treated.Skip(before.Plan(plan.Id).Treated.Count).Max(treated => treated.ChosenOn);
                after = after.WithTask(
                    new Duty(kind, plan.Id, entry with { On = ChinaTime.Later(entry.On, chosenOn ?? entry.On) }, LeaverWords.ForfeitedOn(entry.On))
                    {
                        Papers = StepIds.Lapse(instrument, entry.On),
                    }
                );
            }
        }

        return after;
    }

    /// <summary>The same departure under the person's other ids.</summary>
    private static IEnumerable<KnownDeparture> Twins(Company company, KnownDeparture known)
    {
        var (left, others) = (known.Departure, company.IdsOf(known.Departure.Person).Skip(1).ToList());
        var all = others.Count == 0 ? [] : company.Departures.Values;
        return all.Where(other => others.Contains(other.Departure.Person) && other.Departure.IsTwinOf(left));
    }

    /// <summary>Beside the treatment, a rule may call for gains to be returned, or for the heirs to be found.</summary>
    private static Company ApplyRuling(Company company, KnownDeparture known, Ruling ruling, Entry entry)
    {
        var (plan, person) = (company.Plan(ruling.Plan), known.Departure.Person);
        var gained = plan.Grants.Any(grant => company.IdsOf(person).Any(id => grant.Holdings.Find(id)?.Position().Released > 0));
        Duty Task(DutyKind kind) => new(kind, plan.Id, entry, company.Who(person), person);

        return company
            .With(Treat(company, plan, known, ruling, entry))
            .WithTask(
                IsChoiceOutsideTheRule(plan, known) ? Task(DutyKind.CheckStep) with { About = company.Who(person) + LeaverWords.ChoiceOutsideTheRule } : null
            )
            .WithTask(ruling.Clawback && gained ? Task(DutyKind.Clawback) : null)
            .WithTask(ruling.Heirs && known.Departure.Heir is null ? Task(DutyKind.FindHeirs) : null);
    }

    /// <summary>
    /// Null where the committee must choose: among several treatments, or the size of a reduction. It is not asked about someone who holds
    /// nothing.
    /// </summary>
    private static Treatment? TreatmentUnder(LeaverRule rule, bool holds)
    {
        var leavesNoChoice = rule.Treatments.Count == 1 && rule.Treatments[0] != Treatment.Reduce;
        if (leavesNoChoice)
        {
            return rule.Treatments[0];
        }

        return holds ? null : Treatment.Continue;
    }

    /// <summary>An amendment that was recorded late has taken away what the committee chose.</summary>
    private static bool IsChoiceOutsideTheRule(Plan plan, KnownDeparture known) =>
        plan.CommitteeChoices.GetValueOrDefault(known.Id) is { } choice && !plan.Terms.RuleFor(known.Departure.Reason).Treatments.Contains(choice.Treatment);
}
