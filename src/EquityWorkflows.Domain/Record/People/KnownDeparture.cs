namespace EquityWorkflows.Domain;

/// <param name="Effective">Its day has come, and every plan has applied its rule or passed it to the committee.</param>
public sealed record KnownDeparture(string Id, Departure Departure, bool Effective = false)
{
    /// <summary>The entry that recorded it.</summary>
    internal long Entry { get; init; }

    internal DateOnly RecordedOn { get; init; }

    /// <summary>The departures under the person's other ids that this one told anew, and those that they did.</summary>
    internal ImmutableList<string> Retold { get; init; } = [];

    /// <summary>Another record of the person has the same departure, and the plans have acted on that one.</summary>
    internal bool IsRepeat { get; init; }

    /// <summary>The address on record is an heir's: it came with the departure, or was given since.</summary>
    internal bool Inherited { get; init; }

    /// <summary>A later roster gave the leaver's id to a newcomer, who has not left.</summary>
    internal bool IdPassedOn { get; init; }

    /// <summary>The id whose record holds the heir's address.</summary>
    internal string HeirGivenUnder { get; init; } = Departure.Person;
}

/// <summary>How a plan treated a departure, and by which entry.</summary>
public sealed record Treated(string Departure, Treatment Treatment, decimal? Keep, long Entry)
{
    /// <summary>Null where the plan's rule left no choice.</summary>
    internal DateOnly? ChosenOn { get; init; }
}
