namespace EquityWorkflows.Domain;

/// <summary>Puts a part's roster to the board, for grant on <paramref name="On"/>.</summary>
/// <param name="PayBy">For type 1 stock, the last day to pay.</param>
/// <param name="Instrument">For a reserve that may be of either kind.</param>
/// <param name="Price">For a reserve priced at its own grant, with the averages in <paramref name="PriceBasis"/>.</param>
/// <param name="Despite">With a resolution: why the board really granted on a day that the rules did not allow. It is recorded, and flagged.</param>
[Named("提请授予", "Propose a grant")]
public sealed record ProposeGrant(
    string Plan,
    string Part,
    DateOnly On,
    DateOnly? PayBy = null,
    Instrument? Instrument = null,
    decimal? Price = null,
    PriceBasis? PriceBasis = null,
    Resolution? Resolution = null,
    Published? Published = null,
    string? Despite = null
) : Proposal(Plan, Resolution, Published)
{
    internal override DateOnly? LastDayToApprove() => On;

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var pool = plan.Pool(Part);
        var instrument = InstrumentOf(plan, pool);
        RequireGrantDay(company);
        RequireBoardCanGrant(company, plan, day);

        var deferred = pool.Roster.Select(line => (line.Id, From: OfficerSales.GrantableFrom(company, plan, line.Id))).Where(l => l.From > On).ToDictionary();
        var lines = LinesOf(company, plan, pool.Roster.Where(line => !deferred.ContainsKey(line.Id)));
        Refuse.IfAny(lines.Select(line => line.Schedule).Distinct().Select(index => LateReserves.Fault(plan, plan.SchedulesOf(Part)[index], instrument, On)));
        var shares = lines.Sum(line => line.Person.Shares);
        Refuse.If(shares > pool.Shares, GrantRefusals.RosterExceedsPart(pool.Shares, CountUnit.Of(instrument)));

        List<Working> working =
        [
            .. GrantGates.Working(company, plan, Part),
            .. deferred.Select(officer => new Working(company.Who(officer.Key) + GrantWords.Deferred(officer.Value), plan.Terms.Clause("grant-window"))),
        ];
        var check = new PublishedCheck(Published, working);
        var price = check.Price(PriceOf(plan, pool, instrument));
        check.Shares(shares);
        var payBy = instrument == Domain.Instrument.Type1 ? PayBy : null;
        return new GrantFigures(Part, pool.Rounds + 1, instrument, On, price, payBy, lines) { Unallocated = check.Finish(), Working = working };
    }

    /// <summary>On the day of its meeting, the board must know the price, the quantities and who is still there.</summary>
    private void RequireBoardCanGrant(Company company, Plan plan, DateOnly day)
    {
        Refuse.IfBefore(day, plan.RequireApproved(), RecordWords.ShareholdersApproval);
        Adjustments.RequireApproved(company, plan, On);
        RequireNoExDateSince(company, day);
        CompanyLimits.RequirePeopleWithin(company, plan);
        Departures.RequireDecided(company, plan, day);
    }

    /// <summary>The figures are in the shares of the board's day, so that must also be the unit of the grant date.</summary>
    private void RequireNoExDateSince(Company company, DateOnly day)
    {
        var between = company.Actions.Keys.Where(exDate => exDate > day && exDate <= On).Select(Show.Iso).LastOrDefault();
        Refuse.If(between is not null, GrantRefusals.ExDateBetween(between));
    }

    private List<GrantLine> LinesOf(Company company, Plan plan, IEnumerable<RosterLine> people)
    {
        var scheduleOf = ScheduleChoice.For(company, plan, Part, On);
        var lines = people.Select(company.AsNow).Select(person => new GrantLine(person, scheduleOf(person))).ToList();
        Refuse.IfAny(lines.Where(line => line.Schedule < 0).Select(line => GrantRefusals.NoSchedule.At(company.Who(line.Person.Id))));
        Refuse.If(lines.Count == 0, GrantRefusals.NobodyToGrant);
        return lines;
    }

    private Instrument InstrumentOf(Plan plan, Pool pool)
    {
        var allowed = pool.IsReserve ? plan.Terms.Reserve!.Instruments : [plan.Terms.Grants.First(g => g.Id == Part).Instrument];
        var chosen = Instrument ?? (allowed is [var only] ? only : null);
        return chosen is { } instrument && allowed.Contains(instrument) ? instrument : throw Refuse.With(GrantRefusals.ChooseInstrument(allowed));
    }

    /// <summary>The plan's price as adjusted. A reserve that is priced at its own grant keeps the floor of 管理办法 arts. 23 and 29.</summary>
    private decimal PriceOf(Plan plan, Pool pool, Instrument instrument)
    {
        if (pool.Price is { } set)
        {
            return Price is null || Price == set ? set : throw Refuse.With(GrantRefusals.PriceIsFixed(set));
        }

        Refuse.If(!(Price > 0 && PriceBasis is { OneDay: > 0, Average: > 0 }), GrantRefusals.PriceNeeded);
        CompanyLimits.RequireNoBreach(Limits.CheckPrice(instrument, Price.Value, PriceBasis, plan.Terms.Par));
        return Price.Value;
    }

    private Tolerance RequireGrantDay(Company company)
    {
        var (plan, tolerance) = (company.Plan(Plan), new Tolerance(Despite, isAFact: Resolution is not null));
        GrantDayRules.Require(company, plan, plan.Pool(Part), InstrumentOf(plan, plan.Pool(Part)), On, PayBy, tolerance);
        Refuse.IfAny(tolerance.Of(GrantGates.Fault(company, plan, Part)));
        return tolerance;
    }

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var events = Proposals.Decide(this, company, context);
        return events.Any() ? RequireGrantDay(company).Flagged(events, this, Plan, context) : [];
    }
}
