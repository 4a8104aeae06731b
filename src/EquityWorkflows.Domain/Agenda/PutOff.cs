namespace EquityWorkflows.Domain;

/// <summary>Stops the reminders of one obligation until a day. Its own last day stays, and so does any warning that shares will lapse.</summary>
/// <param name="Work">The obligation's key.</param>
[Named("推迟待办", "Put off a task"), AlsoBy(Role.Finance, Role.Hr)]
public sealed record PutOff(string Work, DateOnly Until, string Reason) : Command
{
    /// <summary>An operator can put off anyone's work, and others only their own.</summary>
    public static IEnumerable<Obligation> OpenTo(Company company, Access access, DateOnly today) =>
        Agenda.For(company, access, today).Where(o => o.CanBePutOff && (access.Has(Role.Operator) || o.IsOwnedBy(company, access)));

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var open = OpenTo(company, Access.Of(company, context.Actor), context.Today);
        var work = open.FirstOrDefault(o => o.Key == Work) ?? throw Refuse.With(AgendaRefusals.CannotPutOff);
        if (work.PutOff?.Until == Until)
        {
            return [];
        }

        var (hasTime, aYearOn) = (work.Due >= context.Today, context.Today.AddYears(1));
        var last = hasTime ? ChinaTime.Earlier(company.Calendar.TradingDayOnOrBefore(work.Due!.Value), aYearOn) : aYearOn;
        Refuse.If(Until <= context.Today || Until > last, AgendaRefusals.InvalidPostponement(last));
        return [new WorkPutOff(Work, work.What, new(Until, Reason, work.ActBy, work.Due) { About = Postponement.AboutOf(work.ActBy, work.Detail) })];
    }
}

[Named("待办已推迟", "Task put off")]
public sealed record WorkPutOff(string Work, Text What, Postponement Postponement) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) => company with { Postponed = company.Postponed.SetItem(Work, Postponement) };
}
