using System.Numerics;

namespace EquityWorkflows.Domain;

/// <summary>An exact quotient. Decimal division rounds, which could turn a growth rate a hair under its target into a pass.</summary>
internal readonly struct Rational
{
    private readonly BigInteger top;
    private readonly BigInteger bottom;

    private Rational(BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (this.top, this.bottom) = (top / common, bottom / common);
    }

    public int Sign => top.Sign;

    public static implicit operator Rational(decimal value)
    {
        var bits = decimal.GetBits(value);
        return new(new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, 0)), BigInteger.Pow(10, value.Scale));
    }

    public static Rational operator +(Rational a, Rational b) => new((a.top * b.bottom) + (b.top * a.bottom), a.bottom * b.bottom);

    public static Rational operator -(Rational a, Rational b) => new((a.top * b.bottom) - (b.top * a.bottom), a.bottom * b.bottom);

    public static Rational operator *(Rational a, Rational b) => new(a.top * b.top, a.bottom * b.bottom);

    public static Rational operator /(Rational a, Rational b) => new(a.top * b.bottom, a.bottom * b.top);

    public static Rational Sum(IEnumerable<Rational> values) => values.Aggregate((Rational)0m, (sum, value) => sum + value);

    public bool AtLeast(Rational other) => (this - other).Sign >= 0;

    public Rational Abs() => new(BigInteger.Abs(top), bottom);

    public Rational Power(int n) => new(BigInteger.Pow(top, n), BigInteger.Pow(bottom, n));

    /// <summary>The root, keeping the sign, cut to 28 decimals. No decimal target is finer, so comparing with one is exact.</summary>
    public Rational Root(int n)
    {
        var unit = BigInteger.Pow(10, 28);
        var scaled = BigInteger.Abs(top) * BigInteger.Pow(unit, n) / bottom;
        var root = BigInteger.Zero;
        for (var bit = (int)(scaled.GetBitLength() / n); bit >= 0; bit--)
        {
            var tried = root + (BigInteger.One << bit);
            root = BigInteger.Pow(tried, n) <= scaled ? tried : root;
        }

        return new(root * Sign, unit);
    }

    /// <summary>Rounded down. A value too large to print is shown as the largest that fits.</summary>
    public decimal Floor(int decimals)
    {
        var unit = BigInteger.Pow(10, decimals);
        var (quotient, remainder) = BigInteger.DivRem(top * unit, bottom);
        var limit = BigInteger.Pow(10, 28);
        return (decimal)BigInteger.Clamp(remainder.Sign < 0 ? quotient - 1 : quotient, -limit, limit) / (decimal)unit;
    }

    public decimal Ceiling(int decimals) => -(0m - this).Floor(decimals);
}
