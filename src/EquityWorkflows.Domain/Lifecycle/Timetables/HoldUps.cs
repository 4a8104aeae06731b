namespace EquityWorkflows.Domain;

/// <summary>The day to act for work that holds up a step of a timetable or of a repurchase. Null where it holds up none.</summary>
internal sealed class HoldUps(Company company, Plan plan, DateOnly today)
{
    private List<Timetable> Laid => field ??= Timetables.WithLeavers(company, plan, today);

    public DateOnly? OfAppeal(DateOnly since, int year) => First(since, timetable => Assesses(timetable, year) ? timetable.MeetingBy : null);

    /// <summary>The board waits for the committee, and so do the leaver's own approved shares.</summary>
    public DateOnly? OfLeaver(Departure departure) =>
        First(departure.On, timetable => timetable.MeetingBy ?? (HasCleared(timetable, departure.Person) ? timetable.ReleaseBegunBy : null));

    /// <summary>Distributions are adjusted for in their order, so each holds up what the later ones do.</summary>
    public DateOnly? OfAdjustment(DateOnly exDate)
    {
        DateOnly?[] repurchases = [RepurchaseTarget.Of(company, plan.Grants), .. plan.Repurchases.Select(PayBy)];
        return Adjustments
            .Pending(company, plan)
            .Where(action => action.ExDate >= exDate)
            .Min(action => First(action.ExDate, own => NeededBy(own, action), repurchases));
    }

    /// <summary>The day that leaves time for what waits for the vote, or the first day if that has gone. Null if the request ends sooner.</summary>
    public DateOnly? OfVote(Approval approval)
    {
        var first = company.Calendar.TradingDayOnOrAfter(approval.RequestedOn);
        var wanted = approval.Figures switch
        {
            TrancheFigures voted => Laid.FirstOrDefault(own => own.IsDecidedBy(voted) && own.LastUsableDay >= first)?.By(Leg.Board),
            AdjustmentFigures voted => OfAdjustment(voted.Action.ExDate),
            _ => null,
        };
        return wanted is { } day && day < approval.LastDay ? ChinaTime.Earlier(ChinaTime.Later(day, first), approval.LastDay) : null;
    }

    /// <summary>
    /// While its approval is in doubt a tranche is not released, its grant's shares are not bought back, a repurchase is not paid, and no
    /// distribution before an adjusted one is adjusted for.
    /// </summary>
    public DateOnly? OfDifference(Approval approval)
    {
        if (approval.Figures is AdjustmentFigures { Action.ExDate: var exDate })
        {
            return Adjustments.Pending(company, plan).Where(action => action.ExDate < exDate).Min(action => OfAdjustment(action.ExDate));
        }

        var releases = Laid.Where(own => own.IsDecidedBy(approval.Figures)).Select(own => (DateOnly?)own.ReleaseBegunBy);
        var resolution = RepurchaseTarget.Of(company, plan.Grants.Where(grant => grant.Tranches.Any(tranche => tranche.Approval == approval.Id)));
        return releases.Append(resolution).Concat(plan.Repurchases.Where(repurchase => repurchase.Id == approval.Id).Select(PayBy)).Min();
    }

    private static DateOnly? PayBy(Repurchase repurchase) => repurchase.Remaining().Contains(RepurchaseStep.Paid) ? repurchase.Due(RepurchaseStep.Paid) : null;

    /// <summary>The first of the days by which it is needed, or at once if that has gone.</summary>
    /// <param name="since">When it begins to hold things up.</param>
    private DateOnly? First(DateOnly since, Func<Timetable, DateOnly?> neededBy, params DateOnly?[] others)
    {
        var first = company.Calendar.TradingDayOnOrAfter(since);
        var days = Laid.Where(timetable => timetable.LastUsableDay >= first).Select(neededBy).Concat(others).OfType<DateOnly>();
        return days.Where(day => day >= since || since <= today).Min(day => (DateOnly?)ChinaTime.Later(day, first));
    }

    // A meeting needs its counts, and a grant its price. Nobody can pay while a price is through its floor.
    private DateOnly? NeededBy(Timetable timetable, CorporateAction action)
    {
        if (timetable.MeetingBy is { } meeting && (timetable.Tranche is null || action.ChangesQuantity()))
        {
            return meeting;
        }

        var grant = timetable.Grant is { } id ? plan.Grant(id) : null;
        var needsThePrice = grant is not null && (timetable.Tranche is null ? grant.RegisteredOn is null : grant.Instrument != Instrument.Type1);
        return needsThePrice && Adjustments.BreaksTheFloor(plan, grant!, action) ? timetable.MeetingBy ?? PayingBegunBy(timetable) : null;
    }

    private static DateOnly PayingBegunBy(Timetable timetable) =>
        timetable.Steps.Where(step => !step.Done).Select(step => step.SetFor).OfType<DateOnly>().Append(timetable.StartBy).Min();

    private bool Assesses(Timetable timetable, int year) =>
        timetable is { Grant: { } grant, Tranche: { } tranche } && plan.TermsOf(plan.Grant(grant), plan.Grant(grant).Tranche(tranche)).Year == year;

    private bool HasCleared(Timetable timetable, string person) =>
        timetable is { Grant: { } grant, Tranche: { } tranche }
        && company.IdsOf(person).Any(id => timetable.People?.Contains(id) != false && plan.Grant(grant).Holdings.Find(id)?.Lot(tranche).Cleared > 0);
}
