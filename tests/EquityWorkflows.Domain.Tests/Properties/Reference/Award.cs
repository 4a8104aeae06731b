using static EquityWorkflows.Domain.Tests.Reference.Holder;

namespace EquityWorkflows.Domain.Tests.Reference;

/// <summary>One part of a plan, before and after its grant.</summary>
internal sealed class Award(PlanText plan, Part part)
{
    private decimal deducted;

    public PlanText Plan => plan;
    public Part Part => part;
    public string Name => $"{plan.Id}/{part.Id}";
    public decimal Price { get; private set; } = part.Price;
    public long Ungranted { get; set; } = part.Shares;
    public Dictionary<string, long> Roster { get; set; } = new(part.Roster);
    public List<Holder> Holders { get; } = [];
    public bool[] Decided { get; } = new bool[part.Cuts.Length];
    public DateOnly? Voted { get; set; }
    public DateOnly GrantedOn { get; private set; }
    public DateOnly RegisteredOn { get; private set; }
    public DateOnly EndedOn { get; set; } = DateOnly.MaxValue;

    /// <summary>The day after each window.</summary>
    public List<DateOnly> Closing { get; } = [];

    /// <summary>What one registered share has become.</summary>
    public decimal Growth { get; private set; } = 1;

    /// <summary>For each of today's shares.</summary>
    public decimal RightsPaid { get; private set; }

    /// <summary>For each of today's shares.</summary>
    public decimal Withheld { get; private set; }

    public DateOnly Opens(int tranche) => Script.NextTrading(GrantedOn.AddYears(tranche + 1));

    public void Grant(DateOnly day)
    {
        Holders.AddRange(Roster.Where(line => line.Value > 0).Select(line => new Holder(line.Key, part, line.Value)));
        (GrantedOn, Ungranted, Roster) = (day, part.Id == "reserve" ? Ungranted - Roster.Values.Sum() : 0, []);
        Closing.AddRange(part.Cuts.Select((_, i) => Script.LastTrading(day.AddYears(i + 2).AddDays(-1)).AddDays(1)));
    }

    // Someone who paid in full before a bonus issue has paid for all of it.
    public void Register(DateOnly day)
    {
        RegisteredOn = day;
        foreach (var holder in Holders)
        {
            (holder.Registered, holder.RegisteredShares) = (true, holder.Locked);
            holder.Spent = part.Kind == Kind.Stock ? Math.Min(Fen(holder.Locked * Price), holder.Paid) : 0;
        }
    }

    public decimal Owed(Holder holder) =>
        part.Kind == Kind.Stock
            ? holder.Registered ? 0 : Fen(holder.Locked * Price) - holder.Paid
            : holder.Slices.Sum(s => Fen((part.Kind == Kind.Option ? s.Requested : s.Cleared) * Price)) - holder.Paid + holder.Spent;

    /// <returns>Whether anything was outstanding.</returns>
    public bool Distribute(Distribution d)
    {
        var isHeld = Holders.Any(h => h.Outstanding > 0);
        var isRegisteredStock = part.Kind == Kind.Stock && RegisteredOn != default;
        var (dividends, subscribes) = (isRegisteredStock ? plan.Dividends : "lowers-price", isRegisteredStock && plan.Rights == "subscribed");
        var (over, under, rights) = d.Rights switch
        {
            var (n, price, _) when subscribes => (1 + n, 1, price * n),
            var (n, price, close) => (close * (1 + n), close + (price * n), 0),
            null => (d.Into ?? (1 + d.Bonus), 1m, 0m),
        };
        if (isHeld || (Holders.Count == 0 && Ungranted > 0))
        {
            Price = Fen((Price - (dividends == "lowers-price" ? d.Dividend : 0) + rights) * under / over);
            deducted = Math.Round((deducted + (dividends == "deducted-from-payment" ? d.Dividend : 0)) * under / over, 10);
            Withheld = (Withheld + (dividends == "ignored" ? d.Dividend : 0)) * under / over;
            (Growth, RightsPaid) = isRegisteredStock ? (Growth * (over / under), (RightsPaid + rights) / (over / under)) : (1, 0);
        }

        Roster = Roster.ToDictionary(line => line.Key, line => Down(line.Value * over / under));
        Holders.FindAll(h => over != under && h.Outstanding > 0).ForEach(h => h.Scale(over, under));
        return isHeld || Ungranted > 0;
    }

    /// <summary>Simple interest from the registration to the board's resolution, at the rate for the full years held.</summary>
    public decimal Repay(Buyback line)
    {
        var resolved = line.Resolved.Value;
        var rate = RegisteredOn.AddYears(3) <= resolved ? 0.0275m : RegisteredOn.AddYears(2) <= resolved ? 0.021m : 0.015m;
        var interest = line.EarnsInterest ? line.Shares * Price * rate * (resolved.DayNumber - RegisteredOn.DayNumber) / 365 : 0;
        line.Paid = true;
        return Fen(line.Shares * Price) + Fen(interest) - Fen(line.Shares * deducted);
    }
}
