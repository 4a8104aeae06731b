namespace EquityWorkflows.Domain;

/// <summary>What every proposal goes through, whatever its figures are.</summary>
internal static class Proposals
{
    /// <summary>A new request takes the place of an open one on the same subject. With a resolution it is approved at once.</summary>
    public static IEnumerable<LedgerEvent> Decide(Proposal proposal, Company company, Context context)
    {
        var day = proposal.Resolution?.Check(company, context) ?? context.Today;
        if (FiguresToApprove(proposal, company, day) is not { } figures)
        {
            return [];
        }

        var request = Request(company, proposal, figures, context.Actor, day, context.NextNumber);
        var open = company.ApprovalsAbout(proposal.Plan, figures.Subject()).FirstOrDefault(a => a.Status == ApprovalStatus.Open);
        if (proposal.Resolution is null && open is not null && AsksTheSame(open, request))
        {
            return [];
        }

        var withdrawn = open is null ? null : new ApprovalClosed(open.Id, proposal.Plan, ApprovalStatus.Withdrawn, context.Today, ApprovalWords.Replaced);
        var granted = proposal.Resolution is null ? null : new ApprovalGranted(request.Approval, proposal.Plan, day);
        return new LedgerEvent?[] { request, withdrawn, granted }.OfType<LedgerEvent>();
    }

    /// <summary>Changed figures or approvers void an open request. It is asked again if it still can be, and otherwise returns to its owner.</summary>
    public static IReadOnlyList<LedgerEvent> Recheck(Company company, Approval approval, Context context)
    {
        try
        {
            var day = ChinaTime.Later(context.Today, approval.RequestedOn);
            var fresh = Request(company, approval.Proposal, approval.Proposal.Compute(company, day), approval.Owner, day, context.NextNumber);
            var isTheSamePanel = Json.Write(fresh.Panel) == Json.Write(approval.Panel);
            if (!isTheSamePanel && Access.Of(company, context.Actor) is var actor && actor.Has(Role.Hr) && !actor.Has(Role.Operator))
            {
                // A roster says who has an interest, but HR does not choose the voters. An operator proposes again, and sees who they are.
                return [new ApprovalClosed(approval.Id, approval.Plan, ApprovalStatus.Void, day, ApprovalWords.VotersChanged)];
            }

            return isTheSamePanel && AsksTheSame(approval, fresh)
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

    /// <summary>The working is compared in English alone, so that a release can reword its Chinese without voiding a vote.</summary>
    private static bool AsksTheSame(Approval open, ApprovalRequested fresh)
    {
        static string InEnglish(Figures figures) =>
            Json.Fingerprint(figures with { Working = [.. figures.Working.Select(line => line with { Text = Text.Plain(line.Text.En) })] });
        return fresh.Fingerprint == open.Fingerprint || InEnglish(fresh.Figures) == InEnglish(open.Figures);
    }

    /// <summary>Null where the proposal is refused only because the very same one has been approved.</summary>
    private static Figures? FiguresToApprove(Proposal proposal, Company company, DateOnly day)
    {
        try
        {
            var figures = proposal.Compute(company, day);
            Refuse.If(day > proposal.LastDayToApprove(), ApprovalRefusals.DateHasPassed(proposal.LastDayToApprove()));
            return figures;
        }
        catch (RefusedException) when (IsApproved(proposal, company))
        {
            return null;
        }
    }

    private static bool IsApproved(Proposal proposal, Company company) =>
        company.Approvals.Values.Any(a =>
            a.Status == ApprovalStatus.Approved && a.Plan == proposal.Plan && Json.Write<Command>(a.Proposal) == Json.Write<Command>(proposal)
        );

    /// <summary>A request stays open for so many working days, and no later than the day that its figures name or its window closes.</summary>
    private static ApprovalRequested Request(Company company, Proposal proposal, Figures figures, string owner, DateOnly day, long number)
    {
        var (panel, lastDay) = (Panel.Nobody, day);
        if (proposal.Resolution is null)
        {
            panel = Panels.For(company, company.Plan(proposal.Plan), figures.Step(), owner);
            lastDay = company.Calendar.AddWorkingDays(day, Panels.PolicyFor(company, figures.Step()).LinkDays);
            var closes = Timetables.About(company, proposal.Plan, figures, day).Select(timetable => timetable.LegalDay).Where(last => last >= day);
            lastDay = closes.Append(lastDay).Min();
        }

        lastDay = ChinaTime.Earlier(lastDay, proposal.LastDayToApprove() ?? lastDay);
        return new($"a{number}", proposal.Plan, day, proposal, figures, Json.Fingerprint(figures), owner, panel, lastDay)
        {
            Growth = figures is RepurchaseFigures ? company.Plan(proposal.Plan).Grants.ToDictionary(grant => grant.Id, grant => grant.Growth) : null,
        };
    }
}
