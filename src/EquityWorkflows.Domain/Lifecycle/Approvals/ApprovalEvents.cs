using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>The entries of one approval stand or are reversed together.</summary>
public interface IApprovalEvent : IPlanEvent
{
    string Approval { get; }
}

[Named("已提请审批", "Approval requested")]
public sealed record ApprovalRequested(
    string Approval,
    string Plan,
    DateOnly On,
    Command Proposal,
    Figures Figures,
    string Fingerprint,
    string Owner,
    Panel Panel,
    DateOnly LastDay
) : LedgerEvent, IApprovalEvent, IDated
{
    /// <inheritdoc cref="Approval.Growth"/>
    [JsonInclude]
    internal IReadOnlyDictionary<string, decimal>? Growth { get; init; }

    internal override Company Apply(Company company, Entry entry) =>
        company.With(new Approval(Approval, company.Plan(Plan).Id, (Proposal)Proposal, Figures, Fingerprint, Owner, Panel, On, LastDay) { Growth = Growth });
}

[Named("已表决", "Vote cast")]
public sealed record VoteCast(string Approval, string Plan, string Approver, bool Approve, string? Reason) : LedgerEvent, IApprovalEvent
{
    /// <inheritdoc cref="Vote.Abstained"/>
    public bool? Abstained { get; init; }

    internal Approval CountedIn(Approval approval, DateTimeOffset at) =>
        approval with
        {
            Votes = approval.Votes.Add(new(Approver, Approve, Reason, at) { Abstained = Abstained }),
        };

    internal override Company Apply(Company company, Entry entry) => company.With(CountedIn(company.Approval(Approval), entry.RecordedAt));
}

[Named("审批已通过", "Approved")]
public sealed record ApprovalGranted(string Approval, string Plan, DateOnly On) : LedgerEvent, IApprovalEvent, IDated
{
    // Only a published price can make an approved adjustment differ from what its ex-date has already done.
    internal override bool ChangesThePast(Company company, Entry entry) =>
        company.Approvals.GetValueOrDefault(Approval)?.Proposal is ProposeAdjustment { Published.Price: not null };

    internal override Company Apply(Company company, Entry entry)
    {
        var approval = company.Approval(Approval) with
        {
            Status = ApprovalStatus.Approved,
            Closed = new(On, entry.Number),
            RecordedOn = ChinaTime.DateOf(entry.RecordedAt),
        };
        return ApprovalExecution.Learn(company.With(approval), approval);
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry)
    {
        var part = (known.Approvals.GetValueOrDefault(Approval)?.Figures as GrantFigures)?.Part;
        return [Moment.Step(On, entry, company => CarryOut(company, entry)) with { OrderedWithin = part is null ? null : Rosters.ListOf(Plan, part) }];
    }

    private Company CarryOut(Company company, Entry entry)
    {
        var approval = company.Approval(Approval);
        var after = ApprovalExecution.CarryOut(company, approval, entry);
        var title = approval.Title(after);
        var allotment = approval.Figures.Unallocated is { } shares
            ? new Duty(DutyKind.Reconcile, Plan, entry, title + ApprovalWords.Unallocated(shares, approval.Figures.Unit(after.Plan(Plan))))
            : null;
        return after.WithTask(new Duty(DutyKind.AnnounceResolution, Plan, entry, title) { Papers = Approval }).WithTask(allotment);
    }
}

/// <summary>A request ends unapproved, and the work returns to its owner.</summary>
[Named("审批已结束，未通过", "Request closed unapproved")]
public sealed record ApprovalClosed(string Approval, string Plan, ApprovalStatus Status, DateOnly On, Text Cause) : LedgerEvent, IApprovalEvent, IDated
{
    internal static ApprovalClosed Expiry(Approval approval) =>
        new(approval.Id, approval.Plan, ApprovalStatus.Expired, approval.LastDay.AddDays(1), ApprovalWords.NotApprovedBy(approval.LastDay));

    internal override Company Apply(Company company, Entry entry) =>
        company.With(company.Approval(Approval) with { Status = Status, Closed = new(On, entry.Number), Cause = Cause });
}

/// <summary>Written by the application when the mail service reports that a request could not be delivered.</summary>
[Named("审批邮件未能送达", "Approval request bounced")]
public sealed record ApprovalBounced(string Request, string Plan, string To) : LedgerEvent, IPlanEvent, IPermanent
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company.Approvals.TryGetValue(Request, out var approval)
            ? company.WithTask(new Duty(DutyKind.ReachApprover, Plan, entry, Text.Plain(To + ": ") + approval.Title(company)))
            : company;
}
