using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

public enum RepurchaseStep
{
    [Named("股东大会审议通过", "Shareholders approve")]
    ShareholdersApproved,

    [Named("通知债权人", "Tell the creditors")]
    CreditorsTold,

    [Named("发布减资公告", "Announce the capital reduction")]
    Announced,

    [Named("支付回购款", "Pay the holders")]
    Paid,

    [Named("完成股份注销", "Cancel the shares")]
    Cancelled,
}

/// <summary>A repurchase that the board has resolved, and the capital reduction that follows. Its id is its approval's.</summary>
/// <param name="Lines">As approved, or as revised by a later adjustment.</param>
public sealed record Repurchase(
    string Id,
    DateOnly On,
    bool ShareholdersVote,
    IReadOnlyList<RepurchaseLine> Lines,
    ImmutableDictionary<RepurchaseStep, DateOnly> Done
)
{
    public const int DaysToTellCreditors = 10,
        DaysToAnnounce = 30,
        CreditorsDays = 45;

    public DateOnly? DoneOn(RepurchaseStep step) => Done.TryGetValue(step, out var day) ? day : null;

    /// <summary>None once a settled difference has left it nothing to buy back.</summary>
    public IEnumerable<RepurchaseStep> Remaining() =>
        Enum.GetValues<RepurchaseStep>().Where(s => Lines.Count > 0 && !Done.ContainsKey(s) && (ShareholdersVote || s != RepurchaseStep.ShareholdersApproved));

    /// <summary>The first day for a step; null until what comes before it is done. Creditors have 45 days after the announcement.</summary>
    public DateOnly? From(RepurchaseStep step) =>
        step switch
        {
            RepurchaseStep.ShareholdersApproved => On,
            RepurchaseStep.CreditorsTold or RepurchaseStep.Announced => ShareholdersVote ? DoneOn(RepurchaseStep.ShareholdersApproved) : On,
            RepurchaseStep.Paid => Done.ContainsKey(RepurchaseStep.CreditorsTold) ? DoneOn(RepurchaseStep.Announced)?.AddDays(CreditorsDays + 1) : null,
            _ => DoneOn(RepurchaseStep.Paid),
        };

    /// <summary>The notice and the announcement are due by law. The other dates are the product's own targets.</summary>
    public DateOnly? Due(RepurchaseStep step) =>
        From(step)
            ?.AddDays(
                step switch
                {
                    RepurchaseStep.ShareholdersApproved => 60,
                    RepurchaseStep.CreditorsTold => DaysToTellCreditors,
                    RepurchaseStep.Announced => DaysToAnnounce,
                    _ => 30,
                }
            );
}

public sealed partial record Plan
{
    public ImmutableList<Repurchase> Repurchases { get; init; } = [];

    public Repurchase Repurchase(string id) => Repurchases.Find(r => r.Id == id) ?? throw Refuse.NotFound(RecordWords.Repurchase, id);

    internal Plan With(Repurchase repurchase) => this with { Repurchases = Repurchases.SetItem(Repurchases.FindIndex(r => r.Id == repurchase.Id), repurchase) };
}

