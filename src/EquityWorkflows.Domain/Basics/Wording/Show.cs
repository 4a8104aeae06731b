using System.Globalization;

namespace EquityWorkflows.Domain;

/// <summary>Figures as filings print them, whatever the machine's culture.</summary>
public static class Show
{
    public static string Iso(this DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Count(long shares) => shares.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Yuan with at least two decimals, and more only where the value has them.</summary>
    public static string Money(decimal yuan) => yuan.ToString("#,0.00########", CultureInfo.InvariantCulture);

    public static string Number(decimal value) => value.ToString("#,0.##########", CultureInfo.InvariantCulture);

    /// <summary>0.09996 prints as 9.996%: up to four decimals, cut rather than rounded, so a miss never reads as a pass.</summary>
    /// <remarks>A division's last digits are rounded away first, so that 60% of 86⅔% is 52%.</remarks>
    public static string Percent(decimal ratio) =>
        Math.Round(Math.Round(ratio * 100, 22), 4, MidpointRounding.ToNegativeInfinity).ToString("#,0.####", CultureInfo.InvariantCulture) + "%";
}
