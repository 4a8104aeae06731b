namespace EquityWorkflows.Domain;

/// <summary>Approved shares that follow a timetable of their own: what officers keep, and what leavers may still take.</summary>
internal static class LateTakingAgenda
{
    private const int MostNamed = 20;

    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. a.Plan.Grants.Where(grant => a.Plan.Terms.For(grant.Instrument).OfficersKeep is not null).SelectMany(grant => Kept(a, grant)),
            .. a.Plan.Graces.Where(grace => grace.Left(a.Plan) > 0).SelectMany(grace => OfLeaver(a, grace)),
        ];

    /// <summary>The end of a term is not on record, so the review has no day. Once the window has closed, nothing else asks for the unlock.</summary>
    private static IEnumerable<Obligation> Kept(PlanAgenda a, Grant grant)
    {
        foreach (var tranche in grant.Tranches.Where(tranche => grant.Position(tranche: tranche.Id).Cleared > 0))
        {
            var (name, key) = (a.Plan.NameOf(grant, tranche) + Text.Colon, $"{grant.Id}:{tranche.Id}");
            if (grant.Holdings.Where(holding => holding.Lot(tranche.Id).AwaitingReview() > 0).ToList() is [_, ..] waiting)
            {
                yield return a.Item($"term-review:{key}", name + TrancheAgendaWords.ReviewTerms, Role.Operator, null, null) with
                {
                    Act = a.Act<RecordTermReview>(),
                    Detail = Text.List(waiting.Take(MostNamed).Select(holding => a.Company.Who(holding.Person))),
                    Informs = true,
                };
            }

            if (tranche.ClosedOn is not null && grant.Holdings.Any(holding => holding.Lot(tranche.Id).Free() > 0))
            {
                yield return a.Item(
                    $"release-kept:{key}",
                    name + TrancheAgendaWords.RegisterRelease(grant.Instrument.Release()),
                    Role.Operator,
                    null,
                    null
                ) with
                {
                    Act = a.Act<RecordRelease>(("grant", grant.Id), ("tranche", tranche.Id)),
                };
            }
        }
    }

    /// <summary>The registrar's days are left free before the last trading day. A window that closes sooner has its own warning.</summary>
    private static IEnumerable<Obligation> OfLeaver(PlanAgenda a, Grace grace)
    {
        var (calendar, lead, left) = (a.Company.Calendar, a.Company.LeadTimes, grace.Left(a.Plan));
        var windows = WindowsOf(a, grace);
        var (opens, closes) = (windows.Min(window => window.Opens), windows.Max(window => window.Closes));
        var last = calendar.TradingDayOnOrBefore(closes >= a.Today ? ChinaTime.Earlier(grace.LastDay, closes) : grace.LastDay);
        var lost = a.Plan.Grant(grace.Lots[0].Grant).Instrument.Forfeiture();
        if (opens > last)
        {
            var why = TrancheAgendaWords.OpensTooLate(grace.LastDay, opens, lost);
            yield return a.Date($"grace:{grace.Departure}:shut", a.Company.Who(grace.Lots[0].Person) + Text.Colon + why, Role.Operator, grace.LastDay);
            yield break;
        }

        var what = LapseAgendaWords.OfLeavers + LapseAgendaWords.AtStake(CountUnit.Of(a.Plan.Terms).Count(left));
        var warning = a.Item($"grace:{grace.Departure}:lapse", what, Role.Operator, null, last) with
        {
            ActBy = ChinaTime.Later(calendar.TradingDaysBefore(last, lead.Exchange + lead.Registrar), opens),
            IfMissed = TrancheAgendaWords.WhatIsLeftThenIs(lost),
        };
        yield return warning with
        {
            AtStake = left,
            Detail = a.Company.Who(grace.Lots[0].Person),
        };
        yield return warning with
        {
            Key = $"{a.Plan.Id}:grace:{grace.Departure}:holder",
            What = TrancheAgendaWords.TakeWhatIsApproved,
            Owner = Role.Participant,
            Named = grace.Lots.Select(own => own.Person).ToHashSet(),
            Informs = true,
        };
    }

    private static List<TrancheWindow> WindowsOf(PlanAgenda a, Grace grace) =>
        [.. grace.Lots.Select(own => a.Plan.Window(a.Plan.Grant(own.Grant), a.Plan.Grant(own.Grant).Tranche(own.Tranche), a.Company.Calendar)!)];
}
