using MathNet.Numerics.Distributions;

namespace EquityWorkflows.Domain;

/// <summary>The value of one share or option on the grant date.</summary>
public static class FairValue
{
    /// <param name="index">The tranche's place in the valuation's lists.</param>
    /// <param name="months">Until the tranche opens, which is a call's term unless the valuation gives one.</param>
    public static decimal Of(Valuation valuation, decimal price, int index, int months) =>
        Of(valuation, price, index, months, valuation.Lock is { OfficersOnly: false } all ? all : null);

    /// <summary>A call of 10.71 less a put of 1.50 is 9.21. Null where directors and officers are valued like everyone else.</summary>
    internal static decimal? ForOfficers(Valuation valuation, decimal price, int index, int months) =>
        valuation.Lock is { OfficersOnly: true } theirs ? Of(valuation, price, index, months, theirs) : null;

    private static decimal Of(Valuation valuation, decimal price, int index, int months, LockCost? locked)
    {
        decimal Input(IReadOnlyList<decimal>? values) =>
            values switch
            {
                [var all] => all,
                not null when index < values.Count => values[index],
                _ => throw Refuse.With(ExpenseRefusals.InputsMissing),
            };

        var (close, yield) = (valuation.Close, valuation.DividendYield);
        var value = valuation.Method switch
        {
            ValuationMethod.CloseLessPrice => close - price,
            ValuationMethod.CloseLessPriceLessPut => close
                - price
                - Put(close, close, Input(valuation.Years), Input(valuation.Volatility), Input(valuation.Rate), yield),
            _ => Call(close, price, valuation.Years is null ? months / 12m : Input(valuation.Years), Input(valuation.Volatility), Input(valuation.Rate), yield),
        };

        value -= locked is null ? 0 : Put(close, close, locked.Years, locked.Volatility, locked.Rate, yield);

        // Eight decimals, so that the last digits of a double cannot differ between machines.
        return Math.Round(Math.Max(value, 0), valuation.UnitDecimals ?? 8, MidpointRounding.AwayFromZero);
    }

    internal static TrancheValue ValueOf(string tranche, Valuation valuation, decimal price, int index, int months) =>
        new(tranche, Of(valuation, price, index, months), months) { OfficerValue = ForOfficers(valuation, price, index, months) };

    internal static decimal Call(decimal spot, decimal strike, decimal years, decimal volatility, decimal rate, decimal yield) =>
        BlackScholes(1, (double)spot, (double)strike, (double)years, (double)volatility, (double)rate, (double)yield);

    internal static decimal Put(decimal spot, decimal strike, decimal years, decimal volatility, decimal rate, decimal yield) =>
        BlackScholes(-1, (double)spot, (double)strike, (double)years, (double)volatility, (double)rate, (double)yield);

    // The rate and the yield compound continuously.
    private static decimal BlackScholes(int sign, double spot, double strike, double years, double volatility, double rate, double yield)
    {
        var (share, cash, deviation) = (spot * Math.Exp(-yield * years), strike * Math.Exp(-rate * years), volatility * Math.Sqrt(years));
        if (deviation == 0)
        {
            return (decimal)Math.Max(sign * (share - cash), 0);
        }

        var d1 = (Math.Log(share / cash) / deviation) + (deviation / 2);
        return (decimal)(sign * ((share * Normal.CDF(0, 1, sign * d1)) - (cash * Normal.CDF(0, 1, sign * (d1 - deviation)))));
    }

    /// <summary>Values that were worked out from the market follow a grant price that a settlement has corrected. A valuer's stay as they were given.</summary>
    internal static ValuationRecorded AtThePriceOf(this ValuationRecorded valuation, Company company, Grant grant) =>
        valuation.Inputs is { } inputs && grant.GrantPrice != ((GrantFigures)company.Approval(grant.Approval).Figures).Price
            ? valuation with
            {
                Tranches = [.. valuation.Tranches.Select((t, index) => ValueOf(t.Tranche, inputs, grant.GrantPrice, index, t.Months))],
            }
            : valuation;
}
