namespace EquityWorkflows.Files;

/// <summary>A list for the registrar or the tax office, in the company's columns. A second sheet says who is missing what.</summary>
public sealed record OfficialList(Workbook Workbook, IReadOnlyList<ListGap> Gaps)
{
    internal static OfficialList Of(PlanSetting setting, ListKind kind, Text step, ListRows list)
    {
        var columns = setting.Company.ColumnsOf(kind);
        List<PrintColumn> printed = [.. columns.Select(column => Column(column, list))];
        List<PrintRow> rows = [];
        foreach (var section in list.Rows.GroupBy(row => row.Section))
        {
            rows.AddRange(section.Key is { } title ? [PrintRow.Section(title)] : []);
            rows.AddRange(section.Select((row, i) => new PrintRow([.. columns.Select(column => Cell(setting, column, row, i + 1))])));
        }

        var table = new PrintTable(kind.Name(), kind.Name(), printed, [.. rows, .. kind.IsForTheRegistrar() ? [Total(printed, rows)] : Array.Empty<PrintRow>()])
        {
            Subtitle =
                Text.Plain($"{setting.CompanyName} · ")
                + (kind == ListKind.TaxWithholding ? new Text("全部激励计划", "all plans") : Text.Plain($"{setting.Plan.Terms.Name} · ") + step),
            Notes =
            [
                .. list.Notes,
                .. setting.Request.Details.InFull
                    ? []
                    : new Text[]
                    {
                        new(
                            "证件、账户和国籍已遮盖。完整的清单请由董秘办或人力资源下载。",
                            "Documents, accounts and nationalities are masked. An operator or HR can save the whole list."
                        ),
                    },
            ],
        };
        var gaps = ListGaps.In(setting, list, [.. columns.Select(column => column.Field)]);
        return new(
            new(Text.Plain(setting.Plan.Terms.Name + " ") + step + Text.Plain(" ") + kind.Name(), gaps.Count == 0 ? [table] : [table, ListGaps.TableOf(gaps)]),
            gaps
        );
    }

    private static PrintColumn Column(ListColumn column, ListRows list) =>
        new(
            column.Heading is { } own ? Text.Plain(own) : list.Headings.GetValueOrDefault(column.Field, column.Field.Name()),
            column.Field switch
            {
                ListField.Shares or ListField.Granted or ListField.Held or ListField.Remaining or ListField.Kept => ColumnKind.Shares,
                ListField.Price or ListField.PriceBefore or ListField.Close or ListField.RegistrationClose => ColumnKind.Price,
                ListField.Amount
                or ListField.Subscribed
                or ListField.Income
                or ListField.EarlierIncome
                or ListField.EarlierTax
                or ListField.EarlierTaxPaid
                or ListField.Tax => ColumnKind.Yuan,
                ListField.GrantedOn or ListField.RegisteredOn or ListField.FirstOpens or ListField.Day => ColumnKind.Date,
                ListField.MonthsEmployed => ColumnKind.Count,
                _ => ColumnKind.Id,
            }
        )
        {
            IsBare = true,
        };

    private static PrintCell Cell(PlanSetting setting, ListColumn column, ListRow row, int number)
    {
        var (person, details) = (ReportParts.Person(setting.Company, row.Person, row.Day), setting.Request.Details.Of(row.Person));
        return column.Field switch
        {
            ListField.Serial => number,
            ListField.Id => person.Id,
            ListField.Name => person.Name,
            ListField.Officer => person.IsOfficer() ? new Text("是", "Yes") : new("否", "No"),
            ListField.Post => person.Position,
            ListField.Unit => person.Unit,
            ListField.DocumentKind => details.DocumentKind?.Name(),
            ListField.DocumentNumber => details.DocumentNumber,
            ListField.Nationality => details.KnownNationality,
            ListField.SecuritiesAccount => details.SecuritiesAccount,
            ListField.Custodian => details.Custodian,
            ListField.StockCode => setting.Company.Listing?.StockCode,
            ListField.Fixed => column.Value,
            _ => row.Cells.GetValueOrDefault(column.Field),
        };
    }

    /// <summary>Its label takes the first column that has no sum, since the company may have put a figure first.</summary>
    private static PrintRow Total(List<PrintColumn> columns, List<PrintRow> rows)
    {
        var label = columns.FindIndex(column => !column.IsNumeric && column.Kind != ColumnKind.Date);
        PrintCell Sum(PrintColumn column, int i) =>
            column.AddsUp && (rows.Count == 0 || rows.Exists(row => row[i].Number is not null)) ? rows.Sum(row => row[i].Number ?? 0) : default(PrintCell);
        return new([.. columns.Select((column, i) => i == label ? ReportParts.Total : Sum(column, i))], RowKind.Total);
    }
}
