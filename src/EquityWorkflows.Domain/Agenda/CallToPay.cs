namespace EquityWorkflows.Domain;

/// <summary>What one holder is asked to pay for a grant or one of its tranches, with the days that the agenda gives.</summary>
/// <param name="Yuan">What is left of the price of <paramref name="Shares"/>.</param>
/// <param name="BestBy">An earlier day that the company set, or that leaves time for what follows. It may have passed.</param>
public sealed record CallToPay(Text For, long Shares, decimal Yuan, string Reference, DateOnly? Due, DateOnly? BestBy)
{
    /// <summary>None where the money can no longer buy a share, or the price awaits the board. The days are those that a participant may know.</summary>
    public static IReadOnlyList<CallToPay> Of(Company company, Plan plan, Grant grant, Holding holding, DateOnly today)
    {
        var calls = grant.Owed(holding) > 0 && !Adjustments.PriceUnknown(company, plan, grant).Any() ? Agenda.Of(company, today) : [];
        return
        [
            .. calls
                .Where(call => call.Plan == plan.Id && call.PaysFor?.Grant == grant.Id && call.Named?.Contains(holding.Person) == true)
                .Select(call => Of(call, company, plan, grant, holding, today)),
        ];
    }

    private static CallToPay Of(Obligation call, Company company, Plan plan, Grant grant, Holding holding, DateOnly today)
    {
        var (reference, bestBy) = (PaymentReference.Of(company, plan, grant, holding.Person), call.ActBy < call.Due ? call.ActBy : null);
        if (call.PaysFor?.Tranche is not { } tranche)
        {
            var isLate = today > grant.PayBy;
            var shares = isLate ? Math.Min(holding.Prepaid, holding.Locked) : grant.Payable(holding);
            return new(plan.NameOf(grant), shares, isLate ? AmountsDue.Late(grant, holding) : grant.Owed(holding), reference, call.Due, bestBy);
        }

        var lot = holding.Lot(tranche);
        var bought = grant.Instrument == Instrument.Option ? lot.Requested : lot.Free();
        return new(plan.NameOf(grant, grant.Tranche(tranche)), bought, grant.OwedFor(holding, tranche), reference, call.Due, bestBy);
    }
}
