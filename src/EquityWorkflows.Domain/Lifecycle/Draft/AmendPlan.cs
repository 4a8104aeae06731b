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
            Refuse.If(Resolution is null, DraftRefusals.ShareholdersNeeded);
            Refuse.IfBefore(Resolution.Check(company, context), approved, RecordWords.ShareholdersApproval);
            CompanyLimits.RequireNoBreach(Limits.CheckAmendment(plan.Terms, terms).Concat(CompanyLimits.CheckAmended(company, plan, terms)));
            Refuse.IfAny(
                plan.Pools.Where(p => p.Rounds > 0 || p.Lapsed > 0 || !plan.Adjustments.IsEmpty)
                    .Where(p => Shape(plan.Terms, p.Id) != Shape(terms, p.Id))
                    .Select(p => DraftRefusals.PartAlreadyFixed.At(p.Id))
            );
        }

        return [new PlanAmended(Plan, terms, PlanFile, Resolution?.On ?? context.Today, Resolution)];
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

[Named("激励计划已变更", "Plan amended")]
public sealed record PlanAmended(string Plan, PlanTerms Terms, string File, DateOnly On, Resolution? Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Step;

    // A draft's amendment names no day, and is no later than the vote.
    internal override IEnumerable<Moment> Moments(Company known, Entry entry)
    {
        if (Resolution is not null || known.Plans.GetValueOrDefault(Plan) is not { } plan)
        {
            return base.Moments(known, entry);
        }

        var place = plan.PlaceOf(entry).NoLaterThan(Place.EndOf(plan.ApprovedOn ?? entry.On));
        return [new(place, entry.Number, company => Apply(company, entry)) { List = Plan, Floats = true }];
    }

    internal override Company Apply(Company company, Entry entry)
    {
        var before = company.Plan(Plan);
        var plan = before with { Terms = Terms, File = File, Pools = PlanCreated.PoolsOf(Terms).ConvertAll(stated => Amended(before, stated)) };
        var day = company.Reached.Phase == Phase.Draft ? (DateOnly?)null : company.Reached.Day;
        plan = plan with
        {
            CapitalRestatedOn = Terms.ShareCapital == before.Terms.ShareCapital ? before.CapitalRestatedOn : day,
            OtherSharesRestatedOn = Terms.OtherLiveShares == before.Terms.OtherLiveShares ? before.OtherSharesRestatedOn : day,
        };
        var stamp = new Stamp(On, entry.Number);
        plan = plan with
        {
            Grants = plan.Grants.ConvertAll(g =>
                SameShares(before, plan, g) ? g : g.WithEach(h => h.Recut(h.Locked, plan.Cutter(g), MovementKind.Adjusted, stamp))
            ),
        };
        return company
            .With(Resolution is null ? plan : plan with { Amendments = plan.Amendments.Add(new(On, entry.Number, before.Terms)) })
            .Oblige(Resolution is null ? null : new Duty(DutyKind.AnnounceResolution, Plan, entry, Names.Of(GetType())));
    }

    /// <summary>A figure that the amendment changes is as it stands on its day. One that it leaves keeps its adjustments: 10.00 less 0.50 stays 9.50.</summary>
    private static Pool Amended(Plan before, Pool stated)
    {
        if (PlanCreated.PoolsOf(before.Terms).Find(p => p.Id == stated.Id) is not { } was)
        {
            return stated with { Size = new(stated.Shares, before.Distributions.Keys.LastOrDefault()) };
        }

        var pool = before.Pool(stated.Id);
        if (stated.Shares != was.Shares && before.End is null)
        {
            pool = pool with { Shares = stated.Shares, Size = new(stated.Shares, before.Distributions.Keys.LastOrDefault()) };
        }

        return stated.Price == was.Price ? pool : pool with { Price = stated.Price };
    }

    private static bool SameShares(Plan before, Plan after, Grant grant) =>
        grant.Tranches.All(t => before.TermsOf(grant, t).Share == after.TermsOf(grant, t).Share);
}

/// <summary>An amendment by the shareholders, with the terms that it replaced.</summary>
public sealed record Amendment(DateOnly On, long Entry, PlanTerms Before);

public sealed partial record Plan
{
    public ImmutableList<Amendment> Amendments { get; init; } = [];

    /// <summary>The day that the plan file's share capital is of: the eve of its draft, unless an amendment gave another figure.</summary>
    public DateOnly? CapitalStatedOn => CapitalRestatedOn ?? StartsOn?.AddDays(-1);

    internal DateOnly? CapitalRestatedOn { get; init; }

    internal DateOnly? OtherSharesRestatedOn { get; init; }
}
