namespace EquityWorkflows.Domain;

internal static class LeaverRefusals
{
    public static Problem Undecided => new("departure-undecided", new("异动尚待薪酬委员会决定。", "The committee has yet to decide on a departure."));

    public static Problem OnNoRoster => new("not-found", new("不是激励对象。", "This person is on no roster."));

    public static Problem AlreadyEffective(LeaverReason reason, DateOnly day) =>
        new(
            "already-recorded",
            new(
                $"已登记{reason.Name().Zh}，于 {day.Iso()} 生效。如有误，请先冲销该记录。",
                $"{reason.Name().En} took effect on {day.Iso()}. If that is wrong, reverse the entry first."
            )
        );

    public static Problem NothingToDecide => new("nothing-to-decide", new("此人没有待决定的异动。", "No departure of this person awaits a decision."));

    public static Problem TreatmentNotAllowed(IEnumerable<Treatment> allowed, PlanTerms terms)
    {
        var names = Text.Join("、", "; ", allowed.Select(treatment => treatment.NameIn(terms)).Distinct());
        return new("treatment-not-allowed", new($"本计划对此情形允许：{names.Zh}。", $"For this reason the plan allows: {names.En}."));
    }

    public static Problem InvalidReduction =>
        new(
            "invalid-ratio",
            new("只有调减时填写保留比例，且须在 0 与 100% 之间。", "A reduction, and nothing else, needs the fraction kept, between 0 and 100%.")
        );
}
