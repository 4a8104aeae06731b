namespace EquityWorkflows.Files;

/// <summary>What one person lacks, or why they are not on a list.</summary>
public sealed record ListGap(string Person, string Name, Text What);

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
        var gaps = GapsIn(setting, list, [.. columns.Select(column => column.Field)]);
        return new(
            new(Text.Plain(setting.Plan.Terms.Name + " ") + step + Text.Plain(" ") + kind.Name(), gaps.Count == 0 ? [table] : [table, TableOf(gaps)]),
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

    private static List<ListGap> GapsIn(PlanSetting setting, ListRows list, List<ListField> fields)
    {
        var (book, people) = (setting.Request.Details, list.Rows.Select(row => row.Person).Distinct().ToList());
        var (sameDocument, sameAccount) = (book.Sharing(people, own => own.DocumentNumber), book.Sharing(people, own => own.SecuritiesAccount));
        var dead = setting
            .Company.Departures.Values.Where(known => known.Departure.Reason.IsADeath() && !known.IdPassedOn)
            .Select(known => setting.Company.Identity(known.Departure.Person))
            .ToHashSet();
        var records = people.CountBy(setting.Company.Identity).ToDictionary();
        IEnumerable<Text> Faults(IGrouping<string, ListRow> own)
        {
            var missing = fields
                .Distinct()
                .Where(field =>
                    book.Lacks(own.Key, field)
                    || own.Any(row => row.Unknown.Contains(field))
                    || (field == ListField.StockCode && setting.Company.Listing is null)
                )
                .ToList();
            return new Text?[]
            {
                missing.Count > 0 ? new Text("缺少", "Lacks: ") + Text.List(missing.Select(field => field.Name())) : null,
                dead.Contains(setting.Company.Identity(own.Key))
                    ? new(
                        "已身故，表中是其本人的信息；须以继承人名义办理的，请改填",
                        "Has died. These are their own details, to be replaced if an heir is to be entered"
                    )
                    : null,
                own.Select(row => row.Doubt).FirstOrDefault(doubt => doubt is not null),
                fields.Contains(ListField.Officer) && setting.HasJustLeftOffice(own.Key, own.First().Day)
                    ? new("卸任董事或高级管理人员未满半年，其股份仍受转让限制", "Left office under half a year ago, so their shares cannot be sold yet")
                    : null,
                book.IsAtOdds(own.Key) ? DetailsRefusals.RecordsAtOdds.Message : null,
                records[setting.Company.Identity(own.Key)] > 1 ? new("两条记录已合并，在本表中各占一行", "Has a row for each of two merged records") : null,
                sameDocument.Contains(own.Key) ? new("证件号码与他人相同", "Has somebody else's document number") : null,
                sameAccount.Contains(own.Key) ? new("证券账户与他人相同", "Has somebody else's securities account") : null,
            }.OfType<Text>();
        }

        ListGap Gap(string person, Text what) => new(person, ReportParts.Person(setting.Company, person).Name, what);
        return
        [
            .. list.Rows.GroupBy(row => row.Person).Select(own => Gap(own.Key, Text.Join("；", "; ", Faults(own)))).Where(gap => gap.What.Zh.Length > 0),
            .. list.LeftOut.Select(own => Gap(own.Person, new Text("未列入：", "Not listed: ") + own.Why)),
        ];
    }

    private static PrintTable TableOf(List<ListGap> gaps) =>
        new(
            new("待补充", "Missing"),
            new("报送前须补充或核实的内容", "What to settle before filing"),
            [ReportParts.Id, ReportParts.Name, new("内容", "What")],
            gaps.ConvertAll(gap => PrintRow.Of(gap.Person, gap.Name, gap.What))
        );
}
