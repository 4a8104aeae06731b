namespace EquityWorkflows.Domain;

/// <summary>One tranche of one grant. Its terms are at <paramref name="Index"/> in the part's schedule number <paramref name="Schedule"/>.</summary>
public sealed record Tranche(string Id, int Schedule, int Index)
{
    public DateOnly? OpenedOn { get; init; }

    /// <summary>The day after its window, or the day on which the board cancelled it.</summary>
    public DateOnly? ClosedOn { get; init; }

    /// <summary>The approval that holds its result.</summary>
    public string? Approval { get; init; }

    public DateOnly? DecidedOn { get; init; }

    /// <summary>Those who held it on the day of the approval, as is known now, and are not in the approved result.</summary>
    internal IReadOnlyList<PersonShares> LeftOut { get; init; } = [];

    /// <summary>The result as carried out, for those whose holding or settlement made it another than the approved one.</summary>
    internal ImmutableDictionary<string, PersonResult> Changed { get; init; } = [];

    internal void RequireNotClosed() => Refuse.If(ClosedOn is not null, RecordRefusals.TrancheClosed(ClosedOn));
}

[Named("本期窗口已开启", "Tranche window opened")]
public sealed record TrancheOpened(string Plan, string Grant, string Tranche, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.UnlessStill(Equals(Timetable.Next(company, plan, grant, grant.Tranche(Tranche))));
        return company.With(Plan, Grant, g => g.With(g.Tranche(Tranche) with { OpenedOn = On }));
    }
}

/// <summary>What was not released in the window is forfeited; a tranche is never deferred.</summary>
[Named("本期窗口已结束", "Tranche window closed")]
public sealed record TrancheClosed(string Plan, string Grant, string Tranche, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        Refuse.UnlessStill(Equals(Timetable.Next(company, plan, grant, tranche with { OpenedOn = On })));
        var closed = grant.With(tranche with { ClosedOn = On });
        if (grant.Position(tranche: Tranche) is { Locked: 0, Cleared: 0 })
        {
            return company.With(plan.With(closed));
        }

        var (terms, stamp) = (plan.TermsOf(grant, tranche), new Stamp(On, entry.Number));

        // A condition that is missed, or that all its figures cannot show to be met, is the cause, whether or not the board said so.
        var isUnmet = tranche.Approval is null && terms.Gate?.Evaluate(terms.Year, company.Results) is { Ratio: 0 } or { CannotBeDecided: true };
        var forfeiture = isUnmet
            ? Forfeiture.Of(grant, Cause.CompanyGate, plan.Terms.Repurchase.CompanyGate, stamp)
            : Forfeiture.Of(grant, Cause.WindowClosed, plan.Terms.Repurchase.WindowClosed, stamp);
        return company
            .With(plan.With(closed.WithEach(h => forfeiture.TakeAll(h, t => t == Tranche))))
            .Oblige(new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, tranche) + TrancheWords.Unused));
    }
}
