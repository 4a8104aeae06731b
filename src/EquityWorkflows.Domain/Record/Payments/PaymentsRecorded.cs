namespace EquityWorkflows.Domain;

[Named("缴款已登记", "Payments recorded")]
public sealed record PaymentsRecorded(string Plan, string Grant, IReadOnlyList<Payment> Payments) : LedgerEvent, IPlanEvent
{
    internal override PartOfDay? When => PartOfDay.Step;

    // A statement can span days, and each payment counts on its own.
    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Payments.GroupBy(p => p.On).Select(day => Moment.Step(day.Key, entry, company => (this with { Payments = [.. day] }).Apply(company, entry)));

    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, Grant, g => g with { Holdings = g.Holdings.With(Payments, p => p.Person, (holding, payment) => Credit(g, holding, payment)) })
            .With(Plan, p => p with { Payments = p.Payments.Add(this) });

    private static Holding Credit(Grant grant, Holding holding, Payment payment) =>
        holding with
        {
            Account = holding.Account with
            {
                Paid = holding.Account.Paid + payment.Amount,
                LastPaidOn = ChinaTime.Later(holding.Account.LastPaidOn ?? payment.On, payment.On),
                SubscribedOn = payment.On > grant.RegisteredOn ? holding.Account.SubscribedOn : payment.On,
            },
        };
}

[Named("退款已登记", "Refunds recorded")]
public sealed record RefundsRecorded(string Plan, string Grant, DateOnly On, IReadOnlyList<Payment> Refunds) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var holdings = grant.Holdings.With(Refunds, r => r.Person, (h, r) => h with { Account = h.Account.Spend(refunded: r.Amount) });
        return company
            .With(Plan, p => p.With(grant with { Holdings = holdings }) with { Refunds = p.Refunds.Add(this) })
            .WithMismatch(new(grant.Approval, entry.Number, [], Overdraws: Refunds.Any(r => holdings.Of(r.Person).Account.Credit < 0)));
    }
}
