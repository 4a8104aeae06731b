namespace EquityWorkflows.Domain;

/// <summary>Puts a part's roster to the board, for grant on <paramref name="On"/>.</summary>
/// <param name="PayBy">For type 1 stock, the last day to pay.</param>
/// <param name="Instrument">For a reserve that may be of either kind.</param>
/// <param name="Price">For a reserve priced at its own grant, with the averages in <paramref name="PriceBasis"/>.</param>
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
    Published? Published = null
) : Proposal(Plan, Resolution, Published)
{
    internal override DateOnly? LastDayToApprove() => On;

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var pool = plan.Pool(Part);
        var instrument = InstrumentOf(plan, pool);
        RequireGrantDay(company, plan, pool, instrument);
        Refuse.IfBefore(day, plan.RequireApproved(), RecordWords.ShareholdersApproval);
        Adjustments.RequireApproved(company, plan, On);
        RequireNoExDateBefore(company, day);
        CompanyLimits.RequirePeopleWithin(company, plan);
        Departures.RequireDecided(company, plan, day);

        var working = new List<Working>();
        var deferred = pool.Roster.Select(l => (l.Id, From: OfficerSales.GrantableFrom(company, plan, l.Id))).Where(l => l.From > On).ToDictionary();
        var place = Placement.For(company, plan, Part, On);
        var lines = pool.Roster.Where(l => !deferred.ContainsKey(l.Id)).Select(company.AsNow).Select(l => new GrantLine(l, place(l))).ToList();
        Refuse.IfAny(lines.Where(l => l.Schedule < 0).Select(l => GrantRefusals.NoSchedule.At(company.Who(l.Person.Id))));
        Refuse.If(lines.Count == 0, GrantRefusals.NobodyToGrant);
        var shares = lines.Sum(l => l.Person.Shares);
        Refuse.If(shares > pool.Shares, GrantRefusals.RosterExceedsPart(pool.Shares));
        working.AddRange(deferred.Select(d => new Working(company.Who(d.Key) + GrantWords.Deferred(d.Value), plan.Terms.Clause("grant-window"))));

        var check = new PublishedCheck(Published, working);
        var price = check.Price(PriceOf(plan, pool, instrument));
        check.Shares(shares);
        return new GrantFigures(Part, pool.Rounds + 1, instrument, On, price, instrument == Domain.Instrument.Type1 ? PayBy : null, lines)
        {
            Unallocated = check.Finish(),
            Working = working,
        };
    }

    /// <summary>The figures are in the shares of the board's day, so that must also be the unit of the grant date.</summary>
    private void RequireNoExDateBefore(Company company, DateOnly day)
    {
        var between = company.Actions.Keys.Where(exDate => exDate > day && exDate <= On).Select(Show.Iso).LastOrDefault();
        Refuse.If(between is not null, GrantRefusals.ExDateBetween(between));
    }

    private Instrument InstrumentOf(Plan plan, Pool pool)
    {
        var allowed = pool.IsReserve ? plan.Terms.Reserve!.Instruments : [plan.Terms.Grants.First(g => g.Id == Part).Instrument];
        var names = Text.Join("或", " or ", allowed.Select(i => i.Name()));
        return (Instrument ?? (allowed.Count == 1 ? allowed[0] : null)) is { } chosen && allowed.Contains(chosen)
            ? chosen
            : throw Refuse.With(GrantRefusals.ChooseInstrument(names));
    }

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

    private void RequireGrantDay(Company company, Plan plan, Pool pool, Instrument instrument)
    {
        var approved = plan.RequireApproved();
        plan.RequireNotEnded();
        var start = plan.CountStartsOn ?? throw Refuse.With(SixtyDaysRefusals.ConditionsNotMet);
        Refuse.IfBefore(On, start, SixtyDaysWords.CountStarts);
        Refuse.If(pool.IsReserve && On > Reserve.LastDay(approved), ReserveRefusals.Lapsed(Reserve.LastDay(approved)));
        Refuse.If(pool.Shares == 0, GrantRefusals.NothingToGrant);
        GrantWindow.RequireWithin(company, plan, Part, pool.Rounds + 1, On);
        company.RequireTradingDay(On);
        if (plan.Terms.For(instrument).BlackoutBarsGrant)
        {
            company.RequireNoBlackout(plan, On);
        }

        if (instrument == Domain.Instrument.Type1)
        {
            Refuse.If(PayBy is null, GrantRefusals.PayByNeeded);
            Refuse.IfBefore(PayBy.Value, On, RecordWords.GrantDate);
            GrantWindow.RequireWithin(company, plan, Part, pool.Rounds + 1, PayBy.Value);
        }
    }
}
