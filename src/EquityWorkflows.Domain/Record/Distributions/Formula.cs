namespace EquityWorkflows.Domain;

/// <summary>One corporate action under one plan's terms. The dividend comes off first, and the price is rounded once.</summary>
public sealed record Formula(CorporateAction Action, AdjustmentTerms Terms, Rounding Rounding)
{
    /// <summary>The dividend per share that these terms use.</summary>
    public decimal Dividend => Terms.UsesDilutedDividend ? Action.DilutedDividend ?? Action.Dividend : Action.Dividend;

    public bool ChangesQuantity => Terms.AdjustsQuantity && Factor.Over != Factor.Under;

    private decimal OffThePrice => Terms.Dividends == DividendTreatment.LowersPrice ? Dividend : 0;

    private (decimal Over, decimal Under) Factor =>
        (Action.Rights, Terms.Rights) switch
        {
            ({ } r, RightsFormula.Market) => (r.Close * (1 + r.Ratio), r.Close + (r.Price * r.Ratio)),
            ({ } r, RightsFormula.Subscribed) => (1 + r.Ratio, 1),
            _ => (Action.Consolidation ?? (1 + Action.Bonus), 1),
        };

    /// <summary>Registered type 1 stock has formulas of its own.</summary>
    public static Formula For(Plan plan, Grant grant, CorporateAction action)
    {
        var terms = plan.Terms.For(grant.Instrument);
        var isRegisteredStock = grant.Instrument == Instrument.Type1 && grant.RegisteredOn < action.ExDate;
        return new(action, isRegisteredStock ? terms.AfterRegistration : terms.Adjustments, plan.Terms.Rounding);
    }

    /// <summary>For what is not yet granted of a part.</summary>
    public static Formula For(Plan plan, string part, CorporateAction action) =>
        new(action, plan.Terms.For(plan.InstrumentOf(part)).Adjustments, plan.Terms.Rounding);

    /// <summary>Rounded down, for one person.</summary>
    public long Shares(long shares) => Terms.AdjustsQuantity ? Rounding.Whole(shares * Factor.Over / Factor.Under) : shares;

    /// <summary>管理办法 art. 46, by the plan's formulas: 7.68 less a dividend of 0.15, over 1.4 after a bonus issue, is 5.38.</summary>
    public decimal Price(decimal price) =>
        OffThePrice == 0 && Factor.Over == Factor.Under ? price : Rounding.Price(PerShareAfter(price - OffThePrice + Subscribed));

    /// <summary>What one share becomes.</summary>
    internal decimal Growth => Terms.AdjustsQuantity ? Factor.Over / Factor.Under : 1;

    internal long SharesBefore(long shares) => -Rounding.Whole(-shares * Factor.Under / Factor.Over);

    /// <summary>An amount for each share before the action, as one for each share after it.</summary>
    internal decimal PerShareAfter(decimal yuan) => yuan * Factor.Under / Factor.Over;

    /// <summary>What the holder of one share pays to take up its rights.</summary>
    internal decimal Subscribed => Action.Rights is { } rights && Terms.Rights == RightsFormula.Subscribed ? rights.Price * rights.Ratio : 0;

    internal bool BreaksTheFloor(decimal price) => (OffThePrice > 0 && price - OffThePrice <= Terms.PriceFloor) || Price(price) <= 0;

    /// <summary>The running total of dividends to deduct at repurchase, per share after the action.</summary>
    public decimal ToDeduct(decimal before) =>
        Math.Round(
            (before + (Terms.Dividends == DividendTreatment.DeductedFromPayment ? Dividend : 0)) * Factor.Under / Factor.Over,
            10,
            MidpointRounding.AwayFromZero
        );

    /// <summary>The plan's floor, 1.00 unless it gives another: 1.16 less a dividend of 0.15 passes, and 1.15 does not.</summary>
    public void RequireAboveFloor(decimal price) => Refuse.If(BreaksTheFloor(price), ActionRefusals.PriceFloor(price, OffThePrice, Terms.PriceFloor));

    /// <summary>The price formula with its figures, such as <c>(7.68 − 0.15) ÷ 1.4 = 5.38</c>.</summary>
    public string PriceWorking(decimal price)
    {
        var start = OffThePrice > 0 ? $"({Show.Money(price)} − {Show.Money(OffThePrice)})" : Show.Money(price);
        var sum = (Action.Rights, Terms.Rights) switch
        {
            ({ } r, RightsFormula.Market) =>
                $"{start} × ({Show.Money(r.Close)} + {Show.Money(r.Price)} × {Show.Number(r.Ratio)}) ÷ ({Show.Money(r.Close)} × {Show.Number(1 + r.Ratio)})",
            ({ } r, RightsFormula.Subscribed) => $"({start} + {Show.Money(r.Price)} × {Show.Number(r.Ratio)}) ÷ {Show.Number(1 + r.Ratio)}",
            _ => Factor.Over == 1 ? start.Trim('(', ')') : $"{start} ÷ {Show.Number(Factor.Over)}",
        };
        return $"{sum} = {Show.Money(Price(price))}";
    }

    public string SharesWorking() => Factor.Under == 1 ? $"Q × {Show.Number(Factor.Over)}" : $"Q × {Show.Number(Factor.Over)} ÷ {Show.Number(Factor.Under)}";
}
