namespace EquityWorkflows.Domain;

/// <summary>A standing that bars a person from a plan.</summary>
public enum Ineligibility
{
    [Named("独立董事", "Independent director")]
    IndependentDirector,

    [Named("监事", "Supervisor")]
    Supervisor,

    [Named("持股 5% 以上股东、实际控制人或其近亲属", "5% holder, controller or close family")]
    MajorHolder,

    [Named("被认定为不适当人选", "Disqualified")]
    Disqualified,
}

/// <summary>A person on a roster. <paramref name="Id"/> is the same across the company's plans.</summary>
/// <param name="Officer">A director or senior manager; read from <paramref name="Position"/> when absent.</param>
public sealed record RosterLine(
    string Id,
    string Name,
    long Shares,
    string? Email = null,
    string? Position = null,
    string? Unit = null,
    string? Class = null,
    DateOnly? HiredOn = null,
    bool? Officer = null,
    Ineligibility? Ineligible = null
)
{
    public bool IsOfficer() => Officer ?? Titles.NamesAnOfficer(Position);

    public Ineligibility? Bar() => Ineligible ?? Titles.BarIn(Position);

    internal bool HoldsABarredPost() => Titles.BarIn(Position) is not null;
}

/// <summary>A person leaves or changes post with effect from <paramref name="On"/>, which may be in the future or long past.</summary>
public sealed record Departure(string Person, LeaverReason Reason, DateOnly On, string? Heir = null, string? HeirEmail = null, string? Note = null)
{
    /// <summary>For two that are known to be one person's: they tell of the same thing under two ids.</summary>
    internal bool IsTwinOf(Departure other) => Person != other.Person && (On, Reason) == (other.On, other.Reason);
}

/// <summary>A person's result for a year: a grade or a score.</summary>
public sealed record Rating(string Person, string? Grade = null, decimal? Score = null);

/// <summary>A unit's result for a year: a grade, or its attainment as a fraction of target.</summary>
public sealed record UnitResult(string Unit, string? Grade = null, decimal? Attainment = null);

/// <summary>Yuan that a participant paid in.</summary>
/// <param name="Serial">The bank's number for the transfer.</param>
public sealed record Payment(string Person, decimal Amount, DateOnly On, string? Serial = null)
{
    /// <summary>Equal in person, day and amount, and not told apart by serial numbers. Excel may have dropped their leading zeros.</summary>
    public bool CouldBe(Payment other) =>
        (Person, Amount, On) == (other.Person, other.Amount, other.On) && (Serial is null || other.Serial is null || HasSerialOf(other));

    internal bool HasSerialOf(Payment other) => Serial is not null && On == other.On && Serial.TrimStart('0') == other.Serial?.TrimStart('0');
}

/// <summary>A line of the broker's statement: options that a holder exercised and paid for.</summary>
/// <param name="Price">Per option, where the statement gives it. It must be the price in force.</param>
public sealed record BrokerExercise(string Person, DateOnly On, long Shares, decimal? Price = null);

public sealed record ClosingPrice(DateOnly On, decimal Close);
