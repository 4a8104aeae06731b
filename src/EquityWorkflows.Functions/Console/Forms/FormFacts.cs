namespace EquityWorkflows.Functions;

/// <summary>The facts that someone needs in front of them to fill in a form.</summary>
internal static class FormFacts
{
    /// <summary>The departure that the committee is to decide.</summary>
    public static KnownDeparture? Awaiting(Form form) =>
        form
            .Plan?.AwaitingCommittee.Select(id => form.Company.Departures[id])
            .FirstOrDefault(known => known.Departure.Person == form.Answers["person"] && (form.Answers["departure"] ?? known.Id) == known.Id);

    public static IReadOnlyList<Headline> Of(Form form) =>
        form switch
        {
            { Plan: { } plan, Grant: { } grant, Holding: { } holding } => [.. OfHolding(form, plan, grant, holding)],
            { Plan: { } plan, Pool: { } pool } when !form.Is<ProposeAdjustment>() => [.. OfPool(form, plan, pool)],
            { Grant: { } grant } when form.Is<RecordPayments>() || form.Is<RecordFullPayment>() => Money(grant, 1, new("应缴未缴", "Still owed")),
            { Plan: { } plan, Grant: { } grant } when form.Is<SetPaymentDay>() =>
            [
                .. Timetables
                    .Of(form.Company, plan, form.Visit.Today)
                    .Where(t => (t.Grant, t.Tranche) == (grant.Id, form.Answers["tranche"]))
                    .Take(1)
                    .SelectMany(DaysOf),
            ],
            { Grant: { } grant } when form.Is<RecordRefunds>() => Money(grant, -1, new("应退", "To refund")),
            { Plan: { } plan, Year: { } year }
                when form.Is<DecideAppeal>() && plan.Assessment(year).Appeals.GetValueOrDefault(form.Answers["person"] ?? "") is { } appeal =>
            [
                Line("申诉日", "Appealed on", appeal.On.Iso()),
                Line("申诉理由", "Their reason", appeal.Reason),
            ],
            { Plan: { } plan, Year: { } year }
                when form.Is<FileAppeal>() && form.Answers["person"] is { } person && (!form.IsOwn || form.Visit.Access.People.Contains(person)) =>
            [
                .. OfRating(form, plan, year, person),
            ],
            { Plan: { } plan }
                when form.Is<DecideIncident>() && plan.OpenIncidents.Find(i => (form.Answers["kind"] ?? i.Kind.Code()) == i.Kind.Code()) is { } incident =>
            [
                new(new("公司异动", "What happened"), incident.Kind.Name() + Text.Plain(" · " + incident.On.Iso())),
            ],
            _ when form.Is<DecideDeparture>() && Awaiting(form) is { Departure: var left } =>
            [
                new(new("异动", "What happened"), left.Reason.Name() + Text.Plain(" · " + left.On.Iso())),
            ],
            _ => [],
        };

    private static Headline Line(string zh, string en, string value) => new(new(zh, en), Text.Plain(value));

    private static Headline[] Money(Grant grant, int sign, Text label)
    {
        var amounts = grant.Holdings.Select(h => grant.Owed(h) * sign).Where(owed => owed > 0).ToList();
        return [new(label, FigureText.People(amounts.Count) + Text.Plain(" · ") + FigureText.Yuan(amounts.Sum()))];
    }

    private static IEnumerable<Headline> OfRating(Form form, Plan plan, int year, string person)
    {
        if (plan.Assessment(year).Told.TryGetValue(person, out var told) && plan.Terms.Ratings.Appeals is { } terms)
        {
            var rating = plan.Assessment(year).Ratings[person];
            yield return Line("考核结果", "Rating", rating.Grade ?? Show.Number(rating.Score ?? 0));
            yield return Line("申诉截止日", "Last day to appeal", terms.LastDayToAppeal(told, form.Company.Calendar).Iso());
        }
    }

    private static IEnumerable<Headline> OfPool(Form form, Plan plan, Pool pool)
    {
        var unit = CountUnit.Of(plan.Terms, pool.Id);
        yield return new(new("尚可授予", "Left to grant"), unit.Count(pool.Shares));
        if (pool.Roster.Count > 0)
        {
            yield return new(
                new("现有名单", "On the roster"),
                FigureText.People(pool.Roster.Count) + Text.Plain(" · ") + unit.Count(pool.Roster.Sum(l => l.Shares))
            );
        }

        if (
            form.Is<ProposeGrant>()
            && (
                pool.IsReserve
                    ? plan.ApprovedOn is { } approved
                        ? Reserve.LastGrantDay(form.Company, plan, approved)
                        : null
                    : GrantWindow.Of(form.Company, plan)?.LastGrantDay
            )
                is { } last
        )
        {
            yield return Line("最迟授予日", "Last day to grant", last.Iso());
        }

        var timetables = form.Is<ProposeGrant>() ? Timetables.Of(form.Company, plan, form.Visit.Today) : [];
        foreach (var line in timetables.Where(t => t.Part == pool.Id && t.Grant is null).SelectMany(DaysOf))
        {
            yield return line;
        }
    }

    /// <summary>The days that a form asks for, as late as leaves time for what follows.</summary>
    private static IEnumerable<Headline> DaysOf(Timetable timetable) =>
        timetable
            .Steps.Where(step => step is { Done: false, Leg: Leg.Board or Leg.Payment })
            .Select(step => new Headline(step.Leg.Name() + new Text("宜不晚于", ", best by"), Text.Plain(step.By.Iso())));

    private static IEnumerable<Headline> OfHolding(Form form, Plan plan, Grant grant, Holding holding)
    {
        var unit = CountUnit.Of(grant.Instrument);
        yield return new(new("获授数量", "Granted"), unit.Count(holding.Position().Granted));
        yield return new(Explain.PriceName(grant) + (Explain.Adjusted(grant, grant.Price) ?? Text.Plain("")), FigureText.Yuan(grant.Price));
        if (grant.Owed(holding) is > 0 and var owed)
        {
            yield return new(
                new("应缴款", "To pay"),
                FigureText.Yuan(owed) + (grant.PayBy is { } by ? new Text($"，{by.Iso()} 截止", $", by {by.Iso()}") : Text.Plain(""))
            );
        }

        if (grant.Tranches.Find(t => t.Id == form.Answers["tranche"]) is { } tranche && (form.Is<RequestExercise>() || form.Is<WithdrawExercise>()))
        {
            var lot = holding.Lot(tranche.Id);
            yield return new(new("已申请，尚未办理", "Requested, not yet issued"), unit.Count(lot.Requested));
            yield return new(new("还可申请", "Left to exercise"), unit.Count(lot.Free() - lot.Requested));
            yield return Line("行权期截止", "The window closes", plan.Window(grant, tranche, form.Company.Calendar)?.Closes.Iso() ?? "—");
        }
    }
}
