namespace EquityWorkflows.Domain;

/// <summary>Which of a plan's rules a departure falls under, and when. <see cref="Treatments"/> says what each rule does to the shares.</summary>
public static class Departures
{
    /// <summary>
    /// The plan's <c>leavers</c>. A reason that it does not list goes to the committee, with every treatment open, except that someone who may no
    /// longer take part forfeits (管理办法 art. 18), and the disqualified earn no interest (art. 26).
    /// </summary>
    public static LeaverRule RuleFor(this PlanTerms terms, LeaverReason reason) =>
        terms.Leavers.FirstOrDefault(rule => rule.Reason == reason) ?? new(reason, OpenToTheCommittee(reason));

    private static Treatment[] OpenToTheCommittee(LeaverReason reason) =>
        reason switch
        {
            LeaverReason.Disqualified => [Treatment.Forfeit, Treatment.ForfeitAtLowerOfMarket],
            LeaverReason.IneligiblePost => [Treatment.Forfeit, Treatment.ForfeitWithInterest, Treatment.ForfeitAtLowerOfMarket],
            _ => Enum.GetValues<Treatment>(),
        };

    /// <summary>The board neither grants nor decides a tranche while the committee has yet to choose for someone who left by that day.</summary>
    internal static void RequireDecided(Company company, Plan plan, DateOnly day)
    {
        var undecided = plan.AwaitingCommittee.Select(id => company.Departures[id].Departure).Where(departure => departure.On <= day);
        Refuse.IfAny(undecided.Select(departure => LeaverRefusals.Undecided.At(company.Who(departure.Person))));
    }

    /// <summary>The earliest departures still to take effect.</summary>
    internal static DeparturesTookEffect? Next(Company company)
    {
        var waiting = company.Departures.Values.Where(d => !d.Effective).ToList();
        if (waiting.Count == 0)
        {
            return null;
        }

        var day = waiting.Min(d => d.Departure.On);
        var effects = waiting.Where(d => d.Departure.On == day).Select(d => new DepartureEffect(d.Id, [.. DepartureEffects.Rulings(company, d.Departure)]));
        return new(day, [.. effects]) { AsksTheBoard = true };
    }
}
