namespace EquityWorkflows.Domain;

[Named("处理与已审议结果的差异", "Decide a difference")]
public sealed record DecideDifference(string Approval, DifferenceDecision Decision, string Reason) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var approval = company.Approval(Approval);
        if (Differences.Of(company, approval) is not { } difference)
        {
            return [];
        }

        if (Decision == DifferenceDecision.Reopen)
        {
            return [new EntriesReversed([approval.Closed!.Value.Entry], Reason)];
        }

        var covered = Covered(difference);
        Refuse.If(covered.Count == 0, CorrectionRefusals.CannotSettle);
        var settles = Decision == DifferenceDecision.Settle;
        LedgerEvent[] corrections = settles && AddBacks.Corrections(company, approval) is { } booked ? [new ResultsRecorded(booked)] : [];
        var decided = WithWhatFollows(new(approval.Plan, Approval, Decision, Reason, covered), corrections, approval, context);
        if (settles)
        {
            TrancheDifferences.RequireAssessed(company, approval, decided.Lines);
        }

        return [.. corrections, decided];
    }

    /// <summary>A corrected result changes what its release should have been. One decision covers that too.</summary>
    private DifferenceDecided WithWhatFollows(DifferenceDecided decided, LedgerEvent[] corrections, Approval approval, Context context)
    {
        while (Covered(Differences.Of(context.StateWith([.. corrections, decided]), approval)) is { Count: > 0 } further)
        {
            decided = decided with { Lines = [.. decided.Lines, .. further] };
        }

        return decided;
    }

    /// <summary>Another schedule means other valuations, results and releases, so that difference cannot be settled.</summary>
    private List<DifferenceLine> Covered(Difference? difference) =>
        [.. (difference?.Lines ?? []).Where(line => Decision != DifferenceDecision.Settle || line.What != GrantWords.OtherSchedule)];
}
