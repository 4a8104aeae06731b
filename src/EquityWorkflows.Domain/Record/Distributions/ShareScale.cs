namespace EquityWorkflows.Domain;

/// <summary>
/// A number of shares as they were at the end of a day. It has no arithmetic of its own: 10,000 before a bonus issue of 0.4 are 14,000 after it,
/// so two counts are added or compared only through a <see cref="ShareScale"/>.
/// </summary>
public readonly record struct DatedShares(long Count, DateOnly Day);

/// <summary>Restates counts from the shares of one day in those of another.</summary>
public sealed class ShareScale
{
    private readonly List<Formula> formulas;

    private ShareScale(IEnumerable<Formula> formulas) => this.formulas = [.. formulas.Where(formula => formula.ChangesQuantity)];

    /// <summary>For what is not yet granted, and for the figures of the draft.</summary>
    public static ShareScale Of(Company company, Plan plan, string part) => new(Reaching(company, plan).Select(action => Formula.For(plan, part, action)));

    internal static ShareScale Of(Company company, Plan plan, Grant grant) => new(Reaching(company, plan).Select(action => Formula.For(plan, grant, action)));

    /// <summary>How many rights are taken up is not known, so a rights issue adds nothing until the new capital is recorded.</summary>
    internal static ShareScale OfCapital(Company company) =>
        new(company.Actions.Values.Select(known => new Formula(known.Action, new(Rights: RightsFormula.None), new())));

    /// <summary>Forwards it rounds down at each ex-date, as a holding does. Backwards it gives the least count that would have grown to this one.</summary>
    public long On(DateOnly day, DatedShares shares)
    {
        var count = shares.Count;
        foreach (var formula in formulas.Where(f => f.Action.ExDate > shares.Day && f.Action.ExDate <= day))
        {
            count = formula.Shares(count);
        }

        foreach (var formula in formulas.Where(f => f.Action.ExDate > day && f.Action.ExDate <= shares.Day).Reverse())
        {
            count = formula.SharesBefore(count);
        }

        return count;
    }

    private static IEnumerable<CorporateAction> Reaching(Company company, Plan plan) =>
        company.Actions.Values.Select(known => known.Action).Where(action => action.ExDate >= plan.StartsOn);
}
