namespace EquityWorkflows.Domain;

/// <summary>The plan's <c>officers-keep</c>: part of a director's or officer's grant waits for the review of their term (178号 art. 45).</summary>
internal static class OfficersKeep
{
    /// <summary>
    /// How many of the shares that a tranche clears must wait. They are the last of the grant: of 100,000 in 33,000, 33,000 and 34,000, the first
    /// two tranches are free, and 20,000 of the third wait. It binds whoever held office at the grant, or does on the board's day.
    /// </summary>
    /// <param name="holding">Before the tranche is cleared.</param>
    public static long Of(Company company, Plan plan, Grant grant, Holding holding, string tranche, long cleared, DateOnly day)
    {
        if (
            plan.Terms.For(grant.Instrument).OfficersKeep is not { } part
            || !(company.HoldsOffice(holding.Person, day) || company.HoldsOffice(holding.Person, grant.On))
        )
        {
            return 0;
        }

        var due = (long)Math.Ceiling(Math.Round(grant.Awarded(holding, ShareScale.Of(company, plan, grant), day) * part, 12));
        var elsewhere = holding.Lots.SkipWhile(lot => lot.Tranche != tranche).Skip(1).Sum(lot => lot.Locked) + holding.Lots.Sum(lot => lot.Kept);
        return Math.Clamp(due - elsewhere, 0, cleared);
    }

    /// <summary>Of each person who keeps any.</summary>
    public static List<PersonShares> In(Company company, Plan plan, Grant grant, string tranche, IEnumerable<TrancheLine> lines, DateOnly day) =>
        [
            .. (plan.Terms.For(grant.Instrument).OfficersKeep is null ? [] : lines)
                .Select(line => new PersonShares(line.Person, Of(company, plan, grant, grant.Holdings.Of(line.Person), tranche, line.Released, day)))
                .Where(kept => kept.Shares > 0),
        ];

    public static Working InWords(Company company, Plan plan, Grant grant, PersonShares kept) =>
        new(
            TrancheWords.KeptForReview(company.Who(kept.Person), CountUnit.Of(grant.Instrument).Count(kept.Shares)),
            plan.Terms.ClauseOf(plan.Terms.For(grant.Instrument), "officers-keep")
        );
}