/// <param name="Repurchase">May be left out while only one repurchase lacks this step.</param>
/// <param name="ShareCapital">After the cancellation.</param>
[Named("登记回购注销进展", "Record a step of a repurchase"), AlsoBy(Role.Finance)]
public sealed record RecordRepurchaseStep(string Plan, RepurchaseStep Step, DateOnly On, string? Repurchase = null, long? ShareCapital = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var named = Repurchase is null ? plan.Repurchases : [plan.Repurchase(Repurchase)];
        var open = named.Where(r => r.Remaining().Contains(Step)).ToList();
        if (named.Any(r => r.DoneOn(Step) == On) && (open.Count == 0 || Repurchase is null))
        {
            return [];
        }

        Refuse.If(open.Count == 0, RepurchaseRefusals.StepNotNeeded);
        Refuse.If(open.Count > 1, RepurchaseRefusals.ChooseRepurchase);
        Refuse.If(ShareCapital is not null && (Step != RepurchaseStep.Cancelled || ShareCapital <= 0), RepurchaseRefusals.InvalidShareCapital);
        var first = open[0].Remaining().First().Name();
        var from = open[0].From(Step) ?? throw Refuse.With(RepurchaseRefusals.RecordFirst(first));
        Refuse.IfBefore(context.NotFuture(On), from, Step == RepurchaseStep.Paid ? RepurchaseWords.CreditorsDaysAreOver : RepurchaseWords.StepBefore);
        if (Step != RepurchaseStep.Paid)
        {
            return [new RepurchaseStepRecorded(Plan, open[0].Id, Step, On, ShareCapital)];
        }

        Adjustments.RequireApproved(company, plan, On);
        Differences.RequireDecided(company, [company.Approval(open[0].Id)]);
        return [new RepurchaseStepRecorded(Plan, open[0].Id, Step, On, ShareCapital) { Paid = open[0].Lines }];
    }
}

[Named("回购注销进展已登记", "Step of a repurchase done")]
public sealed record RepurchaseStepRecorded(string Plan, string Repurchase, RepurchaseStep Step, DateOnly On, long? ShareCapital)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    /// <summary>For the payment: what each person was paid. Null in earlier releases' entries, which paid what the board had last approved.</summary>
    [JsonInclude]
    internal IReadOnlyList<RepurchaseLine>? Paid { get; init; }

    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var repurchase = plan.Repurchase(Repurchase);
        Refuse.UnlessStill(repurchase.From(Step) is not null && repurchase.DoneOn(Step) is null);
        if (Step == RepurchaseStep.Paid)
        {
            var review = new RepurchaseReview(company, company.Approval(Repurchase), entry);
            (plan, var lines) = review.Pay(repurchase, Paid ?? LastApproved(company, entry));
            (company, repurchase) = (company.Note(review.Gap()), repurchase with { Lines = lines });
        }

        plan = plan.With(repurchase with { Done = repurchase.Done.SetItem(Step, On) });
        if (Step != RepurchaseStep.Cancelled)
        {
            return company.With(plan);
        }

        Holding Cancel(Holding holding) =>
            holding
                .Forfeits.Where(f => f.Repurchase == Repurchase)
                .Aggregate(holding, (h, f) =>
                    h.Move(new(new(On, entry.Number), MovementKind.Repurchased, f.Tranche, Bucket.Repurchasing, Bucket.Cancelled, f.Shares, f.Cause)) with
                    {
                        Forfeits = h.Forfeits.Remove(f),
                    }
                );
        var title = company.Approval(Repurchase).Title(company);
        company = company
            .With(plan with { Grants = plan.Grants.ConvertAll(g => g.Instrument == Instrument.Type1 ? g.WithEach(Cancel) : g) })
            .Oblige(new Duty(DutyKind.Announce, Plan, entry, title + RepurchaseWords.Completion));
        return ShareCapital is { } shares
            ? company with
            {
                ShareCapital = company.ShareCapital.SetItem(On, shares),
            }
            : company.Oblige(new Duty(DutyKind.RecordCapital, Plan, entry, title));
    }

    private IReadOnlyList<RepurchaseLine> LastApproved(Company company, Entry entry)
    {
        var earlier = company.Approvals.Values.Where(a => a is { Status: ApprovalStatus.Approved, Closed: { } closed } && closed.Entry < entry.Number);
        var revisions = earlier.OrderBy(a => a.Closed?.Entry).SelectMany(a => (a.Figures as AdjustmentFigures)?.Repurchases ?? []);
        return revisions.LastOrDefault(r => r.Repurchase == Repurchase)?.Lines ?? ((RepurchaseFigures)company.Approval(Repurchase).Figures).Lines;
    }
}
