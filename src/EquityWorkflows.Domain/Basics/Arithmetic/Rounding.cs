namespace EquityWorkflows.Domain;

public enum ShareRounding
{
    Down,
    Nearest,
}

/// <summary>How a plan rounds. Adjusted holdings always round down per person.</summary>
public sealed record Rounding(ShareRounding Tranches = ShareRounding.Down, ShareRounding Released = ShareRounding.Down, int PriceDecimals = 2)
{
    public static decimal Fen(decimal yuan) => Math.Round(yuan, 2, MidpointRounding.AwayFromZero);

    /// <summary>
    /// A ratio such as 2/3 has no exact decimal, so 300 × 0.666… would fall a hair short of 200; twelve decimals absorb that
    /// and are far finer than any real fraction of a share.
    /// </summary>
    public static long Whole(decimal shares, ShareRounding rounding = ShareRounding.Down) =>
        (long)Math.Round(Math.Round(shares, 12), rounding == ShareRounding.Down ? MidpointRounding.ToNegativeInfinity : MidpointRounding.AwayFromZero);

    /// <summary>Cuts cumulatively, so the parts sum to the holding: 18 in four equal parts is 4, 5, 4, 5 down and 5, 4, 5, 4 to nearest.</summary>
    public static long[] Cut(long shares, IReadOnlyList<decimal> weights, ShareRounding rounding)
    {
        var parts = new long[weights.Count];
        var total = weights.Sum();
        decimal running = 0;
        long given = 0;
        for (var i = 0; i < parts.Length && total > 0; i++)
        {
            running += weights[i];
            parts[i] = Whole(shares * running / total, rounding) - given;
            given += parts[i];
        }

        return parts;
    }

    public decimal Price(decimal price) => Math.Round(price, PriceDecimals, MidpointRounding.AwayFromZero);
}
