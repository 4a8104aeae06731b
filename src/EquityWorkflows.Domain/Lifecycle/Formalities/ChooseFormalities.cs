namespace EquityWorkflows.Domain;

/// <param name="SwitchedOff">All that the company does not want on its agenda. None, if absent.</param>
[Named("选择需要提醒的手续", "Choose the formalities")]
public sealed record ChooseFormalities(IReadOnlyList<Formality>? SwitchedOff = null) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        List<Formality> off = [.. (SwitchedOff ?? []).Distinct().Order()];
        return off.SequenceEqual(company.SwitchedOff) ? [] : [new FormalitiesChosen(off)];
    }
}

[Named("需要提醒的手续已选择", "Formalities chosen")]
public sealed record FormalitiesChosen(IReadOnlyList<Formality> SwitchedOff) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { SwitchedOff = [.. SwitchedOff] };
}

/// <summary>Says which formalities apply to a plan. It changes none of its terms, so it needs no resolution.</summary>
[Named("说明本计划的适用情形", "Say what applies to a plan")]
public sealed record DescribePlan(string Plan, bool StateControlled = false, bool SelfExercise = false, bool ForeignStaff = false) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var (plan, traits) = (company.Plan(Plan), new PlanTraits(StateControlled, SelfExercise, ForeignStaff));
        Refuse.If(SelfExercise && plan.Terms.Instruments.All(terms => terms.Instrument != Instrument.Option), ReleaseRefusals.NotOptions);
        return traits.With(plan.Terms) == plan.Traits ? [] : [new PlanDescribed(Plan, traits)];
    }
}

[Named("本计划的适用情形已说明", "Plan described")]
public sealed record PlanDescribed(string Plan, PlanTraits Traits) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) => company.With(Plan, plan => plan with { Traits = Traits });
}
