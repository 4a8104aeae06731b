using System.Globalization;
using System.Text.Json;
using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>Who recorded what and when, and who approved which figures. Without a first day it starts at the beginning.</summary>
internal static class AuditTables
{
    public static IReadOnlyList<PrintTable> Of(WorkbookRequest request)
    {
        var company = request.Company;
        var reversedBy = request
            .Record.Entries.SelectMany(e => (e.Event as EntriesReversed)?.Numbers.Select(n => (Reversed: n, By: e.Number)) ?? [])
            .ToLookup(r => r.Reversed, r => r.By);

        // Reminders say nothing of who decided what. Leaving them out for everyone also means that a gap in the numbers betrays nothing.
        var entries = request
            .Record.ReadableBy(request.Access, request.Today)
            .Where(e => e.Event is not (DigestsSent or DatesMoved) && InRange(request, e.On))
            .Where(e => request.Plan is null || e.Event is not IPlanEvent about || about.Plan == request.Plan);
        var approvals = company
            .Approvals.Values.Where(a => (request.Plan ?? a.Plan) == a.Plan && InRange(request, a.RequestedOn))
            .OrderBy(a => a.RequestedOn)
            .ThenBy(a => a.Closed?.Entry ?? long.MaxValue);
        return
        [
            new(
                new("记录", "Entries"),
                new("审计轨迹", "Audit trail"),
                [
                    new("序号", "Entry", ColumnKind.Id),
                    new("生效日", "Effective", ColumnKind.Date),
                    new("登记时间（北京时间）", "Recorded (China time)"),
                    new("操作人", "By"),
                    new("事项", "Event"),
                    new("内容", "Stored fields"),
                    new("冲销于", "Reversed by", ColumnKind.Id),
                ],
                [
                    .. entries.Select(e =>
                        PrintRow.Of(
                            e.Number,
                            e.On,
                            Time(e.RecordedAt),
                            e.Actor == Context.System ? new Text("系统", "System") : e.Actor,
                            EntrySummary.NameOf(company, e.Event),
                            new Text(CellText.Clip(InWords(company, e.Event), 400), CellText.Clip(string.Join("; ", EventFields.Of(e.Event)), 400)),
                            string.Join(", ", reversedBy[e.Number])
                        )
                    ),
                ]
            )
            {
                Subtitle = request.Whose + new Text($" · 截至 {request.End.Iso()}", $" · through {request.End.Iso()}"),
                Notes =
                [
                    new(
                        "提醒邮件的记录未列示，故序号不连续。所存的全部字段见英文版。",
                        "Entries for reminders are left out, so the numbers have gaps. A list is shown by its length."
                    ),
                ],
            },
            new(
                new("审批", "Approvals"),
                new("审批记录", "Approvals"),
                [
                    new("编号", "Id", ColumnKind.Id),
                    new("事项", "Subject"),
                    new("主要数据", "Figures"),
                    new("提请人", "Proposed by"),
                    new("结果", "Outcome"),
                    new("日期", "On", ColumnKind.Date),
                    new("表决或决议", "Votes or resolution"),
                    new("数据指纹", "Fingerprint", ColumnKind.Id),
                ],
                [
                    .. approvals.Select(a =>
                        PrintRow.Of(
                            a.Id,
                            Text.Plain(PlanName(company, a.Plan) + " ") + a.Title(company),
                            Text.Join("；", "; ", a.Figures.Headlines(company.Plan(a.Plan)).Select(h => h.Label + Text.Plain(" ") + h.Value)),
                            a.Owner,
                            a.Status.Name(),
                            a.Closed?.On,
                            a.Proposal.Resolution is { } resolution ? Text.Plain(resolution.Reference) : Text.Join("；", "; ", a.Votes.Select(Describe)),
                            a.Fingerprint[..16]
                        )
                    ),
                ]
            )
            {
                Subtitle = request.Whose,
            },
        ];
    }

    private static string InWords(Company company, LedgerEvent happened) =>
        string.Join(
            " · ",
            new[]
            {
                happened is IPlanEvent about and not PlanCreated ? PlanName(company, about.Plan) : null,
                EntrySummary.Of(company, happened)?.Zh,
            }.OfType<string>()
        );

    private static bool InRange(WorkbookRequest request, DateOnly day) => !(day < request.From) && !(day > request.To);

    private static string Time(DateTimeOffset at) => at.ToOffset(ChinaTime.Offset).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private static Text Describe(Vote vote) =>
        Text.Plain($"{vote.Approver} {Time(vote.At)} ") + vote.InAWord() + Text.Plain(vote.Reason is null ? "" : $" ({vote.Reason})");

    /// <summary>An event's fields under their stored names, so that a new kind of event needs nothing here.</summary>
    private static class EventFields
    {
        public static IEnumerable<string> Of(object value) =>
            from parameter in value.GetType().GetConstructors().MaxBy(c => c.GetParameters().Length)?.GetParameters() ?? []
            where parameter.Name is not ("File" or "Fingerprint" or "Hash")
            let member = value.GetType().GetProperty(parameter.Name!)?.GetValue(value)
            where member is not (null or PlanTerms or Figures or Command or Panel)
            select $"{JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!)}: {Print(member)}";

        private static string Print(object value) =>
            value switch
            {
                string or Text => value.ToString()!,
                DateOnly day => day.Iso(),
                decimal number => Show.Number(number),
                Enum or bool => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()!),
                IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
                System.Collections.IEnumerable list => list.Cast<object>().Take(6).ToList() is { Count: < 6 } few
                && few.All(item => item is string or IFormattable)
                    ? $"[{string.Join(", ", few.Select(Print))}]"
                    : $"×{Show.Count(list.Cast<object>().Count())}",
                _ => $"({string.Join("; ", Of(value))})",
            };
    }
}
