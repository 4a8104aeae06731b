namespace EquityWorkflows.Domain;

/// <summary>Money in from holders: for type 1 stock at grant, for type 2 before vesting, for options on exercise.</summary>
/// <param name="Additional">Each line is a further transfer, even one that equals a payment on record, unless it has that one's serial number.</param>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
/// <param name="Excess">Money beyond what is owed is recorded too, and falls due for refund.</param>
[Named("登记缴款", "Record payments"), AlsoBy(Role.Finance)]
public sealed record RecordPayments(
    string Plan,
    string Grant,
    IReadOnlyList<Payment> Payments,
    bool? Additional = null,
    string? Despite = null,
    bool? Excess = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Payments.Max(p => (DateOnly?)p.On);

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var fresh = NotOnRecord(company, plan);
        var dues = new AmountsDue(grant, context.Latest.Plan(Plan), DoneOn(context.Today) ?? context.Today);
        if (fresh.Count == 0)
        {
            RequireNoSecondTransfer(company, dues, OnRecord(plan));
            return [];
        }

        Adjustments.RequirePriceKnown(company, plan, grant);
        var tolerance = new Tolerance(Despite);
        Problem? Check(IGrouping<string, Payment> own) =>
            Fault(grant, own, dues, context.Today)?.At(company.Who(own.Key)) ?? tolerance.Of(Lateness(grant, own)?.At(company.Who(own.Key)));
        Refuse.IfAny(fresh.GroupBy(payment => payment.Person).Select(Check));
        return tolerance.Flagged([new PaymentsRecorded(Plan, Grant, fresh)], this, Plan, context);
    }

    private ILookup<string, Payment> OnRecord(Plan plan) =>
        plan.Payments.Where(statement => statement.Grant == Grant).SelectMany(statement => statement.Payments).ToLookup(payment => payment.Person);

    /// <summary>
    /// A line with the serial number of one on record is that same payment, and so is an equal line where either has none.
    /// So a longer statement can be sent again.
    /// </summary>
    private List<Payment> NotOnRecord(Company company, Plan plan)
    {
        var unmatched = OnRecord(plan).ToDictionary(own => own.Key, own => own.ToList());
        bool Takes(Payment line, Predicate<Payment> isSame) =>
            unmatched.GetValueOrDefault(line.Person) is { } own && own.Find(isSame) is { } same && own.Remove(same);
        var rest = Payments.Where(line => !Takes(line, known => line.HasSerialOf(known) && line.CouldBe(known))).ToList();
        Refuse.IfAny(
            rest.Select(line => unmatched.GetValueOrDefault(line.Person)?.Find(line.HasSerialOf))
                .OfType<Payment>()
                .Select(known => PaymentRefusals.SerialOnRecord(known).At(company.Who(known.Person)))
        );
        return Additional == true ? rest : rest.FindAll(line => !Takes(line, line.CouldBe));
    }

    /// <summary>Nothing else would tell the person that a second, equal transfer has gone unrecorded.</summary>
    private void RequireNoSecondTransfer(Company company, AmountsDue dues, ILookup<string, Payment> recorded)
    {
        var stillOwed = Payments.Where(payment => dues.Of(payment.Person) >= payment.Amount && !recorded[payment.Person].Any(payment.HasSerialOf));
        Refuse.IfAny(stillOwed.Select(payment => PaymentRefusals.PaymentInDoubt(payment.On, payment.Amount).At(company.Who(payment.Person))));
    }

    /// <summary>One person's payments: in whole fen, from the grant on, and no more than they owe.</summary>
    private Problem? Fault(Grant grant, IGrouping<string, Payment> own, AmountsDue dues, DateOnly today)
    {
        if (grant.Holdings.Find(own.Key) is null)
        {
            return PaymentRefusals.NotAHolder;
        }

        if (own.Any(payment => payment.Amount <= 0 || payment.Amount != Rounding.Fen(payment.Amount)))
        {
            return PaymentRefusals.InvalidAmount;
        }

        if (own.FirstOrDefault(payment => payment.On < grant.On || payment.On > today) is { } stray)
        {
            return PaymentRefusals.OutsideItsDays(stray.On, grant.On, today);
        }

        var (paid, owed) = (own.Sum(payment => payment.Amount), dues.Of(own.Key));
        // Once the grant is registered without them, late money buys nothing.
        var excess = Excess == true ? null : PaymentRefusals.MoreThanOwed(paid, owed);
        return paid > owed ? Lateness(grant, own) ?? excess : null;
    }

    private static Problem? Lateness(Grant grant, IGrouping<string, Payment> own) =>
        own.Where(payment => payment.On > grant.PayBy).Sum(payment => payment.Amount) > AmountsDue.Late(grant, grant.Holdings.Of(own.Key))
            ? PaymentRefusals.TooLate(grant.PayBy)
            : null;
}
