namespace EquityWorkflows.Domain;

/// <summary>What holders can be recorded as having paid on a day.</summary>
/// <param name="then">The grant at the end of that day.</param>
/// <param name="latest">Its plan with everything on record.</param>
internal sealed class AmountsDue(Grant then, Plan latest, DateOnly day)
{
    private readonly Grant now = latest.Grant(then.Id);

    private readonly ILookup<string, decimal> paidSince = latest
        .Payments.Where(p => p.Grant == then.Id)
        .SelectMany(p => p.Payments)
        .Where(p => p.On > day)
        .ToLookup(p => p.Person, p => p.Amount);

    /// <summary>What can still be paid after the last day to pay: only what a distribution has added to shares that were paid for in time.</summary>
    public static decimal Late(Grant grant, Holding holding) =>
        Math.Max(Rounding.Fen((grant.RegisteredOn is null ? Math.Min(holding.Prepaid, holding.Locked) : 0) * grant.Price) - holding.Account.Credit, 0);

    /// <summary>The most: what they owed then and have not paid since, or what they owe now, since people may pay ahead.</summary>
    public decimal Of(string person) =>
        Math.Max(Math.Max(Owed(then, person) - Math.Max(paidSince[person].Sum() - ForLaterTranches(person), 0), Owed(now, person)), 0);

    /// <summary>What paying in full on that day came to.</summary>
    public decimal InFull(string person) => Owed(then, person) > 0 ? Math.Min(Owed(then, person), Of(person)) : 0;

    /// <summary>The price of tranches for which nothing was payable on the day. Later money may have been for those.</summary>
    private decimal ForLaterTranches(string person)
    {
        if (then.Instrument == Instrument.Type1 || then.Holdings.Find(person) is not { } was || now.Holdings.Find(person) is not { } holding)
        {
            return 0;
        }

        var later = then.Tranches.Select(tranche => tranche.Id).Where(id => then.CostOf(was.Lot(id)) == 0).ToList();
        var issued = holding.Movements.Where(m => m.To == Bucket.Released && m.Stamp.On > day && later.Contains(m.Tranche));
        return issued.Sum(m => Rounding.Fen(m.Shares * (m.Price ?? now.Price))) + later.Sum(id => now.CostOf(holding.Lot(id)));
    }

    private static decimal Owed(Grant grant, string person) => grant.Holdings.Find(person) is { } holding ? grant.Owed(holding) : 0;
}
