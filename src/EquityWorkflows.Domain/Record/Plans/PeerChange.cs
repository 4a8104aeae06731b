namespace EquityWorkflows.Domain;

/// <summary>The board's change to the peers of the years from <paramref name="Year"/> on, or of that year alone.</summary>
public sealed record PeerChange(int Year, bool OnlyThatYear, IReadOnlyList<string> Dropped, IReadOnlyList<string> Added, string Reason, Resolution Resolution)
{
    /// <summary>An amendment may since have named other peers. A group is never left empty.</summary>
    public Gate? Changed(Gate? gate, int year) =>
        Covers(year) ? gate?.WithPeers(peers => peers.Except(Dropped).Union(Added).ToList() is [_, ..] left ? left : peers) : gate;

    internal bool Covers(int year) => OnlyThatYear ? year == Year : year >= Year;

    internal PlanTerms ApplyTo(PlanTerms terms) =>
        terms with
        {
            Grants = [.. terms.Grants.Select(grant => grant with { Schedules = Changed(grant.Schedules), Conditions = Changed(grant.Conditions) })],
            Reserve = terms.Reserve is { } reserve ? reserve with { Schedules = Changed(reserve.Schedules), Conditions = Changed(reserve.Conditions) } : null,
        };

    private List<Schedule> Changed(IEnumerable<Schedule> schedules) =>
        [.. schedules.Select(schedule => schedule with { Tranches = [.. schedule.Tranches.Select(t => t with { Gate = Changed(t.Gate, t.Year) })] })];

    private GrantConditions? Changed(GrantConditions? conditions) =>
        conditions is null ? null : conditions with { Gate = Changed(conditions.Gate, conditions.Year)! };
}
