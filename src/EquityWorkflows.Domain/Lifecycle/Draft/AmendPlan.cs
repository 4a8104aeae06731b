namespace EquityWorkflows.Domain;

/// <summary>Replaces the terms: freely in a draft, and after approval only by a resolution of the shareholders.</summary>
[Named("变更激励计划", "Amend the plan")]
public sealed record AmendPlan(string Plan, string PlanFile, Resolution? Resolution = null) : Command, IMovesDates
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution?.On ?? today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        plan.RequireNotEnded();
        if (plan.File == PlanFile)
        {
            return [];
        }

        var terms = context.ReadPlan(PlanFile);
        if (plan.ApprovedOn is { } approved)
        {
            RequireTheShareholders(company, context, approved);
            CompanyLimits.RequireNoBreach(Limits.CheckAmendment(plan.Terms, terms).Concat(CompanyLimits.CheckAmended(company, plan, terms)));
            RequireFixedPartsUnchanged(plan, terms);
        }

        return [new PlanAmended(Plan, terms, PlanFile, Resolution?.On ?? context.Today, Resolution)];
    }

    /// <summary>管理办法 art. 48: what the shareholders approved, only they can amend, on the day of that vote or later.</summary>
    private void RequireTheShareholders(Company company, Context context, DateOnly approved)
    {
        Refuse.If(Resolution is null, DraftRefusals.ShareholdersNeeded);
        Refuse.IfBefore(Resolution.Check(company, context), approved, RecordWords.ShareholdersApproval);
    }

    /// <summary>A part that is granted, lapsed or adjusted keeps its instrument, quantity, price and number of tranches.</summary>
    private static void RequireFixedPartsUnchanged(Plan plan, PlanTerms terms)
    {
        var fixedParts = plan.Pools.Where(pool => pool.Rounds > 0 || pool.Lapsed > 0 || !plan.Adjustments.IsEmpty);
        var changed = fixedParts.Where(pool => FixedTermsOf(plan.Terms, pool.Id) != FixedTermsOf(terms, pool.Id));
        Refuse.IfAny(changed.Select(pool => DraftRefusals.PartAlreadyFixed.At(pool.Id)));
    }

    private static FixedTerms FixedTermsOf(PlanTerms terms, string part)
    {
        var grant = terms.Grants.FirstOrDefault(g => g.Id == part);
        var reserve = part == ReserveTerms.Id ? terms.Reserve : null;
        var instruments = reserve?.Instruments ?? (grant is null ? [] : [grant.Instrument]);
        var lastTranches = (grant?.Schedules ?? reserve?.Schedules ?? []).Select(schedule => schedule.TrancheId(schedule.Tranches.Count - 1));
        return new(
            grant?.Shares ?? reserve?.Shares,
            Show.Number(grant?.Price ?? reserve?.Price ?? 0),
            string.Join('|', instruments),
            string.Join('|', lastTranches)
        );
    }

    /// <summary>Its lists are text, so that two of these compare by value.</summary>
    /// <param name="LastTranches">Of each schedule, such as <c>A3|B2</c>.</param>
    private sealed record FixedTerms(long? Shares, string Price, string Instruments, string LastTranches);
}
