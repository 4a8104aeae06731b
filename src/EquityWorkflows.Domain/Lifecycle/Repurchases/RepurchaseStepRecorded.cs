using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

[Named("回购注销进展已登记", "Step of a repurchase done")]
public sealed record RepurchaseStepRecorded(string Plan, string Repurchase, RepurchaseStep Step, DateOnly On, long? ShareCapital)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    /// <summary>For the payment: what each person was paid. Null in earlier releases' entries, which paid what the board had last approved.</summary>
    [JsonInclude]
    internal IReadOnlyList<RepurchaseLine>? Paid { get; init; }

    /// <summary>It is known to have come before a step that it should have waited for.</summary>
    [JsonInclude]
    internal bool? OutOfOrder { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var repurchase = plan.Repurchase(Repurchase);
        Refuse.UnlessStill((OutOfOrder == true || repurchase.From(Step) is not null) && repurchase.DoneOn(Step) is null);
        if (Step == RepurchaseStep.Paid)
        {
            var reconciliation = new RepurchaseReconciliation(company, company.Approval(Repurchase), entry);
            var paid = Paid ?? LastApproved(company, entry);
            var banked = paid.AggregateBy(line => line.Grant, 0m, (sum, line) => sum + line.Amount()).ToImmutableDictionary();
            (plan, var lines) = reconciliation.Pay(repurchase, paid);
            (company, repurchase) = (company.WithMismatch(reconciliation.Mismatch()), repurchase with { Lines = lines, Banked = banked });
        }

        plan = plan.With(repurchase with { Done = repurchase.Done.SetItem(Step, On) });
        return Step == RepurchaseStep.Cancelled ? Cancel(company, plan, entry) : company.With(plan);
    }

    /// <summary>The shares cease to exist. That is announced, and the new share capital recorded.</summary>
    private Company Cancel(Company company, Plan plan, Entry entry)
    {
        var title = company.Approval(Repurchase).Title(company);
        var grants = plan.Grants.ConvertAll(g => g.Instrument == Instrument.Type1 ? g.WithEach(holding => Cancel(holding, new(On, entry.Number))) : g);
        company = company
            .With(plan with { Grants = grants })
            .WithTask(new Duty(DutyKind.Announce, Plan, entry, title + RepurchaseWords.Completion) { Papers = Repurchase });
        if (ShareCapital is not { } shares)
        {
            return company.WithTask(new Duty(DutyKind.RecordCapital, Plan, entry, title));
        }

        return company with
        {
            ShareCapital = company.ShareCapital.SetItem(On, shares),
        };
    }

    private Holding Cancel(Holding holding, Stamp stamp)
    {
        foreach (var forfeit in holding.Forfeits.Where(f => f.Repurchase == Repurchase))
        {
            holding = holding.Move(new(stamp, MovementKind.Repurchased, forfeit.Tranche, Bucket.Repurchasing, Bucket.Cancelled, forfeit.Shares, forfeit.Cause));
            holding = holding with { Forfeits = holding.Forfeits.Remove(forfeit) };
        }

        return holding;
    }

    private IReadOnlyList<RepurchaseLine> LastApproved(Company company, Entry entry)
    {
        var earlier = company.Approvals.Values.Where(a => a is { Status: ApprovalStatus.Approved, Closed: { } closed } && closed.Entry < entry.Number);
        var revisions = earlier.OrderBy(a => a.Closed?.Entry).SelectMany(a => (a.Figures as AdjustmentFigures)?.Repurchases ?? []);
        return revisions.LastOrDefault(r => r.Repurchase == Repurchase)?.Lines ?? ((RepurchaseFigures)company.Approval(Repurchase).Figures).Lines;
    }
}
