using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>One row for each side of each entry, as accounting systems import them.</summary>
internal static class JournalTable
{
    public static PrintTable Of(WorkbookRequest request)
    {
        var company = request.Company;
        var entries = Journal.Of(company).Where(e => (request.Plan ?? e.Plan) == e.Plan && e.On >= request.Start && e.On <= request.End);
        var rows = entries.SelectMany(
            (entry, i) =>
            {
                var memo =
                    entry.Kind.Name()
                    + Text.Plain($" · {PlanName(company, entry.Plan)} ")
                    + NameOf(company, entry.Plan, entry.Grant)
                    + (entry.Corrects is { } day ? new($"（调整 {day.Iso()}）", $" (corrects {day.Iso()})") : Text.Plain(""));
                return entry.Postings.Select(p =>
                    PrintRow.Of(
                        $"{i + 1}",
                        entry.On,
                        memo,
                        p.Title.Code,
                        p.Title.Name,
                        p.Amount > 0 ? p.Amount : default(PrintCell),
                        p.Amount < 0 ? -p.Amount : default(PrintCell)
                    )
                );
            }
        );
        PrintColumn[] columns =
        [
            new("序号", "Entry", ColumnKind.Id),
            new("日期", "Date", ColumnKind.Date),
            new("摘要", "Description"),
            new("科目代码", "Code", ColumnKind.Id),
            new("科目名称", "Account"),
            Yuan("借方", "Debit"),
            Yuan("贷方", "Credit"),
        ];
        return Totalled(new("会计分录", "Journal"), new("会计分录", "Journal entries"), columns, rows) with
        {
            Subtitle = request.Whose + Span(request.Start, request.End),
            Notes =
            [
                new("不含分红、送转股本身的分录及递延所得税。", "The distributions themselves and deferred tax are not included."),
                .. request.Plans.Any(p => p.Terms.Instruments.Any(i => i.Source == ShareSource.Treasury || i.TreasuryShares is not null))
                    ?
                    [
                        new Text(
                            "以回购股份授予的，库存股按所收价款转出；其与回购成本的差额请另行转入资本公积。",
                            "Treasury shares leave at the price received. Move the difference from their cost to the capital reserve."
                        ),
                    ]
                    : Array.Empty<Text>(),
                .. ExpenseTables.Gaps(request),
            ],
        };
    }
}
