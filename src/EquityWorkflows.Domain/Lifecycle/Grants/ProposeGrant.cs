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
        Refuse.IfBefore(day, plan.RequireApproved(), "股东大会通过日", "the shareholders' approval");
        Adjustments.RequireApproved(company, plan, On);
        RequireNoExDateBefore(company, day);
        CompanyLimits.RequirePeopleWithin(company, plan);
        Departures.RequireDecided(company, plan, day);

        var working = new List<Working>();
        var deferred = pool
            .Roster.Select(l => (l.Id, From: OfficerSales.GrantableFrom(company, plan, l.Id)))
            .Where(l => l.From > On)
            .ToDictionary();
        var place = Placement.For(company, plan, Part, On);
        var lines = pool.Roster.Where(l => !deferred.ContainsKey(l.Id)).Select(company.AsNow).Select(l => new GrantLine(l, place(l))).ToList();
        RefusedException.ThrowIfAny(
            lines
                .Where(l => l.Schedule < 0)
                .Select(l => new Problem(
                    "no-schedule",
                    new("无法确定适用的安排，请在名单中填写类别或入职日期。", "No schedule fits. Give the person's class or hire date on the roster."),
                    company.Who(l.Person.Id)
                ))
        );
        Refuse.If(lines.Count == 0, "nobody-to-grant", "该日没有可授予的激励对象，请先录入名单。", "Nobody can be granted on that day. Set the roster first.");
        var shares = lines.Sum(l => l.Person.Shares);
        Refuse.If(
            shares > pool.Shares,
            "roster-exceeds-part",
            $"名单超过可授予的 {Show.Count(pool.Shares)} 股。",
            $"The roster exceeds the {Show.Count(pool.Shares)} shares left."
        );
        working.AddRange(
            deferred.Select(d => new Working(
                company.Who(d.Key) + new Text($" 曾减持，暂缓至 {d.Value?.Iso()} 起授予。", $" sold shares and is deferred until {d.Value?.Iso()}."),
                plan.Terms.Clause("grant-window")
            ))
        );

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
        Refuse.If(
            between is not null,
            "adjustment-pending",
            $"{between} 除权除息将改变授予的数量或价格，请在该日或之后提请授予。",
            $"The ex-date {between} will change what is granted. Propose the grant on that day or later."
        );
    }

    private Instrument InstrumentOf(Plan plan, Pool pool)
    {
        var allowed = pool.IsReserve ? plan.Terms.Reserve!.Instruments : [plan.Terms.Grants.First(g => g.Id == Part).Instrument];
        var names = Text.Join("或", " or ", allowed.Select(i => i.Name()));
        return (Instrument ?? (allowed.Count == 1 ? allowed[0] : null)) is { } chosen && allowed.Contains(chosen)
            ? chosen
            : throw Refuse.With("choose-instrument", $"请选择激励工具：{names.Zh}。", $"Choose the instrument: {names.En}.");
    }

    private decimal PriceOf(Plan plan, Pool pool, Instrument instrument)
    {
        if (pool.Price is { } set)
        {
            return Price is null || Price == set
                ? set
                : throw Refuse.With("price-is-fixed", $"计划规定的价格为 {Show.Money(set)} 元。", $"The plan fixes the price at {Show.Money(set)}.");
        }

        Refuse.If(
            !(Price > 0 && PriceBasis is { OneDay: > 0, Average: > 0 }),
            "price-needed",
            "预留部分在授予时定价，请填写价格及作为依据的两个交易均价。",
            "The reserve is priced at its grant. Give the price and the two average prices that it rests on."
        );
        CompanyLimits.RequireNoBreach(Limits.CheckPrice(instrument, Price.Value, PriceBasis, plan.Terms.Par));
        return Price.Value;
    }

    private void RequireGrantDay(Company company, Plan plan, Pool pool, Instrument instrument)
    {
        var approved = plan.RequireApproved();
        plan.RequireNotEnded();
        var start = plan.CountStartsOn ?? throw Refuse.With("conditions-not-met", "请先登记授予条件成就。", "Record that the grant conditions are met first.");
        Refuse.IfBefore(On, start, "授予期限起算日", "the count starts");
        Refuse.If(
            pool.IsReserve && On > Reserve.LastDay(approved),
            "reserve-lapsed",
            $"预留权益须在 {Reserve.LastDay(approved).Iso()} 或之前授予。",
            $"The reserve had to be granted by {Reserve.LastDay(approved).Iso()}."
        );
        Refuse.If(pool.Shares == 0, "nothing-to-grant", "该部分已无可授予的权益。", "Nothing is left to grant in this part.");
        GrantWindow.RequireWithin(company, plan, Part, pool.Rounds + 1, On);
        company.RequireTradingDay(On);
        if (plan.Terms.For(instrument).BlackoutBarsGrant)
        {
            company.RequireNoBlackout(plan, On);
        }

        if (instrument == Domain.Instrument.Type1)
        {
            Refuse.If(PayBy is null, "pay-by-needed", "请填写缴款截止日。", "Give the last day for payment.");
            Refuse.IfBefore(PayBy.Value, On, "授予日", "the grant date");
            GrantWindow.RequireWithin(company, plan, Part, pool.Rounds + 1, PayBy.Value);
        }
    }
}
