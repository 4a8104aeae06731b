using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Before the grant, a person gives up shares. They go to others on the roster or to the reserve; the rest are not granted.</summary>
/// <param name="Shares">All of the person's, if absent.</param>
[Named("授予前放弃及重新分配", "Waive and reallocate before the grant")]
public sealed record Reallocate(string Plan, string Part, string Person, long? Shares = null, IReadOnlyList<PersonShares>? To = null, long ToReserve = 0)
    : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var pool = plan.Pool(Part);
        var listed = pool.Roster.ToDictionary(line => line.Id, line => line.Shares);
        var recipients = To ?? [];
        var named = recipients.Select(recipient => recipient.Person).Append(Person).ToList();
        Refuse.IfRepeated(named);
        Refuse.IfAny(named.Where(person => !listed.ContainsKey(person)).Select(person => RosterRefusals.NotListed.At(company.Who(person))));
        var waived = Shares ?? listed[Person];
        RequireNoMoreThanListed(waived, listed[Person], recipients, CountUnit.Of(plan.Terms, Part));

        listed[Person] -= waived;
        foreach (var recipient in recipients)
        {
            listed[recipient.Person] += recipient.Shares;
        }

        var roster = pool.Roster.Select(line => line with { Shares = listed[line.Id] }).Where(line => line.Shares > 0).ToList();
        CompanyLimits.RequirePeopleWithin(company, plan.With(pool with { Roster = roster }));
        RequireReserveWithinAFifth(company, plan, pool, roster);
        return [new Reallocated(Plan, Part, [new(Person, -waived), .. recipients], ToReserve) { All = Shares is null ? true : null }];
    }

    /// <summary>Nobody waives more than their line, and no more is handed on than is waived.</summary>
    private void RequireNoMoreThanListed(long waived, long listed, IReadOnlyList<PersonShares> recipients, CountUnit unit)
    {
        var refusal = RosterRefusals.MoreThanListed(listed, unit);
        Refuse.If(waived <= 0 || waived > listed, refusal);
        Refuse.If(ToReserve < 0 || recipients.Any(recipient => recipient.Shares <= 0), refusal);
        Refuse.If(recipients.Sum(recipient => recipient.Shares) + ToReserve > waived, refusal);
    }

    /// <summary>管理办法 art. 15: the reserve stays within 20% of the plan. Of 1,000,000 shares in all, it may grow to 200,000.</summary>
    private void RequireReserveWithinAFifth(Company company, Plan plan, Pool pool, List<RosterLine> roster)
    {
        if (ToReserve == 0)
        {
            return;
        }

        Refuse.If(pool.IsReserve || plan.Pools.Find(p => p.IsReserve) is not { Lapsed: 0 }, RosterRefusals.NoReserve);
        long Size(string part) => CompanyLimits.Granted(company, plan, part) + (part == Part ? roster.Sum(l => l.Shares) : plan.Pool(part).Shares);
        var (reserve, total) = (Size(ReserveTerms.Id) + ToReserve, plan.Pools.Sum(p => Size(p.Id)) + ToReserve);
        Refuse.If(reserve * 5 > total, RosterRefusals.ReserveAbove20Percent(reserve, total, CountUnit.Of(plan.Terms)));
    }
}

[Named("授予前已重新分配", "Reallocated before the grant")]
public sealed record Reallocated(string Plan, string Part, IReadOnlyList<PersonShares> Changes, long ToReserve) : LedgerEvent, IPlanEvent
{
    /// <summary>No number was given, so the first person gives up all that they were listed for.</summary>
    [JsonInclude]
    internal bool? All { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) => [Rosters.MomentOf(known, Plan, Part, entry, company => Apply(company, entry))];

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var pool = plan.Pool(Part);
        var hasLeft = pool.LeaversStruckOff.Select(treated => company.WhoLeft(treated.Departure)).ToHashSet();
        Refuse.UnlessStill(plan.End is not null || Changes.All(c => hasLeft.Contains(company.Identity(c.Person)) || pool.Roster.Any(l => l.Id == c.Person)));
        var changes = Changes.ToDictionary(c => c.Person, c => c.Shares);
        long Listed(RosterLine line) => All == true && line.Id == Changes[0].Person ? 0 : line.Shares + changes.GetValueOrDefault(line.Id);
        var moved = Math.Min(ToReserve, pool.Shares);
        pool = Resized(company, plan, pool, -moved).WithRoster([.. pool.Roster.Select(l => l with { Shares = Listed(l) }).Where(l => l.Shares > 0)]);
        plan = plan.With(pool);
        return company.With(moved == 0 ? plan : plan.With(Resized(company, plan, plan.Pool(ReserveTerms.Id), moved)));
    }

    private static Pool Resized(Company company, Plan plan, Pool pool, long change)
    {
        var day = plan.Distributions.Keys.LastOrDefault();
        return pool with { Shares = pool.Shares + change, Size = new(ShareScale.Of(company, plan, pool.Id).On(day, pool.Size) + change, day) };
    }
}
