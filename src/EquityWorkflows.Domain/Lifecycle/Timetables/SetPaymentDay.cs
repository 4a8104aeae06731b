namespace EquityWorkflows.Domain;

/// <summary>The day by which holders are asked to pay for a tranche of type 2 stock or options. Money that comes later is still taken.</summary>
[Named("确定本期缴款截止日", "Set a tranche's day to pay")]
public sealed record SetPaymentDay(string Plan, string Grant, string Tranche, DateOnly PayBy) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        Refuse.If(grant.Instrument == Instrument.Type1, TimetableRefusals.PaidAtGrant);
        if (plan.PaymentDays.GetValueOrDefault((Grant, Tranche)) == PayBy)
        {
            return [];
        }

        grant.RequireNotVoid();
        grant.RequireRegistered();
        tranche.RequireNotClosed();
        var closes = plan.Window(grant, tranche, company.Calendar)!.Closes;
        Refuse.If(PayBy > closes, TimetableRefusals.AfterTheWindow(PayBy, closes));
        Refuse.IfBefore(PayBy, tranche.DecidedOn ?? context.Today, TimetableWords.BoardsResolution);
        return [new PaymentDaySet(Plan, Grant, Tranche, PayBy)];
    }
}

[Named("本期缴款截止日已确定", "Day to pay set")]
public sealed record PaymentDaySet(string Plan, string Grant, string Tranche, DateOnly PayBy) : LedgerEvent, IPlanEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, plan => plan with { PaymentDays = plan.PaymentDays.SetItem((Grant, Tranche), PayBy) });

    internal override void RequireBasis(Company company) => company.Plan(Plan).Grant(Grant);
}
