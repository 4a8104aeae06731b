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
        from subject in Subjects(company, plan, $"{grant.Id}-{loss.On.Iso()}", loss.People, loss.IsResolved)
        from errand in Of(company, plan, grant, subject, loss.On, loss.IsResolved)
        select errand;

    /// <summary>
    /// Papers that were begun cover only as many people as had lost shares that day, so a subject holds their number where there are several.
    /// A loss that is entered later gets papers of its own.
    /// </summary>
    private static IEnumerable<string> Subjects(Company company, Plan plan, string day, int people, bool isResolved)
    {
        var prefix = FormalityIds.Of(plan, Formality.Cancellation, day + "-");
        var done = company.DutiesDone.Keys.Where(id =>
            id.StartsWith(prefix, StringComparison.Ordinal) && id[prefix.Length..].Contains("board", StringComparison.Ordinal) != isResolved
        );
        var begun = done.Select(id => int.TryParse(id[prefix.Length..].Split('-')[0], out var count) ? count : 1).ToList();
        return (begun.Exists(count => count >= people) ? begun : begun.Append(people)).Distinct().Order().Select(count => count == 1 ? day : $"{day}-{count}");
    }

    private static IEnumerable<Errand> Of(Company company, Plan plan, Grant grant, string subject, DateOnly day, bool isResolved)
    {
        var (about, lead) = (FormalityWords.LostOn(plan.NameOf(grant), grant.Instrument, day), company.LeadTimes);
        var (isOption, daysToCancel) = (grant.Instrument == Instrument.Option, AnnouncementDays + lead.Exchange + lead.Registrar);
        Errand Item(string name, Text what, Text rule, DateOnly due) =>
            new(FormalityIds.Of(plan, Formality.Cancellation, $"{subject}-{name}"), Formality.Cancellation, about + what, rule, null, due)
            {
                Papers = StepIds.Lapse(grant.Instrument, day),
            };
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
    private static IEnumerable<(DateOnly On, bool IsResolved, int People)> Losses(Company company, Plan plan, Grant grant)
    {
        var losses = new HashSet<(DateOnly On, bool IsResolved, string Person)>();
        foreach (var holding in grant.Holdings)
        {
            foreach (var movement in holding.Movements.Where(m => m is { To: Bucket.Cancelled, Shares: > 0, Cause: not Cause.Departure }))
            {
                var settledOn = SettledLosses.DaysOf(company, grant.Tranche(movement.Tranche), holding.Person, movement.Stamp);
                losses.UnionWith(
                    settledOn.IsEmpty
                        ? [(movement.Stamp.On, IsResolved(plan, grant, movement), holding.Person)]
                        : settledOn.Select(day => (day, false, holding.Person))
                );
            }
        }

        return losses.CountBy(loss => (loss.On, loss.IsResolved)).Select(loss => (loss.Key.On, loss.Key.IsResolved, loss.Value)).Order();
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
