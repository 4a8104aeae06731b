namespace EquityWorkflows.Domain;

/// <summary>The board drops or adds peers, as for one that is delisted, loss-making or an outlier. It needs no shareholders.</summary>
/// <param name="Year">The first assessed year that it applies to.</param>
/// <param name="OnlyThatYear">Later years keep their peers.</param>
[Named("调整对标企业", "Change the peers")]
public sealed record ChangePeers(
    string Plan,
    int Year,
    string Reason,
    Resolution Resolution,
    IReadOnlyList<string>? Drop = null,
    IReadOnlyList<string>? Add = null,
    bool OnlyThatYear = false
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var change = new PeerChange(Year, OnlyThatYear, Drop ?? [], Add ?? [], Reason, Resolution);
        if (plan.PeerChanges.Any(known => Json.Write(known) == Json.Write(change)))
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.IfBefore(Resolution.Check(company, context), plan.RequireApproved(), RecordWords.ShareholdersApproval);
        Refuse.IfRepeated(change.Dropped.Concat(change.Added));
        var groups = plan
            .Terms.Gates()
            .Where(g => change.Covers(g.Year))
            .SelectMany(g => g.Gate.Yardsticks())
            .Select(bar => bar.Peers)
            .OfType<IReadOnlyList<string>>()
            .ToList();
        Refuse.If(groups.Count == 0, AssessmentRefusals.NoPeers(Year));
        Refuse.IfAny(change.Dropped.Except(groups.SelectMany(peers => peers)).Select(peer => AssessmentRefusals.NotAPeer.At(peer)));
        Refuse.If(change.Dropped.Count == 0 && groups.TrueForAll(peers => !change.Added.Except(peers).Any()), AssessmentRefusals.PeersUnchanged);
        RequireThreeLeft(groups, change);
        return [new PeersChanged(Plan, Resolution.On, change)];
    }

    /// <summary>管理办法 art. 11: of three peers, one can go only if another comes.</summary>
    private static void RequireThreeLeft(List<IReadOnlyList<string>> groups, PeerChange change)
    {
        bool FallsShort(IReadOnlyList<string> peers) =>
            peers.Except(change.Dropped).Union(change.Added).Count() < Math.Min(peers.Count, GateLimits.FewestPeers);
        Refuse.If(groups.Exists(FallsShort), AssessmentRefusals.TooFewPeers);
    }
}

[Named("对标企业已调整", "Peers changed")]
public sealed record PeersChanged(string Plan, DateOnly On, PeerChange Change) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, plan => plan with { Terms = Change.ApplyTo(plan.Terms), PeerChanges = plan.PeerChanges.Add(Change) })
            .WithTask(new Duty(DutyKind.AnnounceResolution, Plan, entry, Names.Of(GetType())));
}
