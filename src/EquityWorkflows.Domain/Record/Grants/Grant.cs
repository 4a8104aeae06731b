namespace EquityWorkflows.Domain;

/// <summary>A line about one person.</summary>
public interface IPersonLine
{
    string Person { get; }
}

public sealed record PersonShares(string Person, long Shares) : IPersonLine;

/// <summary>One round of one part of a plan. The first round has the part's id; later ones add <c>.2</c>, <c>.3</c>.</summary>
/// <param name="Price">In force today: the grant or exercise price, and for registered type 1 stock the repurchase price.</param>
/// <param name="Approval">The approval that holds the figures as granted.</param>
public sealed record Grant(
    string Part,
    int Round,
    Instrument Instrument,
    DateOnly On,
    decimal Price,
    string Approval,
    ImmutableList<Tranche> Tranches,
    Holdings Holdings
)
{
    public string Id => IdOf(Part, Round);

    /// <summary>The price on the grant date.</summary>
    public decimal GrantPrice { get; init; } = Price;

    /// <summary>The last day on which type 1 stock can be paid for.</summary>
    public DateOnly? PayBy { get; init; }

    public DateOnly? RegisteredOn { get; init; }

    public DateOnly? AnnouncedOn { get; init; }

    /// <summary>The day by which it had been both announced and, where it needs that, registered.</summary>
    internal DateOnly? CompletedOn => AnnouncedOn is { } day && (!Registers || RegisteredOn is not null) ? ChinaTime.Later(day, RegisteredOn ?? day) : null;

    public DateOnly? VoidOn { get; init; }

    /// <summary>Per share held today, where the plan deducts dividends from the repurchase payment instead of the price.</summary>
    public decimal DividendsToDeduct { get; init; }

    /// <summary>Per share held today, where the company holds back the dividends on locked stock.</summary>
    internal decimal DividendsWithheld { get; init; }

    /// <summary>What one share of the approved grant has become.</summary>
    internal decimal Growth { get; init; } = 1;

    /// <summary>It was not completed within its days, so it never was a grant.</summary>
    internal bool Missed { get; init; }

    /// <summary>Type 1 stock and options are registered at grant; type 2 stock only when it vests.</summary>
    public bool Registers => Instrument != Instrument.Type2;

    public static string IdOf(string part, int round) => round == 1 ? part : $"{part}.{round}";

    public Tranche Tranche(string id) => Tranches.Find(t => t.Id == id) ?? throw Refuse.NotFound(RecordWords.Tranche, id);

    public Position Position(DateOnly? asOf = null, string? tranche = null) =>
        asOf is null ? Holdings.Total(tranche) : Domain.Position.Sum(Holdings.Select(h => h.Position(asOf, tranche)));

    /// <summary>The shares that a holder has still to pay for, whether or not the money is in.</summary>
    public long Payable(Holding holding) =>
        Instrument switch
        {
            Instrument.Type1 => RegisteredOn is null ? holding.Locked : 0,
            Instrument.Type2 => holding.Lots.Sum(l => l.Free()),
            _ => holding.Lots.Sum(l => l.Requested),
        };

    /// <summary>Yuan that a holder owes; negative when the company owes a refund. Each tranche is paid for, and so rounded, on its own.</summary>
    public decimal Owed(Holding holding) =>
        (Instrument == Instrument.Type1 ? Rounding.Fen(Payable(holding) * Price) : holding.Lots.Sum(CostOf)) - holding.Account.Credit;

    /// <summary>What a holder has yet to pay for one tranche of type 2 stock or options. Their money goes to the earliest first.</summary>
    internal decimal OwedFor(Holding holding, string tranche)
    {
        var (cost, earlier) = (CostOf(holding.Lot(tranche)), Tranches.TakeWhile(t => t.Id != tranche).Sum(t => CostOf(holding.Lot(t.Id))));
        return Math.Clamp(earlier + cost - holding.Account.Credit, 0, cost);
    }

    /// <summary>The price of the type 2 stock that is approved, or of the options that are asked for.</summary>
    internal decimal CostOf(Lot lot) => Rounding.Fen((Instrument == Instrument.Type2 ? lot.Free() : lot.Requested) * Price);

    /// <summary>What a holder can be released from a tranche now. Type 2 stock and options go as far as they are paid for.</summary>
    internal long Ready(Holding holding, string tranche) =>
        Instrument switch
        {
            Instrument.Type1 => holding.Lot(tranche).Free(),
            Instrument.Type2 => holding.Account.Buys(holding.Lot(tranche).Free(), Price),
            _ => holding.Account.Buys(holding.Lot(tranche).Requested, Price),
        };

    /// <summary>The day whose holding is the award.</summary>
    internal DateOnly AwardedAsOf(DateOnly today) => Registers ? RegisteredOn ?? today : On;

    /// <summary>A holder's whole award, in the shares of a day. Nothing has been released or cancelled by the registration, so it is the holding of that day.</summary>
    internal long Awarded(Holding holding, ShareScale scale, DateOnly today)
    {
        var day = AwardedAsOf(today);
        var position = holding.Position(ChinaTime.Later(day, On));
        return scale.On(today, new(position.Granted + position.Adjusted - position.Waived, day));
    }

    /// <summary>
    /// The plan's <c>service-months</c>: with 12, someone hired on 2022-07-01 can be released from 2023-07-01. Without a hire date they count from
    /// the grant. Null where the plan asks for none.
    /// </summary>
    internal DateOnly? ServedOn(InstrumentTerms terms, RosterLine person) =>
        terms.ServiceMonths > 0 ? (person.HiredOn ?? On).AddMonths(terms.ServiceMonths) : null;

    internal Grant With(Tranche tranche) => this with { Tranches = Tranches.SetItem(Tranches.FindIndex(t => t.Id == tranche.Id), tranche) };

    internal Grant With(string person, Func<Holding, Holding> change) => this with { Holdings = Holdings.With([person], p => p, (h, _) => change(h)) };

    internal Grant With<T>(IEnumerable<T> lines, Func<Holding, T, Holding> change)
        where T : IPersonLine => this with { Holdings = Holdings.With(lines, l => l.Person, change) };

    internal Grant WithEach(Func<Holding, Holding> change) => this with { Holdings = Holdings.WithEach(change) };

    /// <summary>Forfeits all that is unreleased. 管理办法 art. 26: those <paramref name="responsible"/> receive no interest.</summary>
    internal Grant Void(RepurchaseBasis basis, IReadOnlyList<string> responsible, Stamp stamp)
    {
        var asPlanned = Forfeiture.Of(this, Cause.PlanEnded, basis, stamp);
        var withoutInterest = basis == RepurchaseBasis.PriceWithInterest ? asPlanned with { Basis = RepurchaseBasis.Price } : asPlanned;
        var voided = WithEach(holding => (responsible.Contains(holding.Person) ? withoutInterest : asPlanned).TakeAll(holding, _ => true));
        return voided with { VoidOn = VoidOn ?? stamp.On };
    }
}
