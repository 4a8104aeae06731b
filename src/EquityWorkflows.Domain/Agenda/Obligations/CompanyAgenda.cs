namespace EquityWorkflows.Domain;

/// <summary>Approvals, differences, tasks and the calendar.</summary>
internal static class CompanyAgenda
{
    public static IEnumerable<Obligation> Of(Company company, DateOnly today) =>
        [
            .. company
                .Approvals.Values.Where(a => a.Status == ApprovalStatus.Open)
                .Select(a => new Obligation($"approval:{a.Id}", a.Plan, new Text("审批：", "Approve: ") + a.Title(company), Role.Approver, null, a.LastDay)
                {
                    Approval = a.Id,
                    Named = a.WaitingOn().ToHashSet(),
                    IfMissed = new("请求过期，须重新提请。", "The request expires and must be made again."),
                }),
            .. Differences
                .Of(company)
                .Select(d => new Obligation(
                    $"difference:{d.Approval.Id}",
                    d.Approval.Plan,
                    new Text("处理与已审议结果的差异：", "Decide a difference from an approved result: ") + d.Approval.Title(company),
                    Role.Operator,
                    null,
                    null
                )
                {
                    Detail = new($"{d.Lines.Count} 处差异。", $"{d.Lines.Count} {(d.Lines.Count == 1 ? "line differs" : "lines differ")}."),
                    Approval = d.Approval.Id,
                    Act = Act.Of<DecideDifference>(("approval", d.Approval.Id)),
                }),
            .. company.Duties.Values.Select(d => Task(company, d)),
            .. company.Baseless.Select(Baseless),
            .. company
                .MaterialEvents.Values.Where(e => e.DisclosedOn is null)
                .Select(e => new Obligation(
                    $"material-event:{e.Id}",
                    null,
                    new("重大事件披露后登记披露日", "Record the material event's disclosure once it is made"),
                    Role.Operator,
                    null,
                    null
                )
                {
                    Secret = true,
                    Detail = new($"自 {e.From.Iso()} 起处于敏感期。", $"A blackout has run since {e.From.Iso()}."),
                    Act = Act.Of<DiscloseMaterialEvent>(("event", e.Id)),
                }),
            .. Calendar(company, today),
        ];

    // Commands never leave one, but a ledger from a release with other rules can.
    private static Obligation Baseless(long entry) =>
        new($"baseless:{entry}", null, new("核对一条未能生效的记录", "Check an entry that has no effect"), Role.Operator, null, null)
        {
            Detail = new($"第 {entry} 条记录所依据的事项在其日期并不存在。请冲销后重新登记。", $"What entry {entry} rests on is not there on its day. Reverse it, and record it again."),
            Act = Act.Of<ReverseEntry>(("entry", $"{entry}")),
        };

    private static Obligation Task(Company company, Duty duty) =>
        new(
            $"task:{duty.Id}",
            duty.Plan,
            duty.IsAnnouncement ? duty.Kind.Name() + new Text("：", ": ") + duty.About : duty.Kind.Name(),
            Role.Operator,
            null,
            duty.Due(company.Calendar)
        )
        {
            Detail = duty.IsAnnouncement ? null : duty.About,
            IfMissed = duty.IsAnnouncement ? new("构成信息披露不及时。", "The disclosure is late.") : null,
            Act = Act.Of<CompleteTask>(("task", duty.Id)),
        };

    // The exchanges publish a year's closures in the December before it.
    private static IEnumerable<Obligation> Calendar(Company company, DateOnly today)
    {
        var year = Enumerable.Range(today.Year, 200).First(y => !company.Calendar.ConfirmedYears.Contains(y));
        return company.Plans.Values.Any(p => p.Status is PlanStatus.Draft or PlanStatus.Live)
            ?
            [
                new(
                    $"calendar:{year}",
                    null,
                    new($"录入 {year} 年交易日历", $"Add the trading calendar for {year}"),
                    Role.Operator,
                    new(year - 1, 12, 1),
                    new(year - 1, 12, 31)
                )
                {
                    IfMissed = new("该年度的日期只能暂定。", "That year's dates stay provisional."),
                    Act = Act.Of<SetCalendarYear>(("year", $"{year}")),
                },
            ]
            : [];
    }
}
