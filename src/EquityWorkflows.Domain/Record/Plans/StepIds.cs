namespace EquityWorkflows.Domain;

/// <summary>Names the steps of a plan that have papers. A grant, a tranche's result, an adjustment and a repurchase go by the id of their approval.</summary>
internal static class StepIds
{
    public const string ReserveLapse = "reserve-lapse",
        Missed = "missed",
        End = "end";

    public static string Release(long entry) => $"release-{entry}";

    /// <summary>A broker's exercises are announced by the quarter.</summary>
    public static string Quarter(DateOnly ends) => $"exercises-{ends.Iso()}";

    /// <summary>The type 2 stock, or the options, that were lost on one day. Type 1 stock has no papers until it is repurchased.</summary>
    public static string? Lapse(Instrument instrument, DateOnly day) => instrument == Instrument.Type1 ? null : $"lapse-{instrument.Code()}-{day.Iso()}";

    public static string Report(DateOnly ends) => $"report-{ends.Iso()}";
}
