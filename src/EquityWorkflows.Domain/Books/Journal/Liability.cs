namespace EquityWorkflows.Domain;

/// <summary>What the company would pay to buy back the type 1 stock of one grant that is still outstanding.</summary>
internal sealed class Liability(long shares, decimal yuan)
{
    public long Shares { get; set; } = shares;

    public decimal Yuan { get; private set; } = yuan;

    /// <summary>Gives the amount by which it falls at a new price.</summary>
    public decimal Remeasure(decimal price)
    {
        var before = Yuan;
        Yuan = Rounding.Fen(Shares * Math.Max(price, 0));
        return before - Yuan;
    }

    /// <summary>Gives the part that goes with these shares. The last of them take all that is left, so no fen stays behind.</summary>
    public decimal Take(long leaving)
    {
        if (leaving == 0)
        {
            return 0;
        }

        var part = leaving >= Shares ? Yuan : Rounding.Fen(Yuan * leaving / Shares);
        (Shares, Yuan) = (Shares - leaving, Yuan - part);
        return part;
    }
}
