namespace EquityWorkflows.Domain;

public sealed partial record Plan
{
    /// <summary>The approved adjustments, by ex-date.</summary>
    public ImmutableSortedDictionary<DateOnly, AdjustmentFigures> Adjustments { get; init; } = ImmutableSortedDictionary<DateOnly, AdjustmentFigures>.Empty;
}

public static class Adjustments
{
    /// <summary>The actions that touch the plan and that its board has not yet adjusted for, oldest first.</summary>
    public static IEnumerable<CorporateAction> Pending(Company company, Plan plan) =>
        company
            .Actions.Values.Select(a => a.Action)
            .Where(a =>
                a.ExDate > plan.StartsOn
                && !plan.Adjustments.ContainsKey(a.ExDate)
                && (plan.Pools.Any(p => p.Shares > 0 && (p.Price is not null || a.ChangesQuantity())) || plan.Grants.Any(g => Touches(a, g)))
            );

    internal static bool Touches(CorporateAction action, Grant grant) => grant.On < action.ExDate && grant.Position().Outstanding > 0;

    internal static void RequireApproved(Company company, Plan plan, DateOnly day, bool quantityOnly = false)
    {
        var first = Pending(company, plan).FirstOrDefault(a => a.ExDate <= day && (!quantityOnly || a.ChangesQuantity()));
        Refuse.If(
            first is not null,
            "adjustment-pending",
            $"须先审议 {first?.ExDate.Iso()} 除权除息所需的调整。",
            $"The adjustment for the ex-date {first?.ExDate.Iso()} must be approved first."
        );
    }

    /// <summary>The holdings must stand as they did on <paramref name="day"/>: adjusted for all before it, and for nothing after it.</summary>
    internal static void RequireUpToDate(Company company, Plan plan, DateOnly day, bool quantityOnly = false)
    {
        RequireApproved(company, plan, day, quantityOnly);
        var later = plan.Adjustments.Values.Select(a => a.Action).FirstOrDefault(a => a.ExDate > day && (!quantityOnly || a.ChangesQuantity()));
        Refuse.If(
            later is not null,
            "adjusted-since",
            $"此后已按 {later?.ExDate.Iso()} 的除权除息作过调整。请先冲销该调整，登记本事项后再重新审议。",
            $"The plan has since been adjusted for {later?.ExDate.Iso()}. Reverse that adjustment, record this, and approve it again."
        );
    }

    /// <summary>Actions up to <paramref name="day"/> that were learnt or corrected after an approval.</summary>
    internal static IEnumerable<DifferenceLine> LearntSince(Company company, Plan plan, Stamp approved, DateOnly day, Func<CorporateAction, bool> matters) =>
        company
            .Actions.Values.Where(a => a.Entry > approved.Entry && a.Action.ExDate <= day && a.Action.ExDate > plan.StartsOn && matters(a.Action))
            .Select(a => new DifferenceLine(
                new Text($"未计入 {a.Action.ExDate.Iso()} 的", $"It leaves out, on {a.Action.ExDate.Iso()}, ") + a.Action.Describe()
            ));
}
