namespace EquityWorkflows.Domain;

/// <summary>Starts the 60 days. Where the board's draft was recorded, its steps must have been done in time for this meeting.</summary>
/// <param name="VotesPresent">All votes at the meeting, including <paramref name="VotesInterested"/>, whose holders abstain.</param>
[Named("登记股东大会通过", "Record the shareholders' approval")]
public sealed record RecordShareholderApproval(string Plan, DateOnly On, long? VotesFor = null, long? VotesPresent = null, long? VotesInterested = null)
    : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (plan.ApprovedOn is { } known)
        {
            return known == On
                ? []
                : throw Refuse.With(
                    "already-approved",
                    $"已登记于 {known.Iso()} 通过。如有误，请冲销该记录。",
                    $"Approval is recorded on {known.Iso()}. If that is wrong, reverse the entry."
                );
        }

        plan.RequireNotEnded();
        company.RequireNotBarred(plan.Draft?.BoardOn ?? On);
        context.NotFuture(On);
        RequireTwoThirds();
        if (plan.Draft is { } draft)
        {
            var held = draft with { MeetingOn = On };
            RefusedException.ThrowIfAny(
                Enum.GetValues<DraftStep>()
                    .Where(step => !draft.Done.TryGetValue(step, out var done) || done > (step == DraftStep.Announced ? On : held.Due(step, company.Calendar)))
                    .Select(step => (Step: step, Due: held.Due(step, company.Calendar).Iso()))
                    .Select(s => new Problem(
                        "step-missing",
                        new($"须在 {s.Due} 或之前完成并登记。", $"This had to be done by {s.Due}, and must be recorded."),
                        s.Step.Name()
                    ))
            );
        }

        CompanyLimits.RequireNoBreach(CompanyLimits.Check(company, plan, On));
        return [new ShareholdersApproved(Plan, On, VotesFor, VotesPresent, VotesInterested)];
    }

    private void RequireTwoThirds()
    {
        if ((VotesFor ?? VotesPresent ?? VotesInterested) is null)
        {
            return;
        }

        var voting = VotesPresent - (VotesInterested ?? 0);
        Refuse.If(
            !(VotesFor > 0 && VotesFor <= voting) || VotesInterested < 0,
            "invalid-votes",
            "请同时填写同意票数和出席表决权数；同意票不得多于扣除回避后的表决权。",
            "Give both the votes for and the votes present. Votes for cannot exceed those present less those abstaining."
        );
        Refuse.If(
            VotesFor * 3 < voting * 2,
            "two-thirds",
            $"同意 {Show.Count(VotesFor.Value)} 票，不足有表决权的 {Show.Count(voting.Value)} 票的三分之二。",
            $"{Show.Count(VotesFor.Value)} votes are less than two thirds of the {Show.Count(voting.Value)} entitled to vote."
        );
    }
}

[Named("股东大会已通过", "Shareholders approved")]
public sealed record ShareholdersApproved(string Plan, DateOnly On, long? VotesFor, long? VotesPresent, long? VotesInterested) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) => company.With(Plan, p => p.Dated(entry) with { ApprovedOn = On });
}
