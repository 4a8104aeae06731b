namespace EquityWorkflows.Domain;

/// <summary>What the holders on one of a tranche's timetables must do once the board has met: ask to exercise, and pay.</summary>
internal sealed class TrancheHolderAgenda(PlanAgenda a, Grant grant, Tranche tranche, TrancheWindow window, Timetable timetable)
{
    private readonly TrancheWindowAgenda inWindow = new(a, grant, tranche, window, timetable);

    public IEnumerable<Obligation> All() => Payment().Concat(Exercise()).SelectMany(WithLeaversApart);

    /// <summary>A leaver whose months run out first is called on by their own last day, which leaves the registrar its time.</summary>
    private IEnumerable<Obligation> WithLeaversApart(Obligation call)
    {
        var leavers = (call.Named ?? Enumerable.Empty<string>()).Where(person => LastDayOf(person) < call.Due).ToList();
        var lead = a.Company.LeadTimes.Exchange + a.Company.LeadTimes.Registrar;
        Obligation Own(DateOnly last, IEnumerable<string> people) =>
            call with
            {
                Key = $"{call.Key}:left:{last.Iso()}",
                Due = last,
                ActBy = ChinaTime.Earlier(call.ActBy ?? last, a.Company.Calendar.TradingDaysBefore(last, lead)),
                Named = people.ToHashSet(),
            };
        return leavers.Count == 0
            ? [call]
            : [call with { Named = call.Named!.Except(leavers).ToHashSet() }, .. leavers.GroupBy(person => LastDayOf(person)!.Value, Own)];
    }

    private DateOnly? LastDayOf(string person) =>
        a.Plan.LeaversLastDay(grant, person, tranche.Id) is { } day ? a.Company.Calendar.TradingDayOnOrBefore(day) : null;

    /// <summary>Type 1 stock was paid for at its grant.</summary>
    private List<Obligation> Payment()
    {
        var payers = grant.Instrument == Instrument.Type1 ? [] : Holders(holding => grant.OwedFor(holding, tranche.Id) > 0);
        if (payers.Count == 0)
        {
            return [];
        }

        var (from, (actBy, due)) = (tranche.DecidedOn ?? window.Opens, DaysToPay());
        var call = Item("pay", TrancheAgendaWords.Pay(grant.Instrument.Release()), Role.Participant, from, Leg.Payment) with
        {
            ActBy = actBy,
            Due = due,
            Named = payers.Where(CanStillTake).ToHashSet(),
            PaysFor = (grant.Id, tranche.Id),
        };
        var record = Item("payments", TrancheAgendaWords.RecordPayments, Role.Finance, from, Leg.Payment) with
        {
            ActBy = actBy,
            Due = due,
            Act = a.Act<RecordPayments>(("grant", grant.Id)),
            Detail = GrantAgendaWords.NotPaidInFull(payers.Count),
        };
        return [call, record];
    }

    /// <summary>
    /// The last day is the company's; without one, type 2 stock is paid for by the day that leaves time to register it. A day that has gone gives
    /// way to the next, since a debt can arise after it and nobody should give up while there is still a chance.
    /// </summary>
    private (DateOnly ActBy, DateOnly Due) DaysToPay()
    {
        var (by, chosen) = (timetable.By(Leg.Payment), timetable.Steps.FirstOrDefault(step => step.Leg == Leg.Payment)?.SetFor);
        DateOnly?[] lastDays = [chosen, grant.Instrument == Instrument.Type2 ? by : null];
        var due = Array.Find(lastDays, day => day >= a.Today) ?? timetable.LastUsableDay;
        return (ChinaTime.Earlier(chosen ?? by, by), ChinaTime.Earlier(due, timetable.LastUsableDay));
    }

    /// <summary>Someone whose service is too short on the timetable's day is asked on the first day on which it is not.</summary>
    private IEnumerable<Obligation> Exercise()
    {
        var call = Item("exercise", TrancheAgendaWords.Exercise, Role.Participant, window.Opens, Leg.Exercise) with
        {
            Act = a.Plan.Terms.For(grant.Instrument).SelfExercise == true ? null : a.Act<RequestExercise>(("grant", grant.Id), ("tranche", tranche.Id)),
        };
        var holders = grant.Instrument == Instrument.Option ? Holders(h => h.Lot(tranche.Id).Free() > h.Lot(tranche.Id).Requested) : [];
        foreach (var group in holders.Where(CanStillTake).GroupBy(person => ServedOn(person) > call.ActBy ? ServedOn(person) : null))
        {
            var own = group.Key is { } day ? call with { Key = $"{call.Key}:{day.Iso()}", From = day, ActBy = day } : call;
            yield return own with
            {
                Named = group.ToHashSet(),
            };
        }
    }

    /// <summary>Nobody is asked for money who has no usable day left, or whose shares the committee can only take.</summary>
    private bool CanStillTake(string person) =>
        timetable.LastUsableDay >= ChinaTime.Later(a.Today, ServedOn(person) ?? a.Today)
        && !(LastDayOf(person) < ChinaTime.Later(a.Today, window.Opens))
        && !a.IsBoundToLose(person, choice => choice.TakesApproved(grant.Holdings.Of(person), tranche.Id));

    private DateOnly? ServedOn(string person) =>
        grant.ServedOn(a.Plan.Terms.For(grant.Instrument), a.Company.Person(person)) is { } day ? a.Company.Calendar.TradingDayOnOrAfter(day) : null;

    private List<string> Holders(Func<Holding, bool> which) =>
        [.. grant.Holdings.Where(which).Select(h => h.Person).Where(person => timetable.People?.Contains(person) != false)];

    private Obligation Item(string key, Text what, Role owner, DateOnly from, Leg leg)
    {
        var work = inWindow.InWindow(key, what, owner, from, leg);
        return timetable.Key == TrancheFigures.SubjectOf(grant.Id, tranche.Id) ? work : work with { Key = TrancheTimetable.ForOfficers(work.Key) };
    }
}
