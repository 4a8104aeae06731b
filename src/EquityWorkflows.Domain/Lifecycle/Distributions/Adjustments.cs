namespace EquityWorkflows.Domain;

public static class Adjustments
{
    /// <summary>The actions, past or to come, that touch the plan and that its board has not yet adjusted for, oldest first.</summary>
    public static IEnumerable<CorporateAction> Pending(Company company, Plan plan) =>
        Unapproved(company, plan).Where(action => ExDates.IsAhead(company, action.ExDate) || StillMatters(action, plan));

    /// <summary>Those that are pending, and those that no longer matter unless an earlier step is still to be recorded.</summary>
    public static IEnumerable<CorporateAction> Unapproved(Company company, Plan plan) =>
        company
            .Actions.Values.Select(known => known.Action)
            .Where(action => !plan.Adjustments.ContainsKey(action.ExDate))
            .Where(action => ExDates.IsAhead(company, action.ExDate) ? ExDates.Touches(action, plan) : plan.Distributions.ContainsKey(action.ExDate));

    /// <summary>Says that the plan's figures on a day include distributions that its board has yet to confirm. Null where there are none.</summary>
    public static Text? AwaitingBoard(Company company, Plan plan, DateOnly day)
    {
        var days = Pending(company, plan).Where(a => a.ExDate <= day && plan.Distributions.ContainsKey(a.ExDate)).Select(a => a.ExDate.Iso()).ToList();
        return days.Count == 0 ? null : DistributionWords.AwaitsBoard(days);
    }

    /// <summary>A board does not act on figures that it has yet to confirm.</summary>
    internal static void RequireApproved(Company company, Plan plan, DateOnly day, bool quantityOnly = false) =>
        RequireNone(Pending(company, plan).Where(a => a.ExDate <= day && (!quantityOnly || a.ChangesQuantity())));

    /// <summary>Holders do not wait for the board, except where a dividend would take the price through its floor.</summary>
    internal static void RequirePriceKnown(Company company, Plan plan, Grant grant) => Refuse.IfAny(PriceUnknown(company, plan, grant));

    internal static IEnumerable<Problem> PriceUnknown(Company company, Plan plan, Grant grant) =>
        Pending(company, plan)
            .Where(action => BreaksTheFloor(plan, grant, action))
            .Take(1)
            .Select(action => DistributionRefusals.PriceAwaitsTheBoard(action.ExDate));

    internal static bool BreaksTheFloor(Plan plan, Grant grant, CorporateAction action) =>
        (plan.Distributions.GetValueOrDefault(action.ExDate)?.Grants ?? []).Any(change =>
            change.Grant == grant.Id && Formula.For(plan, grant, action).BreaksTheFloor(change.PriceBefore)
        );

    /// <summary>Whether an entry used a price from an action that was known then, and that the board has not approved.</summary>
    internal static bool IsMissingUnder(Company company, Plan plan, Entry entry) =>
        Pending(company, plan).Any(a => a.ExDate <= entry.On && company.Actions[a.ExDate].Entry < entry.Number);

    /// <summary>Whether a price that was allowed to stand as published was checked against all the distributions that are known now.</summary>
    internal static bool PublishedPriceHolds(Company company, Approval approval) =>
        approval.Proposal.Published is { Price: not null, Reason: not null }
        && company.Plan(approval.Plan).Distributions.Keys.All(exDate => company.Actions[exDate].Entry < approval.Closed?.Entry);

    // A dividend that changed only the repurchase price of stock that has all been unlocked since leaves the board nothing to confirm.
    private static bool StillMatters(CorporateAction action, Plan plan) =>
        action.ChangesQuantity() || plan.HasOutstanding || plan.Releases.Any(r => r.On >= action.ExDate && plan.Grant(r.Grant).Instrument != Instrument.Type1);

    private static void RequireNone(IEnumerable<CorporateAction> pending)
    {
        var first = pending.FirstOrDefault();
        Refuse.If(first is not null, DistributionRefusals.AdjustmentPending(first?.ExDate.Iso()));
    }
}
