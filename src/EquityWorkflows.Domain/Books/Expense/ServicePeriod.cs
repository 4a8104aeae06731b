namespace EquityWorkflows.Domain;

/// <summary>The months over which a tranche's value is spread evenly.</summary>
internal readonly record struct ServicePeriod(DateOnly GrantOn, int Months, FirstMonth FirstMonth)
{
    /// <summary>The part that has passed by the end of <paramref name="day"/>'s month. By days, a grant on 4 July gives July 27/31 of a month, or 28/31 with its own day.</summary>
    public decimal Elapsed(DateOnly day)
    {
        var (whole, days) = (MonthEnds.Between(GrantOn, day), MonthEnds.Of(GrantOn).Day);
        if (whole < 0)
        {
            return 0;
        }

        var first = FirstMonth switch
        {
            FirstMonth.Whole => 1,
            FirstMonth.None => 0,
            FirstMonth.ByDaysInclusive => (decimal)(days - GrantOn.Day + 1) / days,
            _ => (decimal)(days - GrantOn.Day) / days,
        };
        return whole >= Months ? 1 : (first + whole) / Months;
    }
}
