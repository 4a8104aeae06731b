namespace EquityWorkflows.Domain;

/// <summary>
/// Type 2 stock that lapses and options that are cancelled go to the board and are announced, and the registrar cancels the options. A leaver's
/// follow from the leaving itself: see <see cref="DepartureEffects.AskTheBoard"/>.
/// </summary>
internal static class CancellationErrands
{
    private const int DaysForTheBoard = 30,
        AnnouncementDays = 2;

    public static IEnumerable<Errand> Of(Company company, Plan plan, DateOnly today) =>
        from grant in plan.Grants
        where grant.Instrument != Instrument.Type1 && grant.Position().Cancelled > 0
        from loss in Losses(company, plan, grant)
        from errand in Of(company, plan, grant, loss.On, loss.IsResolved)
        select errand;

    private static IEnumerable<Errand> Of(Company company, Plan plan, Grant grant, DateOnly day, bool isResolved)
    {
        var (about, lead) = (FormalityWords.LostOn(plan.NameOf(grant), grant.Instrument, day), company.LeadTimes);
        var (isOption, daysToCancel) = (grant.Instrument == Instrument.Option, AnnouncementDays + lead.Exchange + lead.Registrar);
        Errand Item(string name, Text what, Text rule, DateOnly due) =>
            new(FormalityIds.Of(plan, Formality.Cancellation, $"{grant.Id}-{day.Iso()}-{name}"), Formality.Cancellation, about + what, rule, null, due);
        if (isResolved)
        {
            return isOption ? [Item("registrar", FormalityWords.Deregister, FormalityWords.OwnTarget, company.Calendar.AddTradingDays(day, daysToCancel))] : [];
        }

        var board = Item("board", FormalityWords.BoardResolves, FormalityWords.OwnTarget, day.AddDays(DaysForTheBoard));
        return
        [
            board,
            .. board.Then(company, "announce", about + FormalityWords.AnnounceResolution, FormalityWords.AnnouncementRule, AnnouncementDays),
            .. isOption ? board.Then(company, "registrar", about + FormalityWords.Deregister, FormalityWords.OwnTarget, daysToCancel) : [],
        ];
    }

    /// <summary>Each day on which some were lost, and whether a resolution did that: a tranche's result, a cancellation or a termination.</summary>
    private static IEnumerable<(DateOnly On, bool IsResolved)> Losses(Company company, Plan plan, Grant grant)
    {
        var losses = new HashSet<(DateOnly On, bool IsResolved)>();
        foreach (var holding in grant.Holdings)
        {
            foreach (var movement in holding.Movements.Where(m => m is { To: Bucket.Cancelled, Shares: > 0, Cause: not Cause.Departure }))
            {
                var settledOn = SettledLosses.DaysOf(company, grant.Tranche(movement.Tranche), holding.Person, movement.Stamp);
                losses.UnionWith(settledOn.IsEmpty ? [(movement.Stamp.On, IsResolved(plan, grant, movement))] : settledOn.Select(day => (day, false)));
            }
        }

        return losses.Order();
    }

    private static bool IsResolved(Plan plan, Grant grant, Movement loss) =>
        loss.Cause switch
        {
            Cause.CompanyGate or Cause.UnitGate or Cause.PersonGate => grant.Tranche(loss.Tranche).Approval is not null,
            Cause.BoardCancelled => true,
            Cause.PlanEnded => plan.End is { Reason: EndReason.Terminated } or { IsResolved: true },
            _ => false,
        };
}
