namespace EquityWorkflows.Domain;

/// <summary>Puts the adjustment for one ex-date to the board, before or after that day. Adjustments are approved in the order of their ex-dates.</summary>
/// <param name="Part">The grant or ungranted part that <paramref name="Published"/> is about; needed where their prices differ.</param>
[Named("提请调整价格与数量", "Propose an adjustment")]
public sealed record ProposeAdjustment(string Plan, DateOnly ExDate, Resolution? Resolution = null, Published? Published = null, string? Part = null)
    : Proposal(Plan, Resolution, Published)
{
    // The figures are those of the ex-date, whenever the board meets.
    internal override DateOnly? DoneOn(DateOnly today) => null;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => Proposals.Decide(this, company, context);

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var nothingToAdjust = DistributionRefusals.NothingToAdjust(ExDate);
        var action = Adjustments.Unapproved(company, plan).FirstOrDefault(a => a.ExDate == ExDate) ?? throw Refuse.With(nothingToAdjust);
        RequireInOrder(company, plan);
        var onTheDay = ExDates.Ahead(company, TimePoint.EndOf(ExDate)).Aggregate(company, (state, moment) => moment.Apply(state)).Plan(Plan);
        var ruled = onTheDay.Distributions.GetValueOrDefault(ExDate) ?? throw Refuse.With(nothingToAdjust);
        return new AdjustmentWorksheet(plan, action, ruled, Published, Part).Figures();
    }

    /// <summary>
    /// The order changes the price: from 7.68, a dividend of 0.15 and then a bonus of 0.4 give 5.38, and the other way round 5.34.
    /// So an action learnt late comes after a later one only if someone has chosen to keep that.
    /// </summary>
    private void RequireInOrder(Company company, Plan plan)
    {
        Adjustments.RequireApproved(company, plan, ExDate.AddDays(-1));
        var later = plan.Adjustments.Keys.Where(exDate => exDate > ExDate);
        Differences.RequireDecided(company, later.SelectMany(exDate => company.ApprovalsAbout(Plan, AdjustmentFigures.SubjectOf(exDate))));
    }
}
