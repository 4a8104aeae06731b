namespace EquityWorkflows.Domain;

public enum ApprovalStatus
{
    [Named("待审批", "Waiting")]
    Open,

    [Named("已通过", "Approved")]
    Approved,

    [Named("已驳回", "Rejected")]
    Rejected,

    [Named("因数据变化而作废", "Void: the figures changed")]
    Void,

    [Named("已过期", "Expired")]
    Expired,

    [Named("已撤回", "Withdrawn")]
    Withdrawn,
}

public sealed record Vote(string Approver, bool Approve, string? Reason, DateTimeOffset At)
{
    /// <summary>True for 弃权, which neither approves nor rejects.</summary>
    public bool? Abstained { get; init; }

    public Text InAWord() => FigureWords.Voted(Approve, Abstained == true);
}

/// <summary>A request to approve figures. It belongs to the people on its panel and to the fingerprint of what they saw.</summary>
/// <param name="Owner">Who proposed it, and to whom it returns.</param>
/// <param name="LastDay">The last day for a vote.</param>
public sealed record Approval(
    string Id,
    string Plan,
    Proposal Proposal,
    Figures Figures,
    string Fingerprint,
    string Owner,
    Panel Panel,
    DateOnly RequestedOn,
    DateOnly LastDay
)
{
    /// <summary>For a repurchase, the unit of its counts: what one share of each grant had become, as far as was known. Null in earlier releases' entries.</summary>
    internal IReadOnlyDictionary<string, decimal>? Growth { get; init; }

    public ApprovalStatus Status { get; init; }

    public ImmutableList<Vote> Votes { get; init; } = [];

    /// <summary>When it stopped being open, and by which entry.</summary>
    public Stamp? Closed { get; init; }

    /// <summary>The day on which its approval was typed in.</summary>
    internal DateOnly? RecordedOn { get; init; }

    /// <summary>Why it was not approved.</summary>
    public Text? Cause { get; init; }

    /// <summary>The first stage that has not reached its quorum.</summary>
    public ApprovalStage? CurrentStage() => Panel.Stages.FirstOrDefault(s => Votes.Count(v => v.Approve && s.Approvers.Contains(v.Approver)) < s.Quorum);

    public IReadOnlyList<string> WaitingOn() =>
        Status == ApprovalStatus.Open ? [.. (CurrentStage()?.Approvers ?? []).Except(Votes.Select(v => v.Approver))] : [];

    public bool Asks(string email) => Panel.Stages.Any(s => s.Approvers.Contains(email));

    public Text Title(Company company) => Figures.Title(company.Plan(Plan));
}
