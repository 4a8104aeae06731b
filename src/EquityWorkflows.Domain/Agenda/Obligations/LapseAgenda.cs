namespace EquityWorkflows.Domain;

/// <summary>A warning for all that time can take away, whoever owns the step that would save it.</summary>
internal static class LapseAgenda
{
    /// <summary>Before the next step must be begun.</summary>
    private const int WorkingDaysAhead = 10;

    private const int MostNamed = 20;

    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. a.Timetables.Where(timetable => timetable.Shares > 0).Select(timetable => Of(a, timetable)),
            .. a.Plan.Grants.SelectMany(grant => Unpaid(a, grant)),
            .. Leavers(a),
        ];

    private static Obligation Of(PlanAgenda a, Timetable timetable)
    {
        var (misfit, next) = (timetable.Misfit(a.Today), timetable.Next);
        var from = misfit is null ? a.Company.Calendar.WorkingDaysBefore(timetable.StartBy, WorkingDaysAhead) : (DateOnly?)null;
        var warning = Warning(a, timetable.Key, timetable.Name, timetable.Unit, timetable.Shares, from, timetable.LastUsableDay);
        var steps = misfit ?? Text.Sentences(timetable.LeadingTo(next.Leg).Append(next).Select(step => LapseAgendaWords.Beforehand(step.Leg, step.By)));
        warning = warning with { ActBy = next.By, OutOfTime = misfit is not null, Advice = steps, Detail = timetable.Doubt, IfMissed = IfMissed(a, timetable) };
        return warning.IsOpen(a.Today) ? WithUnreachable(a.Company, warning, WhoMustAct(a.Plan, timetable)) : warning;
    }

    /// <summary>Type 1 stock that is not paid for by its day is waived.</summary>
    private static IEnumerable<Obligation> Unpaid(PlanAgenda a, Grant grant)
    {
        if (grant is not { PayBy: { } payBy, RegisteredOn: null, VoidOn: null } || payBy < a.Today)
        {
            yield break;
        }

        var unpaid = grant.Holdings.Select(h => new PersonShares(h.Person, h.Locked - h.PaidFor(grant.Price))).Where(line => line.Shares > 0).ToList();
        if (unpaid.Count > 0)
        {
            var actBy = a.Company.Calendar.TradingDayOnOrBefore(ChinaTime.Earlier(payBy, GrantAgenda.TimetableOf(a, grant)?.By(Leg.Payment) ?? payBy));
            var from = a.Company.Calendar.WorkingDaysBefore(actBy, WorkingDaysAhead);
            var warning = Warning(
                a,
                $"pay:{grant.Id}",
                a.Plan.NameOf(grant) + LapseAgendaWords.NotPaidFor,
                CountUnit.Shares,
                unpaid.Sum(l => l.Shares),
                from,
                payBy
            );
            yield return WithUnreachable(
                a.Company,
                warning with
                {
                    ActBy = actBy,
                    IfMissed = GrantAgendaWords.UnpaidIsWaived,
                },
                unpaid.Select(line => line.Person)
            );
        }
    }

    /// <summary>
    /// Approved shares that someone who is to leave could still take. The product does not tell the holder, who may not know of the leaving yet.
    /// A member has a warning apart, so that they still hear of the others who leave on their day.
    /// </summary>
    private static IEnumerable<Obligation> Leavers(PlanAgenda a)
    {
        if (!Timetables.ComingLeavers(a.Company).Any())
        {
            yield break;
        }

        var members = a.Company.Members.Keys.SelectMany(email => Access.Of(a.Company, email).IdsIn(a.Company)).ToHashSet();
        string KeyOf(Departure left) =>
            members.Contains(left.Person) ? $"leavers:{left.On.Iso()}:{Json.Fingerprint(a.Company.Identity(left.Person))[..8]}" : $"leavers:{left.On.Iso()}";
        foreach (var leavers in Timetables.ComingLeavers(a.Company).SelectMany(day => day).GroupBy(known => KeyOf(known.Departure)))
        {
            var byLastDay = Timetables.OfLeavers(a.Company, a.Plan, [.. leavers], a.Today).GroupBy(own => own.LastUsableDay).OrderByDescending(own => own.Key);
            foreach (var (index, group) in byLastDay.Index())
            {
                yield return OfLeavers(a, index == 0 ? leavers.Key : $"{leavers.Key}:{index}", group) with
                {
                    KeptFrom = [.. leavers.SelectMany(known => a.Company.IdsOf(known.Departure.Person))],
                };
            }
        }
    }

    private static Obligation OfLeavers(PlanAgenda a, string key, IGrouping<DateOnly, Timetable> timetables)
    {
        var first = timetables.MinBy(timetable => timetable.Next.By)!;
        var (misfit, steps) = (first.Misfit(a.Today), first.LeadingTo(first.Next.Leg).Append(first.Next).ToList());
        Text?[] advice = [misfit, .. steps.Select(step => LapseAgendaWords.Beforehand(step.Leg, step.By)), LapseAgendaWords.TellTheLeavers];
        return Warning(a, key, LapseAgendaWords.OfLeavers, CountUnit.Of(a.Plan.Terms), timetables.Sum(timetable => timetable.Shares), null, timetables.Key) with
        {
            ActBy = steps[0].By,
            OutOfTime = misfit is not null,
            Advice = Text.Sentences(advice.OfType<Text>()),
        };
    }

    private static Obligation Warning(PlanAgenda a, string key, Text name, CountUnit unit, long shares, DateOnly? from, DateOnly last) =>
        a.Item($"{key}:lapse", name + LapseAgendaWords.AtStake(unit.Count(shares)), Role.Operator, from, last) with
        {
            AtStake = shares,
        };

    private static Text IfMissed(PlanAgenda a, Timetable timetable) =>
        timetable switch
        {
            { Grant: { } grant, Tranche: not null } => TrancheAgendaWords.WhatIsLeftIs(a.Plan.Grant(grant).Instrument.Forfeiture()),
            { Part: ReserveTerms.Id } => GrantAgendaWords.ReserveLapses,
            _ => GrantAgendaWords.PlanEnds,
        };

    /// <summary>Holders of type 2 stock and options must pay or ask, now or once the board has met.</summary>
    private static IEnumerable<string> WhoMustAct(Plan plan, Timetable timetable)
    {
        if (timetable is not { Grant: { } id, Tranche: { } tranche } || plan.Grant(id) is not { Instrument: not Instrument.Type1 } grant)
        {
            return [];
        }

        var waiting = grant.Holdings.Where(holding => holding.Lot(tranche).Unreleased > grant.Ready(holding, tranche));
        return waiting.Select(holding => holding.Person).Where(person => timetable.People?.Contains(person) != false);
    }

    /// <summary>Mail gives their number, and the console their names.</summary>
    private static Obligation WithUnreachable(Company company, Obligation warning, IEnumerable<string> people)
    {
        var unreachable = people.Where(person => company.AddressOf(person) is not { } email || company.Bounced.Contains(email)).ToList();
        if (unreachable.Count == 0)
        {
            return warning;
        }

        var names = LapseAgendaWords.NameUnreachable(Text.List(unreachable.Take(MostNamed).Select(company.Who)), unreachable.Count - MostNamed);
        return warning with
        {
            Advice = Text.Sentences(new[] { warning.Advice, LapseAgendaWords.Unreachable(unreachable.Count) }.OfType<Text>()),
            Detail = Text.Sentences(new[] { names, warning.Detail }.OfType<Text>()),
        };
    }
}
