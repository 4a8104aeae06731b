namespace EquityWorkflows.Domain;

/// <summary>One tranche, from calling the board to the last release in its window.</summary>
internal sealed class TrancheTimetable(Company company, Plan plan, Grant grant, Tranche tranche, WorkBack workBack, DateOnly today)
{
    private readonly LeadTimes lead = company.LeadTimes;

    public static string ForOfficers(string key) => key + ":officers";

    /// <summary>None once nothing is left in it. Two where a blackout closes the window's last days to officers alone.</summary>
    public IEnumerable<Timetable> Each()
    {
        var position = grant.Position(tranche: tranche.Id);
        var window = plan.Window(grant, tranche, company.Calendar);
        if (tranche.ClosedOn is not null || position.Locked + position.Cleared == 0 || window is null || window.Opens > window.Closes)
        {
            return [];
        }

        var bar = plan.Terms.For(grant.Instrument).BlackoutBarsRelease;
        var whole = Lay(window, grant.Holdings, position.Locked > 0, bar != ReleaseBar.Nobody) with { Shares = position.Locked + position.Cleared };
        if (bar != ReleaseBar.Officers)
        {
            return [whole];
        }

        var unbarred = Lay(window, grant.Holdings, position.Locked > 0, isBarred: false);
        return unbarred.Steps.SequenceEqual(whole.Steps) ? [whole] : Apart(window);
    }

    /// <summary>For the approved shares that they could lose, if the window has a usable day by their last. Those whom a blackout bars have one of their own.</summary>
    /// <param name="leavers">All leave on one day.</param>
    public IEnumerable<Timetable> OfLeavers(IReadOnlyList<KnownDeparture> leavers)
    {
        var last = company.Calendar.TradingDayOnOrBefore(leavers[0].Departure.On.AddDays(-1));
        if (plan.Window(grant, tranche, company.Calendar) is not { } window || !window.Covers(last))
        {
            return [];
        }

        var holders =
            from known in leavers
            from holding in company.IdsOf(known.Departure.Person).Select(grant.Holdings.Find).OfType<Holding>()
            where holding.Lot(tranche.Id).Cleared > 0
            where plan.Terms.RuleFor(known.Departure.Reason).KeepsClearedMonths is null
            where plan.Terms.RuleFor(known.Departure.Reason).Treatments.Any(treatment => treatment.TakesApproved(holding, tranche.Id))
            where !(last < grant.ServedOn(plan.Terms.For(grant.Instrument), company.Person(holding.Person)))
            select holding;

        // Nobody could act before the leaving was known, nor ask to exercise before the window opens.
        var (bar, knownOn) = (plan.Terms.For(grant.Instrument).BlackoutBarsRelease, leavers.Max(known => known.RecordedOn));
        var from = grant.Instrument == Instrument.Option ? ChinaTime.Later(knownOn, window.Opens) : knownOn;
        return holders
            .DistinctBy(holding => holding.Person)
            .GroupBy(holding => bar == ReleaseBar.Everyone || (bar == ReleaseBar.Officers && company.HoldsOffice(holding.Person, today)))
            .Select(group =>
                Lay(window with { Closes = last }, group, isUndecided: false, group.Key, from) with
                {
                    Key = $"leavers:{last.Iso()}:{grant.Id}:{tranche.Id}:{group.Key}",
                    Name = plan.NameOf(grant, tranche) + TimetableWords.ForLeavers,
                    Shares = group.Sum(holding => holding.Lot(tranche.Id).Cleared),
                    People = group.Select(holding => holding.Person).ToHashSet(),
                }
            )
            .Where(timetable => timetable.LastUsableDay >= window.Opens);
    }

    private IEnumerable<Timetable> Apart(TrancheWindow window)
    {
        var groups = grant.Holdings.Where(holding => holding.Lot(tranche.Id).Unreleased > 0).ToLookup(holding => company.HoldsOffice(holding.Person, today));
        foreach (var group in groups)
        {
            var timetable = Lay(window, group, group.Any(holding => holding.Lot(tranche.Id).Locked > 0), isBarred: group.Key) with
            {
                Shares = group.Sum(holding => holding.Lot(tranche.Id).Unreleased),
                People = group.Select(holding => holding.Person).ToHashSet(),
            };
            yield return group.Key ? timetable with { Key = ForOfficers(timetable.Key), Name = timetable.Name + TimetableWords.ForOfficers } : timetable;
        }
    }

