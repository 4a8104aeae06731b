namespace EquityWorkflows.Domain;

public enum ConsequenceKind
{
    PlanEnds,
    SharesLapse,
    VotesVoid,
    RuleBroken,
    OutOfTime,
    ReportDateUnknown,
    WhoVotes,
    Waits,
    WhoHolds,
}

public sealed record Consequence(ConsequenceKind Kind, Text Message);

/// <summary>What someone should know before they confirm a command.</summary>
public static class Consequences
{
    /// <summary>The gravest first, and only what <paramref name="access"/> may know.</summary>
    /// <param name="decision">What the command would do to <paramref name="record"/>.</param>
    public static IReadOnlyList<Consequence> Of(Company record, Decision decision, Access access, DateOnly today)
    {
        var (before, after) = (access.View(record, today), access.View(decision.After.Company, today));
        var events = decision.Entries.Where(entry => entry.Actor != Context.System).Select(entry => entry.Event).ToList();
        var doubts = events.Exists(happened => happened is HistoryRecorded) ? [] : events.SelectMany(happened => UnknownReports(after, happened)).Distinct();
        if (!access.IsStaff || events.Count == 0)
        {
            return [.. doubts];
        }

        var plans = after.Plans.Values.Select(plan => (Was: before.Plans.GetValueOrDefault(plan.Id), Now: plan)).ToList();
        var leavers = after.Departures.Values.Where(known => !before.Departures.ContainsKey(known.Id)).Select(known => known.Departure);
        static IEnumerable<CorporateAction> Units(Company company) =>
            company.Actions.Values.Select(known => known.Action with { Dividend = 0, DilutedDividend = null }).Where(action => action.ChangesQuantity());
        var keepsItsUnits = Units(before).SequenceEqual(Units(after));
        return
        [
            .. plans.SelectMany(plan => Ends(plan.Was, plan.Now)),
            .. plans.SelectMany(plan => Lapses(plan.Now, keepsItsUnits ? Losses.Between(plan.Was, plan.Now) : Losses.OnlyIn(plan.Now, plan.Was))),
            .. leavers.GroupBy(left => left.On).SelectMany(day => Coming(after, day, today)),
            .. before.Approvals.Values.SelectMany(approval => Voids(before, approval, after.Approvals.GetValueOrDefault(approval.Id))),
            .. events.OfType<CompanyClosed>().Select(_ => new Consequence(ConsequenceKind.PlanEnds, ConsequenceWords.CompanyCloses)),
            .. AccessConsequences.Of(before, after, [.. decision.Entries.Select(entry => entry.Event)]),
            .. events.OfType<RuleBroken>().Select(flag => new Consequence(ConsequenceKind.RuleBroken, flag.Rules + ConsequenceWords.IsFlagged)),
            .. plans.SelectMany(plan =>
                Misfits(plan.Was is null ? [] : Timetables.WithLeavers(before, plan.Was, today), Timetables.WithLeavers(after, plan.Now, today), today)
            ),
            .. doubts,
        ];
    }

    private static IEnumerable<Consequence> Ends(Plan? was, Plan now)
    {
        if (now.End is { } end && was?.End?.On != end.On)
        {
            yield return new(ConsequenceKind.PlanEnds, ConsequenceWords.PlanEnds(now.Terms.Name, end.On, end.Reason, now.BarEnds));
        }
    }

    private static IEnumerable<Consequence> Coming(Company company, IGrouping<DateOnly, Departure> leavers, DateOnly today) =>
        company
            .Plans.Values.SelectMany(plan => Lapses(plan, Losses.Coming(company, plan, [.. leavers], today)))
            .Select(loss => loss with { Message = ConsequenceWords.OnTheDay(leavers.Key) + loss.Message });

    private static IEnumerable<Consequence> Lapses(Plan now, long shares)
    {
        if (shares > 0)
        {
            yield return new(ConsequenceKind.SharesLapse, ConsequenceWords.SharesLapse(now.Terms.Name, CountUnit.Of(now.Terms).Count(shares)));
        }
    }

    /// <summary>Withdrawing a request on which nobody has voted loses nothing.</summary>
    private static IEnumerable<Consequence> Voids(Company before, Approval was, Approval? now)
    {
        var isVoided = was.Status == ApprovalStatus.Open && now?.Status == ApprovalStatus.Void;
        var isDropped = was.Status is ApprovalStatus.Open or ApprovalStatus.Approved && now?.Status is null or ApprovalStatus.Withdrawn;
        if (isVoided || (isDropped && !was.Votes.IsEmpty))
        {
            yield return new(ConsequenceKind.VotesVoid, ConsequenceWords.VotesVoid(was.Title(before), was.Votes.Count));
        }
    }

    private static IEnumerable<Consequence> Misfits(IReadOnlyList<Timetable> before, IReadOnlyList<Timetable> after, DateOnly today) =>
        from timetable in after
        let misfit = timetable.Misfit(today)
        where misfit is not null && misfit != before.FirstOrDefault(was => was.Key == timetable.Key)?.Misfit(today)
        select new Consequence(ConsequenceKind.OutOfTime, timetable.Name + Text.Colon + misfit.Value);

    /// <summary>A grant, a vesting or an exercise, and an unlock where the plan's blackouts bar that.</summary>
    private static IEnumerable<Consequence> UnknownReports(Company company, LedgerEvent happened)
    {
        static bool CouldBeBarred(Plan plan, string grant) =>
            plan.Grant(grant).Instrument != Instrument.Type1 || plan.Terms.For(Instrument.Type1).BlackoutBarsRelease != ReleaseBar.Nobody;
        DateOnly? on = happened switch
        {
            ApprovalRequested { Figures: GrantFigures grant } => grant.On,
            Released released when CouldBeBarred(company.Plan(released.Plan), released.Grant) => released.On,
            ExerciseRequested request => request.On,
            _ => null,
        };
        var unknown = on is { } day ? ReportSeason.InDoubt(company, company.Plan(((IPlanEvent)happened).Plan), day, day).ToList() : [];
        return unknown.Count == 0
            ? []
            : [new(ConsequenceKind.ReportDateUnknown, ConsequenceWords.ReportDateUnknown(Text.List(unknown.Select(season => season.Name)), on!.Value))];
    }
}
