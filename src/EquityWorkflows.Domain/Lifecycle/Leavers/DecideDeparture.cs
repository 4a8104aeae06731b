namespace EquityWorkflows.Domain;

/// <summary>The committee's choice among the treatments that the plan allows.</summary>
/// <param name="Keep">For a reduction, the fraction of the undecided shares that the person keeps.</param>
/// <param name="Departure">The id of one of several that await the committee; the earliest, if absent.</param>
[Named("登记薪酬委员会对异动的决定", "Record the committee's choice for a leaver")]
public sealed record DecideDeparture(
    string Plan,
    string Person,
    Treatment Treatment,
    decimal? Keep = null,
    Resolution? Resolution = null,
    string? Departure = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution?.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        bool IsTheirs(string departure) => company.WhoLeft(departure) == company.Identity(Person) && (Departure ?? departure) == departure;

        if (plan.AwaitingCommittee.Find(IsTheirs) is not { } awaiting)
        {
            var isRepeat = plan.Treated.Any(treated => IsTheirs(treated.Departure) && (treated.Treatment, treated.Keep) == (Treatment, Keep));
            return isRepeat ? [] : throw Refuse.With(LeaverRefusals.NothingToDecide);
        }

        RequireAllowed(plan.OpenToCommittee[awaiting], plan.Terms);
        return [new DepartureDecided(Plan, awaiting, Treatment, Keep, Resolution?.Check(company, context) ?? context.Today, Resolution)];
    }

    /// <summary>The committee chooses only among what the plan listed on the day of leaving. A reduction keeps more than nothing and less than all.</summary>
    private void RequireAllowed(IReadOnlyList<Treatment> open, PlanTerms terms)
    {
        Refuse.If(!open.Contains(Treatment), LeaverRefusals.TreatmentNotAllowed(open, terms));
        var hasFittingFraction = Treatment == Treatment.Reduce ? Keep is > 0 and < 1 : Keep is null;
        Refuse.If(!hasFittingFraction, LeaverRefusals.InvalidReduction);
    }
}

[Named("异动处理已决定", "Departure decided")]
public sealed record DepartureDecided(string Plan, string Departure, Treatment Treatment, decimal? Keep, DateOnly On, Resolution? Resolution)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p =>
            p with
            {
                CommitteeChoices = p.CommitteeChoices.SetItem(Departure, new(Departure, Treatment, Keep, entry.Number) { ChosenOn = On }),
            }
        );

    // A change of post that was read from an edit gives way to a recorded one, and the committee is then asked about that.
    internal override void RequireBasis(Company company) =>
        Refuse.UnlessStill(company.Departures.ContainsKey(Departure) || DepartureEffects.IsFromAnEdit(Departure));
}
