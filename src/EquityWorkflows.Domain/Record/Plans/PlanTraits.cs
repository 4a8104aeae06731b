namespace EquityWorkflows.Domain;

/// <summary>What decides whether some formalities apply to a plan.</summary>
/// <param name="SelfExercise">Holders exercise through a broker (自主行权), so no batch is paid for, verified and registered.</param>
public sealed record PlanTraits(bool StateControlled = false, bool SelfExercise = false, bool ForeignStaff = false)
{
    public PlanTraits With(PlanTerms terms) =>
        this with
        {
            StateControlled = StateControlled || terms.StateControlled == true,
            SelfExercise = SelfExercise || terms.Instruments.Any(instrument => instrument.SelfExercise == true),
        };
}
