namespace EquityWorkflows.Domain;

/// <summary>Approvals, differences, tasks and the calendar.</summary>
internal static class CompanyAgenda
{
    public static IEnumerable<Obligation> Of(Company company, DateOnly today) =>
        [
            .. company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open).Select(approval => Vote(company, approval, today)),
            .. Differences.Of(company).Select(difference => Decide(company, difference, today)),
            .. company.Duties.Values.Where(duty => !duty.IsForWhatLapsed || company.Keeps(Formality.Cancellation)).Select(duty => Task(company, duty)),
            .. company.EntriesWithoutBasis.Select(CheckEntry),
            .. company.MaterialEvents.Values.Where(e => e.DisclosedOn is null).Select(Disclose),
            .. Calendar(company, today),
        ];

    private static Obligation Vote(Company company, Approval approval, DateOnly today) =>
        new(
            $"approval:{approval.Id}",
            approval.Plan,
            CompanyAgendaWords.Approve + approval.Title(company),
            Role.Approver,
            approval.RequestedOn,
            approval.LastDay
        )
        {
            ActBy = new HoldUps(company, company.Plan(approval.Plan), today).OfVote(approval),
            WasAnnounced = true,
            Approval = approval.Id,
            Named = approval.WaitingOn().ToHashSet(),
            IfMissed = CompanyAgendaWords.RequestExpires,
        };

    private static Obligation Decide(Company company, Difference difference, DateOnly today)
    {
        var approval = difference.Approval;
        return new($"difference:{approval.Id}", approval.Plan, CompanyAgendaWords.DecideDifference + approval.Title(company), Role.Operator, null, null)
        {
            ActBy = new HoldUps(company, company.Plan(approval.Plan), today).OfDifference(approval),
            Detail = CompanyAgendaWords.LinesDiffer(difference.Lines.Count),
            Approval = approval.Id,
            Act = Act.Of<DecideDifference>(("approval", approval.Id)),
        };
    }

    private static Obligation Disclose(MaterialEvent secret) =>
        new($"material-event:{secret.Id}", null, CompanyAgendaWords.RecordDisclosure, Role.Operator, null, null)
        {
            Secret = true,
            IfMissed = CompanyAgendaWords.CountGoesOn,
            Detail = CompanyAgendaWords.BlackoutSince(secret.From),
            Act = Act.Of<DiscloseMaterialEvent>(("event", secret.Id)),
        };

    // Commands never leave one, but a ledger from a release with other rules can.
    private static Obligation CheckEntry(long entry) =>
        new($"baseless:{entry}", null, CompanyAgendaWords.CheckEntry, Role.Operator, null, null)
        {
            Detail = CompanyAgendaWords.EntryHasNoBasis(entry),
            Act = Act.Of<ReverseEntry>(("entry", $"{entry}")),
        };

    private static Obligation Task(Company company, Duty duty) =>
        new(
            $"task:{duty.Id}",
            duty.Plan,
            duty.IsAnnouncement ? duty.Kind.Name() + Text.Colon + duty.About : duty.Kind.Name(),
            Role.Operator,
            null,
            duty.Due(company.Calendar)
        )
        {
            Detail = duty.IsAnnouncement ? null : duty.About,
            IfMissed = duty.IsAnnouncement ? CompanyAgendaWords.DisclosureIsLate : null,
            Act = Act.Of<CompleteTask>(("task", duty.Id)),
            Papers = duty.Papers,
        };

    // The exchanges publish a year's closures in the December before it.
    private static IEnumerable<Obligation> Calendar(Company company, DateOnly today)
    {
        var year = Enumerable.Range(today.Year, 200).First(y => !company.Calendar.ConfirmedYears.Contains(y));
        return company.Plans.Values.Any(p => p.Status is PlanStatus.Draft or PlanStatus.Live)
            ?
            [
                new($"calendar:{year}", null, CompanyAgendaWords.AddCalendar(year), Role.Operator, new(year - 1, 12, 1), new(year - 1, 12, 31))
                {
                    IfMissed = CompanyAgendaWords.DatesStayProvisional,
                    Act = Act.Of<SetCalendarYear>(("year", $"{year}")),
                },
            ]
            : [];
    }
}
