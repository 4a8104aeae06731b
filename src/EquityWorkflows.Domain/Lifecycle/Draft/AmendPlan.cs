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
        var changed = fixedParts.Where(pool => Shape(plan.Terms, pool.Id) != Shape(terms, pool.Id));
        Refuse.IfAny(changed.Select(pool => DraftRefusals.PartAlreadyFixed.At(pool.Id)));
    }

    internal static string Shape(PlanTerms terms, string part)
    {
        var grant = terms.Grants.FirstOrDefault(g => g.Id == part);
        var reserve = part == ReserveTerms.Id ? terms.Reserve : null;
        var tranches = (grant?.Schedules ?? reserve?.Schedules ?? []).Select(s => s.TrancheId(s.Tranches.Count - 1));
        return string.Join(
            '|',
            [
                grant?.Shares ?? reserve?.Shares,
                Show.Number(grant?.Price ?? reserve?.Price ?? 0),
                .. reserve?.Instruments ?? (grant is null ? [] : [grant.Instrument]),
                .. tranches,
            ]
        );
    }
}
