namespace EquityWorkflows.Domain;

/// <summary>Money in from holders: for type 1 stock at grant, for type 2 before vesting, for options on exercise.</summary>
/// <param name="Additional">Each line is a further transfer, even one that equals a payment on record.</param>
[Named("登记缴款", "Record payments"), AlsoBy(Role.Finance)]
public sealed record RecordPayments(string Plan, string Grant, IReadOnlyList<Payment> Payments, bool? Additional = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Payments.Max(p => (DateOnly?)p.On);

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var fresh = NotOnRecord(plan);
        var dues = new Dues(grant, context.Latest.Plan(Plan), DoneOn(context.Today) ?? context.Today);
        if (fresh.Count == 0)
        {
            RequireNoSecondTransfer(company, dues);
            return [];
        }

        Adjustments.RequirePriceKnown(company, plan, grant);
        Refuse.IfAny(fresh.GroupBy(payment => payment.Person).Select(own => Fault(grant, own, dues, context.Today)?.At(company.Who(own.Key))));
        return [new PaymentsRecorded(Plan, Grant, fresh)];
    }

    /// <summary>A line equal to one on record, in person, day and amount, is that same payment; so a longer statement can be sent again.</summary>
    private List<Payment> NotOnRecord(Plan plan)
    {
        var recorded = Additional == true ? [] : plan.Payments.Where(statement => statement.Grant == Grant).SelectMany(statement => statement.Payments);
        var unmatched = recorded.CountBy(payment => payment).ToDictionary();
        var fresh = new List<Payment>();
        foreach (var payment in Payments)
        {
            if (unmatched.GetValueOrDefault(payment) > 0)
            {
                unmatched[payment]--;
            }
            else
            {
                fresh.Add(payment);
            }
        }

        return fresh;
    }

    /// <summary>Nothing else would tell the person that a second, equal transfer has gone unrecorded.</summary>
    private void RequireNoSecondTransfer(Company company, Dues dues)
    {
        var stillOwed = Payments.Where(payment => dues.Of(payment.Person) >= payment.Amount);
        Refuse.IfAny(stillOwed.Select(payment => PaymentRefusals.PaymentInDoubt(payment.On, payment.Amount).At(company.Who(payment.Person))));
    }

    /// <summary>One person's payments: in whole fen, between the grant and the last day to pay, and no more than they owe.</summary>
    private static Problem? Fault(Grant grant, IGrouping<string, Payment> own, Dues dues, DateOnly today)
    {
        if (grant.Holdings.Find(own.Key) is not { } holding)
        {
            return PaymentRefusals.NotAHolder;
        }

        if (own.Any(payment => payment.Amount <= 0 || payment.Amount != Rounding.Fen(payment.Amount)))
        {
            return PaymentRefusals.InvalidAmount;
        }

        if (own.Any(payment => payment.On < grant.On || payment.On > today))
        {
            return PaymentRefusals.OutsideItsDays(grant.On);
        }

        if (own.Where(payment => payment.On > grant.PayBy).Sum(payment => payment.Amount) > Dues.Late(grant, holding))
        {
            return PaymentRefusals.TooLate(grant.PayBy);
        }

        var (paid, owed) = (own.Sum(payment => payment.Amount), dues.Of(own.Key));
        return paid > owed ? PaymentRefusals.MoreThanOwed(paid, owed) : null;
    }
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
        Refuse.IfBefore(context.NotFuture(On), due.Max(h => h.Account.LastPaidOn) ?? On, PaymentWords.LastPayment);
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
