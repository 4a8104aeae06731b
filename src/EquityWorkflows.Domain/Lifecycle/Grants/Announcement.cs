using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>The announcement that completes a grant: of its registration, or for type 2 stock of the grant itself.</summary>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记授予完成公告", "Record the grant's announcement")]
public sealed record RecordAnnouncement(string Plan, string Grant, DateOnly On, string? Despite = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        if (grant.AnnouncedOn is { } known)
        {
            return known == On ? [] : throw Refuse.With(GrantRefusals.AlreadyAnnounced(known));
        }

        GrantWindow.RequireWithin(company, plan, grant.Part, grant.Round, context.NotFuture(On));
        grant.RequireNotVoid();
        var tolerance = new Tolerance(Despite);
        tolerance.Check(grant.RequireRegistered);
        tolerance.Check(() => Refuse.IfBefore(On, grant.RegisteredOn ?? grant.On, GrantWords.GrantOrRegistration));
        return tolerance.Flagged([new GrantAnnounced(Plan, Grant, On) { OutOfOrder = tolerance.WasUsed ? true : null }], this, Plan, context);
    }
}

[Named("授予完成已公告", "Grant announced")]
public sealed record GrantAnnounced(string Plan, string Grant, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    /// <summary>It is known to have come before the registration, which then completes the grant.</summary>
    [JsonInclude]
    internal bool? OutOfOrder { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        if (OutOfOrder != true)
        {
            grant.RequireRegistered();
        }

        Refuse.UnlessStill(grant.AnnouncedOn is null);
        var deadline = GrantWindow.Binds(grant.Part, grant.Round) ? GrantWindow.Of(company, company.Plan(Plan))?.Deadline : null;
        DifferenceLine[] late = On > deadline ? [new(GrantWords.CompletedLate(On, deadline))] : [];
        return company.With(Plan, Grant, g => g with { AnnouncedOn = On }).WithMismatch(new(grant.Approval, entry.Number, late));
    }
}
