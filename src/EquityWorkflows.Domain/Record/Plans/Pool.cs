using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>What is not yet granted of one part of a plan: a first grant, or the reserve.</summary>
/// <param name="Price">Null for a reserve that is priced at each grant.</param>
/// <param name="Roster">Who is to be granted next. After a first grant, the officers whose grant is deferred.</param>
public sealed record Pool(string Id, long Shares, decimal? Price, IReadOnlyList<RosterLine> Roster, int Rounds = 0, long Lapsed = 0)
{
    public bool IsReserve => Id == ReserveTerms.Id;

    /// <summary>The whole part, granted or not.</summary>
    [JsonIgnore]
    public DatedShares Size { get; internal init; } = new(Shares, DateOnly.MinValue);

    /// <summary>The treatments of leavers that have cut the present roster.</summary>
    internal ImmutableList<Treated> LeaversStruckOff { get; init; } = [];

    /// <summary>What each of those leavers had on the roster before their last cut, in today's shares.</summary>
    internal ImmutableDictionary<string, long> SharesBeforeLeaving { get; init; } = [];

    /// <summary>Those on the present roster whose personal rating will not count.</summary>
    internal ImmutableList<string> Unrated { get; init; } = [];

    internal Pool Lapse() => this with { Shares = 0, Roster = [], Lapsed = Lapsed + Shares };

    /// <summary>Once a first grant is made, only what its deferred officers are listed for remains of it.</summary>
    internal Pool WithRoster(IReadOnlyList<RosterLine> roster)
    {
        if (IsReserve || Rounds == 0)
        {
            return this with { Roster = roster };
        }

        var listed = roster.Sum(line => line.Shares);
        return this with { Roster = roster, Shares = listed, Lapsed = Lapsed + Math.Max(Shares - listed, 0) };
    }
}
