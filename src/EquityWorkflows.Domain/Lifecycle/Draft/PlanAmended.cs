namespace EquityWorkflows.Domain;

[Named("激励计划已变更", "Plan amended")]
public sealed record PlanAmended(string Plan, PlanTerms Terms, string File, DateOnly On, Resolution? Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    // A draft's amendment names no day, and is no later than the vote.
    internal override IEnumerable<Moment> Moments(Company known, Entry entry)
    {
        if (Resolution is not null || known.Plans.GetValueOrDefault(Plan) is not { } plan)
        {
            return base.Moments(known, entry);
        }

        var time = plan.TimeOf(entry).NoLaterThan(TimePoint.EndOf(plan.ApprovedOn ?? entry.On));
        return [new(time, entry.Number, company => Apply(company, entry)) { OrderedWithin = Plan, HasNoDayOfItsOwn = true }];
    }

    internal override Company Apply(Company company, Entry entry)
    {
        var before = company.Plan(Plan);
        var terms = before.PeerChanges.Aggregate(Terms, (amended, change) => change.ApplyTo(amended));
        var plan = before with { Terms = terms, File = File, Pools = PlanCreated.PoolsOf(Terms).ConvertAll(stated => Amended(before, stated)) };
        var day = company.Reached.Part == PartOfDay.Draft ? (DateOnly?)null : company.Reached.Day;
        plan = plan with
        {
            CapitalRestatedOn = Terms.ShareCapital == before.Terms.ShareCapital ? before.CapitalRestatedOn : day,
            OtherSharesRestatedOn = Terms.OtherLiveShares == before.Terms.OtherLiveShares ? before.OtherSharesRestatedOn : day,
        };
        var stamp = new Stamp(On, entry.Number);
        plan = plan with
        {
            Grants = plan.Grants.ConvertAll(g =>
                SameShares(before, plan, g) ? g : g.WithEach(h => h.Recut(h.Locked, plan.CutterFor(g), MovementKind.Adjusted, stamp))
            ),
        };
        return company
            .With(Resolution is null ? plan : plan with { Amendments = plan.Amendments.Add(new(On, entry.Number, before.Terms) { FileBefore = before.File }) })
            .WithTask(Resolution is null ? null : new Duty(DutyKind.AnnounceResolution, Plan, entry, Names.Of(GetType())));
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
