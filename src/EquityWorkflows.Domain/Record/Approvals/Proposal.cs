namespace EquityWorkflows.Domain;

/// <summary>Puts figures to the approvers by mail, or with <paramref name="Resolution"/> records that a meeting passed them.</summary>
public abstract record Proposal(string Plan, Resolution? Resolution, Published? Published) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution?.On ?? today;

    /// <summary>The figures as they stand on <paramref name="day"/>. They change only when a fact does, not with the day itself.</summary>
    internal abstract Figures Compute(Company company, DateOnly day);

    /// <summary>The day that the figures themselves name, after which they cannot be approved.</summary>
    internal virtual DateOnly? LastDayToApprove() => null;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var day = Resolution?.Check(company, context) ?? context.Today;
        Figures figures;
        try
        {
            figures = Compute(company, day);
            Refuse.If(day > LastDayToApprove(), ApprovalRefusals.DateHasPassed(LastDayToApprove()));
        }
        catch (RefusedException)
            when (company.Approvals.Values.Any(a =>
                    a.Status == ApprovalStatus.Approved && a.Plan == Plan && Json.Write<Command>(a.Proposal) == Json.Write<Command>(this)
                )
            )
        {
            return [];
        }

        var request = Proposals.Request(company, this, figures, context.Actor, day, context.NextNumber);
        var open = company.ApprovalsAbout(Plan, figures.Subject()).FirstOrDefault(a => a.Status == ApprovalStatus.Open);
        if (Resolution is null && open?.Fingerprint == request.Fingerprint)
        {
            return [];
        }

        return
        [
            request,
            .. open is null ? Array.Empty<LedgerEvent>() : [new ApprovalClosed(open.Id, Plan, ApprovalStatus.Withdrawn, context.Today, ApprovalWords.Replaced)],
            .. Resolution is null ? Array.Empty<LedgerEvent>() : [new ApprovalGranted(request.Approval, Plan, day)],
        ];
    }
}

internal static class Proposals
{
    public static ApprovalRequested Request(Company company, Proposal proposal, Figures figures, string owner, DateOnly day, long number)
    {
        var (panel, lastDay) = proposal.Resolution is null
            ? (Panel.For(company, company.Plan(proposal.Plan), figures.Step()), day.AddDays(Panel.PolicyFor(company, figures.Step()).LinkDays))
            : (Panel.Nobody, day);
        return new(
            $"a{number}",
            proposal.Plan,
            day,
            proposal,
            figures,
            Json.Fingerprint(figures),
            owner,
            panel,
            ChinaTime.Earlier(lastDay, proposal.LastDayToApprove() ?? lastDay)
        );
    }

    /// <summary>Changed figures or approvers void an open request. It is asked again if it still can be, and otherwise returns to its owner.</summary>
    public static IReadOnlyList<LedgerEvent> Recheck(Company company, Approval approval, Context context)
    {
        try
        {
            var day = ChinaTime.Later(context.Today, approval.RequestedOn);
            var fresh = Request(company, approval.Proposal, approval.Proposal.Compute(company, day), approval.Owner, day, context.NextNumber);
            return fresh.Fingerprint == approval.Fingerprint && Json.Write(fresh.Panel) == Json.Write(approval.Panel)
                ? []
                : [fresh, new ApprovalClosed(approval.Id, approval.Plan, ApprovalStatus.Void, day, ApprovalWords.AskedAgain)];
        }
        catch (RefusedException refusal)
        {
            // Approvers read the cause, and a blackout may be inside information.
            var cause = Text.Sentences(refusal.Problems.Where(p => p.Code != "blackout").Take(3).Select(p => p.Message));
            return [new ApprovalClosed(approval.Id, approval.Plan, ApprovalStatus.Void, context.Today, ApprovalWords.BasisChanged + cause)];
        }
    }
}
