namespace EquityWorkflows.Functions;

// What the API returns. These are kept apart from the domain's types so that their fields can stay as they are.
internal sealed record ApiMembership(string Id, string Name, IReadOnlyList<Role> Roles);

internal sealed record ApiMe(string Email, bool Administrator, IReadOnlyList<ApiMembership> Companies);

internal sealed record ApiPlanSummary(string Id, string Name, PlanStatus Status);

internal sealed record ApiCompany(string Id, string Name, DateOnly Today, IReadOnlyList<ApiPlanSummary> Plans);

internal sealed record ApiObligation(
    string Key,
    string? Plan,
    Text What,
    Text? Detail,
    Role Owner,
    DateOnly? From,
    DateOnly? Due,
    bool Overdue,
    bool Provisional,
    bool Informs,
    string? Clause,
    Text? IfMissed,
    Act? Act,
    string? Approval,
    DateOnly? ActBy = null,
    Text? Advice = null,
    long? AtStake = null,
    bool? Unconfirmed = null,
    DateOnly? PutOffUntil = null
)
{
    public static ApiObligation Of(Obligation o, DateOnly today) =>
        new(
            o.Key,
            o.Plan,
            o.What,
            o.Detail,
            o.Owner,
            o.From,
            o.Due,
            o.IsOverdue(today),
            o.Provisional,
            o.Informs,
            o.Clause,
            o.IfMissed,
            o.Act,
            o.Approval,
            o.ActBy,
            o.Advice,
            o.AtStake,
            o.Unconfirmed ? true : null,
            o.PutOff?.Until
        );
}

internal sealed record ApiTranche(string Id, int Year, TrancheWindow? Window, string? Approval, Position Position);

/// <param name="Price">On the day of the position.</param>
internal sealed record ApiGrant(
    string Id,
    Instrument Instrument,
    DateOnly On,
    DateOnly? RegisteredOn,
    decimal Price,
    int People,
    Position Position,
    IReadOnlyList<ApiTranche> Tranches
);

internal sealed record ApiPool(string Part, long Shares, decimal? Price, long Lapsed);

internal sealed record ApiRepurchase(
    string Id,
    DateOnly On,
    long Shares,
    IReadOnlyList<decimal> Prices,
    decimal Interest,
    decimal Amount,
    IReadOnlyList<RepurchaseStep> Remaining
);

/// <param name="AwaitingBoard">Set while the figures include a distribution whose adjustment the board has not approved.</param>
internal sealed record ApiPlan(
    string Id,
    string Name,
    PlanStatus Status,
    DateOnly? ApprovedOn,
    DateOnly? GrantDeadline,
    DateOnly? LastGrantDay,
    IReadOnlyList<ApiGrant> Grants,
    IReadOnlyList<ApiPool> Ungranted,
    IReadOnlyList<ApiRepurchase> Repurchases,
    Text? AwaitingBoard
)
{
    public static ApiPlan Of(Visit visit, string id, DateOnly? asOf)
    {
        var (company, plan) = (visit.Company, visit.Company.Plan(id));
        var (window, then) = (GrantWindow.Of(company, plan), asOf is { } day ? visit.Record.On(day).Plan(id) : plan);
        return new(
            plan.Id,
            plan.Terms.Name,
            plan.Status,
            plan.ApprovedOn,
            window?.Deadline,
            window?.LastGrantDay,
            [
                .. plan.Grants.Select(g => new ApiGrant(
                    g.Id,
                    g.Instrument,
                    g.On,
                    g.RegisteredOn,
                    plan.PriceOn(g, asOf ?? DateOnly.MaxValue),
                    g.Holdings.Count,
                    g.Position(asOf),
                    [
                        .. g.Tranches.Select(t => new ApiTranche(
                            t.Id,
                            plan.TermsOf(g, t).Year,
                            plan.Window(g, t, company.Calendar),
                            t.Approval,
                            g.Position(asOf, t.Id)
                        )),
                    ]
                )),
            ],
            [.. then.Pools.Select(p => new ApiPool(p.Id, p.Shares, p.Price, p.Lapsed))],
            [
                .. then.Repurchases.Select(r => new ApiRepurchase(
                    r.Id,
                    r.On,
                    r.Lines.Sum(l => l.Shares),
                    [.. r.Lines.Select(l => l.Price).Distinct()],
                    r.Lines.Sum(l => l.Interest),
                    r.Lines.Sum(l => l.Amount()),
                    [.. r.Remaining()]
                )),
            ],
            Adjustments.AwaitingBoard(company, plan, asOf ?? visit.Today)
        );
    }
}

/// <param name="Owed">Yuan, today; negative where a refund is due.</param>
internal sealed record ApiHolding(string Grant, string Person, string Name, Position Position, decimal Owed);

internal sealed record ApiHoldings(int Total, IReadOnlyList<ApiHolding> Holdings);

/// <param name="Figures">Left out for those who may not see each person's line.</param>
internal sealed record ApiApproval(
    string Id,
    string Plan,
    ApprovalStep Step,
    Text Title,
    ApprovalStatus Status,
    Text? Cause,
    string Fingerprint,
    DateOnly LastDay,
    IReadOnlyList<string> WaitingOn,
    IReadOnlyList<Vote> Votes,
    IReadOnlyList<Headline> Headlines,
    IReadOnlyList<Working> Working,
    Figures? Figures,
    IReadOnlyList<Text>? Doubts = null
);

internal sealed record ApiLedgerEntry(long Number, DateOnly On, DateTimeOffset RecordedAt, string Actor, bool Reversed, LedgerEvent Event);

internal sealed record ApiDocument(string Hash, string Name, long Bytes);
