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
    public decimal Of(string person) => Math.Max(Math.Max(Owed(then, person) - paidSince[person].Sum(), Owed(now, person)), 0);

    /// <summary>What paying in full on that day came to.</summary>
    public decimal InFull(string person) => Owed(then, person) > 0 ? Math.Min(Owed(then, person), Of(person)) : 0;

    private static decimal Owed(Grant grant, string person) => grant.Holdings.Find(person) is { } holding ? grant.Owed(holding) : 0;
}
