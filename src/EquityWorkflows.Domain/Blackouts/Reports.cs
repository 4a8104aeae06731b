namespace EquityWorkflows.Domain;

public sealed partial record Company
{
    /// <summary>By kind and period.</summary>
    public ImmutableSortedDictionary<string, Report> Reports { get; init; } = Sorted.Of<Report>();

    public IReadOnlyList<Blackout> Blackouts(Plan plan) => plan.Terms.Blackouts.Periods(Reports.Values, MaterialEvents.Values, Calendar);

    /// <summary>Says nothing of the cause, which may be inside information.</summary>
    internal void RequireNoBlackout(Plan plan, DateOnly day) =>
        Refuse.If(Blackouts(plan).Any(b => b.Covers(day)), "blackout", $"{day.Iso()} 处于敏感期内，不得办理。", $"{day.Iso()} falls in a blackout period.");
}

/// <summary>Adds report dates or moves them. A report that is postponed keeps the date first booked.</summary>
[Named("登记或变更报告披露日", "Add or move report dates")]
public sealed record RecordReports(IReadOnlyList<Report> Reports) : Command, IMovesDates
{
    internal static string Key(Report report) => $"{report.Kind.Code()}:{report.PeriodOrDefault()}";

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Reports.Select(Key));
        var changed = Reports
            .Select(report => (Known: company.Reports.GetValueOrDefault(Key(report)), Report: report))
            .Select(r => (r.Known, Report: r.Report with { Period = r.Report.PeriodOrDefault(), Booked = r.Report.Booked ?? r.Known?.Booked ?? r.Report.On }))
            .Where(r => r.Known != r.Report)
            .Select(r => r.Report)
            .ToList();
        return changed.Count == 0 ? [] : [new ReportsRecorded(changed)];
    }
}

[Named("报告披露日已登记", "Report dates recorded")]
public sealed record ReportsRecorded(IReadOnlyList<Report> Reports) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Reports = company.Reports.SetItems(Reports.Select(r => KeyValuePair.Create(RecordReports.Key(r), r))),
        };
}
