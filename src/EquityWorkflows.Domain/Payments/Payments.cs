namespace EquityWorkflows.Domain;

/// <summary>Money in from holders: for type 1 stock at grant, for type 2 before vesting, for options on exercise.</summary>
[Named("登记缴款", "Record payments"), AlsoBy(Role.Finance)]
public sealed record RecordPayments(string Plan, string Grant, IReadOnlyList<Payment> Payments) : Command, IDeadlineStep
{
    DateOnly? IDeadlineStep.DoneOn() => Payments.Max(p => (DateOnly?)p.On);

    /// <summary>A line equal to one on record, in person, day and amount, is that same payment; so a longer statement can be sent again.</summary>
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var known = plan.Payments.Where(p => p.Grant == Grant).SelectMany(p => p.Payments).CountBy(p => p).ToDictionary();
        var fresh = Payments.Where(p => (known[p] = known.GetValueOrDefault(p) - 1) < 0).ToList();
        if (fresh.Count == 0)
        {
            return [];
        }

        Adjustments.RequireApproved(company, plan, fresh.Max(p => p.On));
        RefusedException.ThrowIfAny(
            fresh
                .GroupBy(p => p.Person)
                .Select(own => Fault(grant, own, context.Today) is { } fault ? new Problem("invalid-payment", fault, company.Who(own.Key)) : null)
                .OfType<Problem>()
        );
        return [new PaymentsRecorded(Plan, Grant, fresh)];
    }

    private static Text? Fault(Grant grant, IGrouping<string, Payment> own, DateOnly today) =>
        grant.Holdings.Find(own.Key) is not { } holding ? new("不是本次授予的激励对象。", "This person holds nothing under this grant.")
        : own.Any(p => p.Amount <= 0 || p.Amount != Rounding.Fen(p.Amount)) ? new("金额须大于 0，且精确到分。", "An amount must be above 0, in whole fen.")
        : own.Any(p => p.On < grant.On || p.On > today)
            ? new($"缴款日须在授予日 {grant.On.Iso()} 至今日之间。", $"A payment falls between the grant on {grant.On.Iso()} and today.")
        : own.Any(p => p.On > grant.PayBy)
            ? new($"晚于缴款截止日 {grant.PayBy?.Iso()}，视为放弃。", $"This is after the last day to pay, {grant.PayBy?.Iso()}, so the shares are waived.")
        : own.Sum(p => p.Amount) is var paid && Math.Max(grant.Owed(holding), 0) is var owed && paid > owed
            ? new($"缴款 {Show.Money(paid)} 元，超过应缴的 {Show.Money(owed)} 元。", $"{Show.Money(paid)} is more than the {Show.Money(owed)} owed.")
        : null;
}

public sealed partial record Plan
{
    public ImmutableList<PaymentsRecorded> Payments { get; init; } = [];

    public ImmutableList<RefundsRecorded> Refunds { get; init; } = [];
}

[Named("缴款已登记", "Payments recorded")]
public sealed record PaymentsRecorded(string Plan, string Grant, IReadOnlyList<Payment> Payments) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, Grant, g => g with { Holdings = g.Holdings.With(Payments, p => p.Person, Credit) })
            .With(Plan, p => p with { Payments = p.Payments.Add(this) });

    private static Holding Credit(Holding holding, Payment payment) =>
        holding with
        {
            Account = holding.Account with
            {
                Paid = holding.Account.Paid + payment.Amount,
                LastPaidOn = ChinaTime.Later(holding.Account.LastPaidOn ?? payment.On, payment.On),
            },
        };
}

/// <summary>Returns all money that can no longer buy a share.</summary>
[Named("登记退款", "Record refunds"), AlsoBy(Role.Finance)]
public sealed record RecordRefunds(string Plan, string Grant, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var due = grant.Holdings.Where(h => grant.Owed(h) < 0).ToList();
        Refuse.IfBefore(context.NotFuture(On), due.Max(h => h.Account.LastPaidOn) ?? On, "最后一笔缴款", "the last payment");
        return due.Count == 0 ? [] : [new RefundsRecorded(Plan, Grant, On, due.ConvertAll(h => new Payment(h.Person, -grant.Owed(h), On)))];
    }
}

[Named("退款已登记", "Refunds recorded")]
public sealed record RefundsRecorded(string Plan, string Grant, DateOnly On, IReadOnlyList<Payment> Refunds) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, Grant, g =>
                g with
                {
                    Holdings = g.Holdings.With(Refunds, r => r.Person, (h, r) => h with { Account = h.Account.Spend(refunded: r.Amount) }),
                }
            )
            .With(Plan, p => p with { Refunds = p.Refunds.Add(this) });
}