    private Timetable Lay(TrancheWindow window, IEnumerable<Holding> holders, bool isUndecided, bool isBarred, DateOnly? from = null)
    {
        DateOnly? decidedOn = !isUndecided && tranche is { Approval: { } approval, DecidedOn: { } day } ? Timetables.ActedOnFrom(company, approval, day) : null;
        Leeway[] legs = [new(Leg.Notice, 0), new(Leg.Board, lead.BoardNotice, decidedOn), .. AfterTheBoard(holders, decidedOn, isBarred)];
        var yearIsOver = new DateOnly(plan.TermsOf(grant, tranche).Year + 1, 1, 1);
        return workBack.Lay(TrancheFigures.SubjectOf(grant.Id, tranche.Id), plan.NameOf(grant, tranche), legs, from ?? yearIsOver, window.Closes) with
        {
            Unit = CountUnit.Of(grant.Instrument),
            Grant = grant.Id,
            Tranche = tranche.Id,
        };
    }

    private IEnumerable<Leeway> AfterTheBoard(IEnumerable<Holding> holders, DateOnly? decidedOn, bool isBarred)
    {
        var release = new Leeway(Leg.Registration, lead.Registrar) { IsBarred = isBarred };
        var waiting = decidedOn is null ? [] : holders.Where(holding => holding.Lot(tranche.Id).Cleared > 0);
        var check = CapitalCheck(waiting);
        switch (grant.Instrument)
        {
            case Instrument.Type1:
                return [.. Timetables.ToTheRegistrar(company, null, check), .. Unlock(release, decidedOn)];
            case Instrument.Type2:
                return [.. Timetables.ToTheRegistrar(company, Payment(waiting, decidedOn), check), release];
            case Instrument.Option when plan.Traits.SelfExercise:
                // The exchange and the registrar open it once, so an exercise shows that they have.
                var openedOn = decidedOn is null ? null : plan.Releases.Find(r => (r.Grant, r.Tranche) == (grant.Id, tranche.Id))?.On;
                return [.. Timetables.ToTheRegistrar(company, null, check).Select(leg => leg with { DoneOn = openedOn }), release with { Leg = Leg.Exercise }];
            default:
                var askedOn = waiting.All(holding => holding.Lot(tranche.Id) is var lot && lot.Requested == lot.Cleared)
                    ? waiting.Select(holding => (DateOnly?)holding.LastRequestOn).Append(decidedOn).Max()
                    : null;
                return
                [
                    new(Leg.Exercise, lead.Payment, askedOn) { IsBarred = isBarred },
                    .. Timetables.ToTheRegistrar(company, Payment(waiting, askedOn), check),
                    release,
                ];
        }
    }

    /// <summary>A check that covered these holders' money stands for them, whatever others have paid since.</summary>
    private string CapitalCheck(IEnumerable<Holding> waiting)
    {
        var people = grant.Instrument == Instrument.Type1 ? [] : waiting.Select(holding => holding.Person).ToHashSet();
        var ids = FormalityIds.MoneyOf(people, plan, grant.Id, tranche.Id).Select(money => FormalityIds.Of(plan, Formality.CapitalCheck, money)).ToList();
        return ids.Find(id => company.DoneOn(id) is not null) ?? ids[^1];
    }

    /// <summary>The notice goes out while the registrar is at work.</summary>
    private Leeway[] Unlock(Leeway release, DateOnly? decidedOn)
    {
        var givenOn = decidedOn is null ? null : company.DoneOn(FormalityIds.UnlockNotice(plan, grant, tranche));
        var notice = new Leeway(Leg.UnlockNotice, Math.Max(lead.Registrar - lead.UnlockNotice, 0), givenOn);
        return company.Keeps(Formality.UnlockNotice) ? [notice, release with { Takes = lead.UnlockNotice }] : [release];
    }

    /// <summary>A day that was chosen for a board that then met later is void.</summary>
    /// <param name="calledOn">Null until it is known who has to pay.</param>
    private Leeway Payment(IEnumerable<Holding> waiting, DateOnly? calledOn)
    {
        var isPaid = calledOn is not null && !waiting.Any(holding => grant.OwedFor(holding, tranche.Id) > 0);
        return new(Leg.Payment, lead.Payment, isPaid ? waiting.Max(holding => holding.Account.LastPaidOn) ?? calledOn : null)
        {
            SetFor = plan.PaymentDays.TryGetValue((grant.Id, tranche.Id), out var day) && !(day < tranche.DecidedOn) ? day : null,
        };
    }
}
