using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Starts a draft. It may still breach a limit; the shareholders' approval cannot be recorded while it does.</summary>
[Named("建立激励计划", "Start a plan")]
public sealed record CreatePlan(string Plan, string PlanFile) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Identifiers.RequireSlug(Plan);
        if (company.Plans.TryGetValue(Plan, out var known))
        {
            return known.File == PlanFile ? [] : throw Refuse.With(DraftRefusals.PlanExists(Plan));
        }

        return [new PlanCreated(Plan, context.ReadPlan(PlanFile), PlanFile) { Watched = true }];
    }
}

[Named("激励计划已建立", "Plan started")]
public sealed record PlanCreated(string Plan, PlanTerms Terms, string File) : LedgerEvent, IPlanEvent
{
    /// <summary>Its formalities are asked for from the day of this entry. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal bool? Watched { get; init; }

    internal static ImmutableList<Pool> PoolsOf(PlanTerms terms) =>
        [
            .. terms.Grants.Select(g => new Pool(g.Id, g.Shares, g.Price, [])),
            .. terms.Reserve is { } reserve ? [new Pool(ReserveTerms.Id, reserve.Shares, reserve.Price, [])] : Array.Empty<Pool>(),
        ];

    internal override bool ChangesThePast(Company company, Entry entry) => entry.On <= company.Reached.Day;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(
            new Plan(Plan, Terms, File, PoolsOf(Terms)) { CreatedOn = entry.On, WatchedFrom = Watched == true ? ChinaTime.DateOf(entry.RecordedAt) : null }
        );
}
