namespace EquityWorkflows.Domain;

/// <summary>Adds report dates or moves them. A report that is postponed keeps the date first booked.</summary>
[Named("登记或变更报告披露日", "Add or move report dates")]
public sealed record RecordReports(IReadOnlyList<Report> Reports) : Command, IMovesDates
{
    internal static string Key(Report report) => $"{report.Kind.Code()}:{report.PeriodOrDefault()}";

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Reports.Select(Key));
        var changed = new List<Report>();
        foreach (var given in Reports)
        {
            var named = given with { Period = given.Period ?? Moved(company, given, context.Today)?.Period };
            var known = company.Reports.GetValueOrDefault(Key(named));
            var report = named with { Period = named.PeriodOrDefault(), Booked = named.Booked ?? known?.Booked ?? named.On };
            if (report != known)
            {
                changed.Add(report);
            }
        }

        return changed.Count == 0 ? [] : [new ReportsRecorded(changed)];
    }

    /// <summary>
    /// A forecast or flash report with no period is known by its month. In another month of the same quarter it is the same one, moved. A forecast
    /// that is already out can be followed by its correction, so that one stays.
    /// </summary>
    private Report? Moved(Company company, Report report, DateOnly today)
    {
        static (int, int) Quarter(DateOnly day) => (day.Year, (day.Month - 1) / 3);
        bool IsAlike(Report other) => other.Kind == report.Kind && Quarter(other.On) == Quarter(report.On);
        if (report.Kind is not (ReportKind.Forecast or ReportKind.Flash) || report.Booked is not null || Reports.Count(IsAlike) > 1)
        {
            return null;
        }

        var alike = company.Reports.Values.Where(known => IsAlike(known) && known.Period == (known with { Period = null }).PeriodOrDefault()).ToList();
        return alike.Find(known => known.On.Month == report.On.Month)
            ?? (alike is [var only] && (report.Kind == ReportKind.Flash || only.On >= today) ? only : null);
    }
}

[Named("报告披露日已登记", "Report dates recorded")]
public sealed record ReportsRecorded(IReadOnlyList<Report> Reports) : LedgerEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Reports = company.Reports.SetItems(Reports.Select(r => KeyValuePair.Create(RecordReports.Key(r), r))),
        };
}
