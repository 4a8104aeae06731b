namespace EquityWorkflows.Domain;

public enum Blending
{
    [Named("下列各项的加权合计", "The weighted sum of these")]
    Sum,

    [Named("下列各项中的较高者", "The higher of these")]
    Higher,

    [Named("下列各项中的较低者", "The lower of these")]
    Lower,
}

/// <param name="Weight">In a sum; 1 otherwise.</param>
public sealed record BlendPart(GateQuantity Quantity, decimal Weight = 1);

/// <summary>One quantity made from several of the same unit. 65% of 106/107 and 35% of 45/42 are 101.89%.</summary>
public sealed record Blend(Blending By, IReadOnlyList<BlendPart> Of) : GateQuantity
{
    internal override IEnumerable<GateMeasure> Measures() => Of.SelectMany(part => part.Quantity.Measures());

    public override bool IsRatio() => Of[0].Quantity.IsRatio();

    internal override Text Describe(int year) => By.Name();

    internal override IEnumerable<Working> Parts(int year) => Of.SelectMany(part => Under(part, year, part.Quantity.Parts(year)));

    internal override Taken Take(Facts facts)
    {
        var parts = Of.Select(part => part.Quantity.Take(facts)).ToList();
        var (least, most) = (Bound([.. parts.Select(p => p.Least)], Blending.Higher), Bound([.. parts.Select(p => p.Most)], Blending.Lower));
        var blended = new Taken(
            least,
            most,
            [.. Of.Zip(parts).SelectMany(p => Under(p.First, facts.Year, p.Second.Working))],
            [.. parts.SelectMany(p => p.Missing)]
        );
        return blended.Value is { } value ? blended with { Working = [.. blended.Working, new(GateWords.Blended(By, Print(value)))] } : blended;
    }

    private IEnumerable<Working> Under(BlendPart part, int year, IEnumerable<Working> lines)
    {
        var heading = (By == Blending.Sum ? GateWords.Weight(part.Weight) : Text.Plain("")) + part.Quantity.Describe(year).WithoutComma();
        return lines.Select(line => line with { Depth = line.Depth + 1 }).Prepend(new(heading));
    }

    /// <param name="needsOnlyOne">The blending for which one known part gives this bound: the higher of two is at least either.</param>
    private Rational? Bound(List<Rational?> bounds, Blending needsOnlyOne)
    {
        List<Rational> known = [.. bounds.OfType<Rational>()];
        if (known.Count == 0 || (known.Count < bounds.Count && By != needsOnlyOne))
        {
            return null;
        }

        // Over the weights' total, so that three thirds are exactly one.
        return By == Blending.Sum
            ? Rational.Sum(known.Zip(Of, (value, part) => value * part.Weight)) / Of.Sum(part => part.Weight)
            : known.Aggregate((a, b) => a.AtLeast(b) == (By == Blending.Higher) ? a : b);
    }
}
