namespace EquityWorkflows.Domain;

/// <summary>Money in from holders: for type 1 stock at grant, for type 2 before vesting, for options on exercise.</summary>
/// <param name="Additional">Each line is a further transfer, even one that equals a payment on record.</param>
[Named("登记缴款", "Record payments"), AlsoBy(Role.Finance)]
public sealed record RecordPayments(string Plan, string Grant, IReadOnlyList<Payment> Payments, bool? Additional = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Payments.Max(p => (DateOnly?)p.On);

    /// <summary>A line equal to one on record, in person, day and amount, is that same payment; so a longer statement can be sent again.</summary>
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var known = plan.Payments.Where(p => p.Grant == Grant && Additional != true).SelectMany(p => p.Payments).CountBy(p => p).ToDictionary();
        var fresh = Payments.Where(p => (known[p] = known.GetValueOrDefault(p) - 1) < 0).ToList();
        var dues = new Dues(grant, context.Latest.Plan(Plan), DoneOn(context.Today) ?? context.Today);
        if (fresh.Count == 0)
        {
            RefusedException.ThrowIfAny(Payments.Where(p => dues.Of(p.Person) >= p.Amount).Select(p => InDoubt(company, p)));
            return [];
        }

        Adjustments.RequirePriceKnown(company, plan, grant);
        RefusedException.ThrowIfAny(
            fresh
                .GroupBy(p => p.Person)
                .Select(own => Fault(grant, own, dues, context.Today) is { } fault ? new Problem("invalid-payment", fault, company.Who(own.Key)) : null)
                .OfType<Problem>()
        );
        return [new PaymentsRecorded(Plan, Grant, fresh)];
    }

    // Nothing else would tell the person that a second, equal transfer has gone unrecorded.
    private static Problem InDoubt(Company company, Payment payment) =>
        new(
            "payment-in-doubt",
            new(
                $"{payment.On.Iso()} 的 {Show.Money(payment.Amount)} 元已登记过，此人仍未缴足。如系另一笔汇款，请勾选“均为另行汇入的款项”（additional）。",
                $"{Show.Money(payment.Amount)} on {payment.On.Iso()} is already on record, and this person still owes. If it is a second transfer, mark it as additional."
            ),
            company.Who(payment.Person)
        );

    private static Text? Fault(Grant grant, IGrouping<string, Payment> own, Dues dues, DateOnly today) =>
        grant.Holdings.Find(own.Key) is not { } holding ? new("不是本次授予的激励对象。", "This person holds nothing under this grant.")
        : own.Any(p => p.Amount <= 0 || p.Amount != Rounding.Fen(p.Amount)) ? new("金额须大于 0，且精确到分。", "An amount must be above 0, in whole fen.")
        : own.Any(p => p.On < grant.On || p.On > today)
            ? new($"缴款日须在授予日 {grant.On.Iso()} 至今日之间。", $"A payment falls between the grant on {grant.On.Iso()} and today.")
        : own.Where(p => p.On > grant.PayBy).Sum(p => p.Amount) > Dues.Late(grant, holding)
            ? new($"晚于缴款截止日 {grant.PayBy?.Iso()}，视为放弃。", $"This is after the last day to pay, {grant.PayBy?.Iso()}, so the shares are waived.")
        : own.Sum(p => p.Amount) is var paid && dues.Of(own.Key) is var owed && paid > owed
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
    internal override Phase? When => Phase.Step;

    // A statement can span days, and each payment counts on its own.
    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Payments.GroupBy(p => p.On).Select(day => Moment.Step(day.Key, entry, company => (this with { Payments = [.. day] }).Apply(company, entry)));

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
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var holdings = grant.Holdings.With(Refunds, r => r.Person, (h, r) => h with { Account = h.Account.Spend(refunded: r.Amount) });
        return company
            .With(Plan, p => p.With(grant with { Holdings = holdings }) with { Refunds = p.Refunds.Add(this) })
            .Note(new(grant.Approval, entry.Number, [], Overdraws: Refunds.Any(r => holdings.Of(r.Person).Account.Credit < 0)));
    }
}
